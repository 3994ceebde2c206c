package dev.graphscout.prediction.policy.topological;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.Observation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FeatureExtractorTest {
  private static Observation look(String... edges) {
    return new FeatureExtractor(new PlainKnownGraph(PlainKnownGraph.graph(edges), "s"), null)
        .look();
  }

  /** What is seen at each step of NN. */
  private static List<Observation> run(Graph graph) {
    PlainKnownGraph known = new PlainKnownGraph(graph, "v0");
    FeatureExtractor extractor = new FeatureExtractor(known, null);
    List<Observation> seen = new ArrayList<>();
    while (known.frontierSize() > 0) {
      seen.add(extractor.look());
      known.explore(known.nearest());
    }
    return seen;
  }

  private static float[] features(Observation seen, int node, int from, int to) {
    return Arrays.copyOfRange(
        seen.features(), node * Observation.FEATURES + from, node * Observation.FEATURES + to);
  }

  private static float[] squashed(double... values) {
    float[] features = new float[values.length];
    Arrays.stream(values).forEach(new FeatureRow(features, 0, 0, 1)::number);
    return features;
  }

  @Test
  void theSixNearestVerticesAreOnOfferNearestFirst() {
    Observation seen = look("s a 7", "s b 6", "s c 5", "s d 4", "s e 3", "s f 2", "s g 1");
    assertThat(seen.candidates()).containsExactly(7, 6, 5, 4, 3, 2);
    assertThat(seen.distances()).containsExactly(1, 2, 3, 4, 5, 6);
    assertThat(seen.unit()).isEqualTo(4);
    assertThat(seen.planned()).isEqualTo(-1);
  }

  @Test
  void aVertexMoreThanFourStepsBeyondTheNearestIsNotOnOffer() {
    assertThat(look("s a 1", "s b 1", "s c 1", "s d 1", "s e 100").candidates())
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void aFreeStepIsTheOnlyOfferAndNeedsNoFeatures() {
    Observation seen = look("s a 1", "s b 0", "s c 0");
    assertThat(seen.candidates()).containsExactly(2);
    assertThat(seen.features()).isEmpty();
  }

  /** Stored policies were trained on this layout, so it is part of their format. */
  @Test
  void aCandidatesFeaturesKeepTheirPlaces() {
    // The unit is 2, and node 1 is b.
    Observation seen = look("s a 1", "s b 3");
    assertThat(features(seen, 1, 0, 3)).as("frontier, position, start").containsExactly(1, 0, 0);
    assertThat(features(seen, 1, 3, 11))
        .as("edges, entries, age, depth and the recent step")
        .containsExactly(squashed(0, 1, 0, 0, 1.5, 0, 0.75, 1));
    assertThat(features(seen, 1, 11, 13)).as("candidate, nearest").containsExactly(1, 0);
    assertThat(features(seen, 1, 13, 17)).as("distances").containsExactly(squashed(1.5, 3, 0.5, 0));
    assertThat(features(seen, 1, 17, 25))
        .as("surroundings")
        .containsExactly(squashed(1, 2, 2, 0.5, 0.3, 0.5, 0, 0.25));
    assertThat(features(seen, 1, 25, Observation.FEATURES)).as("history").containsOnly(0);
  }

  @Test
  void thePositionFollowsTheCandidatesAndHearsMoreFromCheaperEdges() {
    Observation seen = look("s a 1", "s b 3");
    assertThat(seen.nodes()).isEqualTo(3);
    assertThat(features(seen, 2, 0, 3)).containsExactly(0, 1, 1);
    assertThat(features(seen, 2, 11, Observation.FEATURES)).containsOnly(0);
    assertThat(
            Arrays.copyOfRange(seen.adjacency(), 2 * Observation.NODES, 2 * Observation.NODES + 3))
        .containsExactly(2f / 3, 0.4f, 0);
  }

  @Test
  void neitherLabelsNorIndicesNorHiddenEdgesShow() {
    Observation seen = look("s a 1", "s b 3", "s c 4");
    Observation other = look("z y 1", "z s 4", "y s 3", "x s 1", "x far 2");
    assertThat(other.features()).containsExactly(seen.features());
    assertThat(other.adjacency()).containsExactly(seen.adjacency());
  }

  @Property(seed = "1", tries = 60)
  void everyObservationIsBoundedAndFreeOfTheUnitOfCost(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 25).mapCosts(cost -> cost + 1);
    List<Observation> plain = run(graph);
    // A power of two changes no rounding.
    List<Observation> scaled = run(graph.mapCosts(cost -> 1024 * cost));
    assertThat(plain).hasSize(graph.vertexCount() - 1);
    for (int step = 0; step < plain.size(); step++) {
      Observation seen = plain.get(step);
      assertThat(seen.nodes()).isLessThanOrEqualTo(Observation.NODES);
      assertThat(seen.features())
          .hasSize(seen.nodes() * Observation.FEATURES)
          .doesNotContain(Float.NaN)
          .isEqualTo(scaled.get(step).features());
      assertThat(seen.adjacency()).isEqualTo(scaled.get(step).adjacency());
    }
  }
}
