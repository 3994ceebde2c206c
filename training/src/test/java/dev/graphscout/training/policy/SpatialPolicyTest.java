package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.CompleteGraph;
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
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.Example;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.spatial.RemainingTree;
import dev.graphscout.training.policy.spatial.SampledChoice;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SpatialPolicyTest {
  private static final PolicyParameters RANDOM =
      new PolicyParameters(
          new GraphNet(new SpatialEpisodes(List.of(streets(9, 1)), false).design(), 3).export(),
          null,
          false,
          true,
          null,
          null);

  /** Streets whose lengths and angles are all different, so that no tie is broken by an index. */
  private static SparseGraph streets(int size, long seed) {
    SparseGraph graph = Generator.STREET.generate(size, seed).listed();
    SplittableRandom random = new SplittableRandom(seed);
    return moved(
            graph,
            (v, at) -> new double[] {at[0] + random.nextDouble(), at[1] + random.nextDouble()})
        .topology()
        .withCosts(Arrays.stream(graph.costs()).map(cost -> cost + random.nextDouble()).toArray());
  }

  private static SparseGraph moved(
      SparseGraph graph, BiFunction<Integer, double[], double[]> move) {
    Coordinates old = graph.coordinates().orElseThrow();
    List<double[]> points =
        IntStream.range(0, graph.vertexCount())
            .mapToObj(v -> move.apply(v, new double[] {old.east(v), old.north(v)}))
            .toList();
    return graph
        .topology()
        .at(
            Coordinates.of(
                points.stream().mapToDouble(p -> p[0]).toArray(),
                points.stream().mapToDouble(p -> p[1]).toArray(),
                old.inDegrees()))
        .withCosts(graph.costs());
  }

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
    SparseGraph graph = streets(400, 5);
    Graph other =
        moved(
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
    SparseGraph flat = streets(150, seed);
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
        moved(
            graph,
            (v, at) ->
                seen.get(v) ? at : new double[] {random.nextDouble(80), random.nextDouble(80)});
    assertThat(Explorer.run(other, strategy, 0, false).vertices())
        .startsWith(Arrays.copyOf(order, steps + 1));
  }

  @Test
  void crossingEdgesEqualCoordinatesAndHubsGiveFiniteFeatures() {
    SplittableRandom random = new SplittableRandom(1);
    SparseGraph graph = streets(300, 2);
    for (Graph odd :
        List.of(
            moved(graph, (v, at) -> new double[2]),
            moved(graph, (v, at) -> new double[] {random.nextInt(3), random.nextInt(3)}),
            moved(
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

  @Property(tries = 30, seed = "2")
  void theRemainingTreeIsTheMstOfWhatIsLeft(@ForAll long seed) {
    Graph graph = Generator.RANDOM.generate(25, seed).mapCosts(cost -> Math.floor(cost / 20));
    int[] order = Explorer.run(graph, Algorithms.depthFirst(), 3, false).vertices();
    double[] weights = RemainingTree.weights(graph, order);
    Metric metric = Metric.of(graph);
    for (int k = 1; k < order.length; k++) {
      int[] left = IntStream.concat(IntStream.of(order[0]), Arrays.stream(order).skip(k)).toArray();
      assertThat(weights[k])
          .isEqualTo(
              SpanningTree.minimum(
                      new CompleteGraph(
                          Labels.numbered(0, left.length),
                          (u, v) -> metric.distance(left[u], left[v]),
                          null,
                          false))
                  .weight());
    }
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theExportScoresAsDl4jDoesAndAStepMakesACheapChoiceLikelier(boolean linear) {
    SpatialEpisodes episodes = new SpatialEpisodes(List.of(streets(60, 1)), linear);
    List<SampledChoice> batch = episodes.round(RANDOM.with(null), 1, 1).subList(0, 30);
    GraphNet net = new GraphNet(episodes.design(), 1);
    List<float[]> outputs = net.scores(batch.stream().map(Example::observation).toList());
    for (int k = 0; k < batch.size(); k++) {
      float[] scores = net.export().scores(batch.get(k).observation());
      assertThat(scores)
          .containsExactly(Arrays.copyOf(outputs.get(k), scores.length), within(1e-4f));
    }
    Observation seen = batch.get(5).observation();
    double before = Example.softmax(net.export().scores(seen))[1];
    SampledChoice cheap = new SampledChoice(seen, 1, before, -10, batch.get(5).hidden());
    net.descend(
        net.flatGradient(List.of(seen), (k, scores) -> cheap.gradient(scores, false)), 1, 0, 1e-3);
    assertThat(Example.softmax(net.export().scores(seen))[1]).isGreaterThan(before);
  }

  @Test
  void trainingOnMapsBeatsTheUntrainedNetworkOnAnyNumberOfThreads() {
    List<Graph> maps = IntStream.range(0, 5).<Graph>mapToObj(seed -> streets(100, seed)).toList();
    List<Model> models =
        Stream.of(1, 2)
            .map(
                threads ->
                    new PolicyLearner(
                            new Settings("s", null, 1, threads, 0.05, Double.NaN, line -> {}),
                            new Budget(40, null),
                            PolicyForm.NETWORK,
                            null)
                        .learn(maps))
            .toList();
    assertThat(Json.line(models.get(0).parameters()))
        .isEqualTo(Json.line(models.get(1).parameters()))
        .contains("\"spatial\":true");
    Graph unseen = streets(500, 77);
    assertThat(Explorer.cost(unseen, Follow.of(models.get(0)), 0))
        .isLessThan(0.95 * Explorer.cost(unseen, follow(RANDOM), 0));
  }
}
