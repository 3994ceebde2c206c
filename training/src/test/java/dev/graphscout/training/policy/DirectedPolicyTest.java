package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import it.unimi.dsi.fastutil.floats.FloatArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

class DirectedPolicyTest {
  private static final PolicyParameters TOPOLOGICAL = new PolicyParameters(null, null, false);
  private static final PolicyParameters SPATIAL =
      new PolicyParameters(null, null, false, true, null, null, null);
  private static final PolicyParameters ONE_WAY =
      new PolicyParameters(null, null, false, true, null, true, null);
  private static final List<Graph> TOWNS =
      List.of(Generator.STREET.generate(40, 1, true), Generator.STREET.generate(40, 2, true));

  /** All the features of NN's first steps. Each candidate must be within reach. */
  private static float[] features(PolicyParameters policy, Graph graph, int steps) {
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Observer observer = policy.observer(known);
    FloatArrayList all = new FloatArrayList();
    for (;
        known.frontierSize() > 0 && known.exploredCount() <= steps;
        known.explore(known.nearest())) {
      Observation seen = observer.look();
      assertThat(IntStream.of(seen.candidates()).allMatch(known::isFrontier)).isTrue();
      all.addElements(all.size(), seen.features());
    }
    return all.toFloatArray();
  }

  private static double difference(float[] these, float[] those) {
    assertThat(these).hasSameSizeAs(those);
    return IntStream.range(0, these.length)
        .mapToDouble(i -> Math.abs(these[i] - those[i]))
        .max()
        .orElse(0);
  }

  @Test
  void twoWayStreetsLookAsUndirectedOnesDo() {
    Graph town = StreetMaps.of(150, 3);
    for (PolicyParameters policy : List.of(TOPOLOGICAL, SPATIAL, ONE_WAY)) {
      assertThat(difference(features(policy, town.asDirected(), 150), features(policy, town, 150)))
          .isLessThan(1e-5);
    }
  }

  @Test
  void featuresIgnoreMirroringScalingAndRelabellingButNotTheDirection() {
    SparseGraph town = StreetMaps.of(300, 5, true);
    Graph other =
        StreetMaps.moved(town, (v, at) -> new double[] {37 * at[1] + 5e4, 37 * at[0]})
            .mapCosts(cost -> cost / 60);
    float[] expected = features(ONE_WAY, town, 300);
    assertThat(difference(features(ONE_WAY, Shuffle.of(other, 9), 300), expected)).isLessThan(1e-3);
    assertThat(features(ONE_WAY, town.reversed(), 300)).isNotEqualTo(expected);
  }

  @Property(tries = 40, seed = "1")
  void featuresAreBoundedAndSeeNoArcFromAnUnexploredVertex(@ForAll long seed) {
    Graph graph = Kit.directedGraph(seed, 30);
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    List<String> explored = new ArrayList<>(List.of(graph.label(0)));
    while (known.exploredCount() < graph.vertexCount() / 2) {
      explored.add(graph.label(known.nearest()));
      known.explore(known.nearest());
    }
    Graph other = Kit.otherBeyond(graph, explored, seed);
    for (PolicyParameters policy : List.of(TOPOLOGICAL, ONE_WAY)) {
      assertThat(features(policy, other, explored.size()))
          .isEqualTo(features(policy, graph, explored.size()));
      float[] all = features(policy, graph, graph.vertexCount());
      assertThat(difference(all, new float[all.length])).isLessThan(50);
    }
  }

  @Test
  void variantsOfAMapAreStronglyConnectedAndHaveOtherOneWayStreets() {
    List<Graph> twoWay = List.of(Generator.STREET.generate(100, 1).asDirected());
    SpatialEpisodes episodes = new SpatialEpisodes(twoWay, false);
    List<SparseGraph> variants =
        IntStream.range(0, 20).mapToObj(k -> episodes.variation(twoWay, k, 1).listed()).toList();
    assertThat(variants)
        .allMatch(map -> map.isDirected() && new Components(map.topology()).count() == 1)
        .anyMatch(map -> map.edgeCount() < 1.7 * map.undirected().edgeCount())
        .anyMatch(map -> map.edgeCount() > 1.95 * map.undirected().edgeCount());
  }

  private static PolicyLearner learner(PolicyForm form) {
    return new PolicyLearner(Settings.defaults(), new Budget(1, null), form, null);
  }

  @Test
  @Tag("slow")
  void bothDesignsTrainOnDirectedGraphs() {
    Model spatial = learner(PolicyForm.LINEAR).learn(TOWNS);
    assertThat(((PolicyParameters) spatial.parameters()).oneWay()).isTrue();
    Model topological = learner(PolicyForm.TOPOLOGICAL).learn(TOWNS);
    assertThat(topological.card().method()).isEqualTo("rollouts");
    assertThat(List.of(spatial, topological))
        .allMatch(model -> model.isDirected() && model.card().validation() != null);
    assertThatThrownBy(
            () ->
                learner(PolicyForm.NETWORK)
                    .learn(TOWNS, (PolicyParameters) topological.parameters()))
        .hasMessageContaining("another design");
    assertThatThrownBy(
            () -> learner(PolicyForm.NETWORK).learn(TOWNS, (PolicyParameters) spatial.parameters()))
        .hasMessageContaining("another size");
  }
}
