package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.fixed.SimpleProvider;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpatialPolicyTest {
  private static final PolicyParameters RANDOM =
      new PolicyParameters(
          new GraphNet(new SpatialEpisodes(List.of(StreetMaps.of(9, 1)), false).design(), 3)
              .export(),
          null,
          false,
          true,
          null,
          null,
          null);

  private static Strategy follow(PolicyParameters policy) {
    return Follow.of(new SimpleProvider("policy", policy.prepare(new Labels())));
  }

  /** All the features of NN's run. */
  private static float[] features(Graph graph) {
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Observer observer = RANDOM.observer(known);
    FloatArrayList all = new FloatArrayList();
    for (; known.frontierSize() > 0; known.explore(known.nearest())) {
      all.addElements(all.size(), observer.look().features());
    }
    return all.toFloatArray();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, -1})
  void featuresIgnoreMovingTurningMirroringScalingAndRelabelling(int mirror) {
    SparseGraph graph = StreetMaps.of(400, 5);
    Graph other =
        StreetMaps.moved(
                graph,
                (v, at) ->
                    new double[] {
                      mirror * 37 * (0.6 * at[0] - 0.8 * at[1]) + 5e4,
                      37 * (0.8 * at[0] + 0.6 * at[1]) - 900
                    })
            .mapCosts(cost -> cost / 60);
    float[] expected = features(graph);
    float[] found = features(Shuffle.of(other, 9));
    assertThat(found).hasSameSizeAs(expected);
    assertThat(
            IntStream.range(0, found.length)
                .mapToDouble(i -> Math.abs(found[i] - expected[i]))
                .max()
                .orElseThrow())
        .isLessThan(1e-3);
    assertThat(expected).isNotEqualTo(features(graph.topology().at(null).withCosts(graph.costs())));
  }

  @Property(tries = 25, seed = "1")
  void movingUnrevealedVerticesChangesNoDecision(@ForAll long seed, @ForAll boolean degrees) {
    SparseGraph flat = StreetMaps.of(150, seed);
    Coordinates metres = flat.coordinates().orElseThrow();
    SparseGraph graph =
        !degrees
            ? flat
            : flat.topology()
                .at(
                    Coordinates.ofDegrees(
                        Arrays.stream(metres.x()).map(x -> 10 + x / 7e4).toArray(),
                        Arrays.stream(metres.y()).map(y -> 50 + y / 1e5).toArray()))
                .withCosts(flat.costs());
    Strategy strategy = Robust.guarded(follow(RANDOM));
    int[] order = Explorer.run(graph, strategy, 0, false).vertices();
    SplittableRandom random = new SplittableRandom(seed);
    int steps = random.nextInt(5, 100);
    BitSet seen = new BitSet();
    Arrays.stream(order, 0, steps)
        .forEach(
            v -> IntStream.range(0, graph.degree(v)).forEach(i -> seen.set(graph.neighbor(v, i))));
    Graph other =
        StreetMaps.moved(
            graph,
            (v, at) ->
                seen.get(v) ? at : new double[] {random.nextDouble(80), random.nextDouble(80)});
    assertThat(Explorer.run(other, strategy, 0, false).vertices())
        .startsWith(Arrays.copyOf(order, steps + 1));
  }

  @Test
  void crossingEdgesEqualCoordinatesAndHubsGiveFiniteFeatures() {
    SplittableRandom random = new SplittableRandom(1);
    SparseGraph graph = StreetMaps.of(300, 2);
    for (Graph odd :
        List.of(
            StreetMaps.moved(graph, (v, at) -> new double[2]),
            StreetMaps.moved(graph, (v, at) -> new double[] {random.nextInt(3), random.nextInt(3)}),
            StreetMaps.moved(
                graph,
                (v, at) -> new double[] {random.nextDouble(), v % 50 == 0 ? 1e14 : 1e-20 * v}),
            graph.mapCosts(cost -> cost < 100 ? 0 : cost),
            Generator.EUCLIDEAN.generate(40, 1))) {
      float[] features = features(odd);
      assertThat(
              IntStream.range(0, features.length)
                  .mapToDouble(i -> Math.abs(features[i]))
                  .max()
                  .orElseThrow())
          .isLessThan(50);
    }
  }

  @Test
  void aFewStepsOnMapsGiveAPolicyThatUsesCoordinates() {
    List<Graph> maps = List.of(StreetMaps.of(40, 1), StreetMaps.of(40, 2));
    Model model =
        new PolicyLearner(Settings.defaults(), new Budget(2, null), PolicyForm.LINEAR, null)
            .learn(maps);
    assertThat(model.card().method()).isEqualTo("ppo");
    assertThat(model.card().settings()).containsEntry("rule", "linear");
    assertThat(model.usesCoordinatesOf(maps.get(0))).isTrue();
  }

  @Test
  @Tag("slow")
  void trainingOnMapsBeatsTheUntrainedNetworkOnAnyNumberOfThreads() {
    List<Graph> maps =
        IntStream.range(0, 5).<Graph>mapToObj(seed -> StreetMaps.of(100, seed)).toList();
    List<Model> models =
        Stream.of(1, 2)
            .map(
                threads ->
                    new PolicyLearner(
                            new Settings("s", null, 1, threads, 0.05, Double.NaN, line -> {}, true),
                            new Budget(40, null),
                            PolicyForm.NETWORK,
                            null)
                        .learn(maps))
            .toList();
    assertThat(Json.line(models.get(0).parameters()))
        .isEqualTo(Json.line(models.get(1).parameters()))
        .contains("\"spatial\":true");
    Graph unseen = StreetMaps.of(500, 77);
    assertThat(Explorer.cost(unseen, Follow.of(models.get(0)), 0))
        .isLessThan(0.95 * Explorer.cost(unseen, follow(RANDOM), 0));
  }
}
