package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class RegionSearchTest {
  private static int[] search(Graph graph, long seed, int rounds) {
    Chains chains = new Chains(graph.listed());
    RegionSearch search = new RegionSearch(chains, new boolean[chains.count()]);
    for (int round = 0; round < rounds; round++) {
      search.improve(seed + round, 1, () -> false);
    }
    return search.tour();
  }

  @Property(seed = "1")
  void theTourHasEveryVertexAndBeatsTheDoubledTree(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 60);
    Metric metric = Metric.of(graph);
    int[] tour = search(graph, seed, 3);
    assertThat(Arrays.stream(tour).sorted())
        .containsExactlyElementsOf(IntStream.range(0, graph.vertexCount()).boxed().toList());
    assertThat(metric.length(tour))
        .isLessThanOrEqualTo(2 * SpanningTree.minimum(graph).weight() * (1 + 1e-9));
  }

  @Test
  void aRingIsWalkedRoundUnlessOneEdgeIsLongerThanTheRest() {
    for (int last : new int[] {5, 5000}) {
      GraphBuilder ring = Graph.builder();
      IntStream.range(0, 1500).forEach(v -> ring.edge("" + v, "" + (v + 1), 1));
      Graph graph = ring.edge("1500", "0", last).edge("7", "dead end", 10).build();
      assertThat(Metric.of(graph).length(search(graph, 1, 3)))
          .isEqualTo(Math.min(1500 + last, 3000) + 20);
    }
  }

  @Test
  void aLargeTreeIsWalkedTwice() {
    GraphBuilder tree = Graph.builder();
    IntStream.range(1, 1500).forEach(v -> tree.edge("" + v / 3, "" + v, 2));
    Graph graph = tree.build();
    assertThat(Metric.of(graph).length(TourSearch.seeded(1).solve(graph))).isEqualTo(4 * 1499);
  }

  @Test
  void aRingRoadThroughManyTownsIsDrivenOnce() {
    GraphBuilder towns = Graph.builder();
    Graph town = Generator.STREET.generate(500, 1);
    for (int t = 0; t < 5; t++) {
      for (int v = 0; v < town.vertexCount(); v++) {
        for (int i = 0; i < town.degree(v); i++) {
          if (town.neighbor(v, i) < v) {
            towns.edge(t + ":" + v, t + ":" + town.neighbor(v, i), town.cost(v, i));
          }
        }
      }
      towns.edge(t + ":0", (t + 1) % 5 + ":499", 1e7);
    }
    Graph graph = towns.build();
    assertThat(TourSearch.usesRegions(graph)).isTrue();
    assertThat(Metric.of(graph).length(new TourSearch(1, 0.1, null).solve(graph)))
        .isBetween(5e7, 5.1e7);
  }

  @Test
  void deadEndsDoNotHideADenseCore() {
    GraphBuilder builder = Graph.builder();
    IntStream.range(0, 35 * 35)
        .filter(k -> k / 35 < k % 35)
        .forEach(k -> builder.edge("" + k / 35, "" + k % 35, 1 + k % 97));
    IntStream.range(35, 1100).forEach(v -> builder.edge("" + v % 35, "" + v, 0.01));
    Graph graph = builder.build();
    assertThat(graph.edgeCount()).isLessThan((long) (1.55 * graph.vertexCount()));
    assertThat(TourSearch.usesRegions(graph)).isFalse();
  }

  @Test
  void theCostOfAnEdgeThatIsNeverWorthWalkingChangesNothing() {
    Graph streets = Generator.STREET.generate(600, 2);
    int[] parents = SpanningTree.minimum(streets).parents();
    Topology roads = streets.listed().topology();
    DoubleFunction<int[]> tour =
        dear -> {
          double[] costs = streets.listed().costs().clone();
          IntStream.range(0, costs.length)
              .filter(
                  e ->
                      e % 7 == 0
                          && parents[roads.source(e)] != roads.target(e)
                          && parents[roads.target(e)] != roads.source(e))
              .forEach(e -> costs[e] = dear);
          return search(roads.withCosts(costs), 1, 3);
        };
    Metric metric = Metric.of(streets);
    assertThat(metric.length(tour.apply(1e15)))
        .isCloseTo(metric.length(tour.apply(1e6)), withinPercentage(0.1));
  }

  @Test
  void aHoneycombOfEqualCostsIsWalkedNearlyWithoutRepeats() {
    GraphBuilder honeycomb = Graph.builder();
    for (int v = 0; v < 34 * 32; v++) {
      if (v % 34 < 33) {
        honeycomb.edge("" + v, "" + (v + 1), 1);
      }
      if (v < 34 * 31 && (v % 34 + v / 34) % 2 == 0) {
        honeycomb.edge("" + v, "" + (v + 34), 1);
      }
    }
    Graph graph = honeycomb.build();
    assertThat(TourSearch.usesRegions(graph)).isTrue();
    assertThat(Metric.of(graph).length(TourSearch.seeded(1).solve(graph)))
        .isLessThan(1.03 * graph.vertexCount());
  }

  @Test
  void streetsGetTheSameShortTourOnAnyNumberOfThreads() {
    Graph graph = Generator.STREET.generate(2000, 3);
    Metric metric = Metric.of(graph);
    TourSearch search = new TourSearch(1, 0.2, null);
    int[] tour = search.solve(graph);
    assertThat(search.on(5, Progress.NONE).solve(graph))
        .isEqualTo(tour)
        .doesNotHaveDuplicates()
        .hasSize(2000)
        .startsWith(0);
    assertThat(metric.length(tour))
        .isLessThan(0.98 * metric.length(Christofides.solve(graph, metric)));
    assertThat(metric.length(search.improve(graph, metric, tour)))
        .isLessThanOrEqualTo(metric.length(tour));
  }
}
