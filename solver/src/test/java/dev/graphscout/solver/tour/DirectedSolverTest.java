package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Metric;
import java.util.SplittableRandom;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class DirectedSolverTest {
  /** A square grid of one-way streets at cost 1, which all run east or north and wrap round. */
  private static Graph torus(int side) {
    GraphBuilder builder = Graph.directedBuilder();
    for (int v : Seeds.permutation(side * side, new SplittableRandom(1))) {
      builder.edge("v" + v, "v" + (v + side) % (side * side), 1);
      builder.edge("v" + v, "v" + (v - v % side + (v + 1) % side), 1);
    }
    return builder.build();
  }

  @Property(seed = "1", tries = 200)
  void theMetricFollowsTheArcs(@ForAll long seed) {
    SolversTest.assertShortestPaths(Kit.directedGraph(seed, 20));
  }

  @Property(seed = "1", tries = 200)
  void theSearchIsOptimalOnTinyGraphs(@ForAll long seed) {
    Graph graph = Kit.directedGraph(seed, 8);
    int[] tour = TourSearch.seeded(seed).solve(graph);
    assertThat(tour).startsWith(0).hasSize(graph.vertexCount()).doesNotHaveDuplicates();
    assertThat(Kit.length(Kit.closure(graph), tour)).isEqualTo(Kit.optimum(graph));
    assertThat(Tours.unreachable(graph, Tours.expanded(tour, 0, Metric.of(graph)::path))).isZero();
  }

  @Property(seed = "1", tries = 200)
  void theCirculationCostsWhatTheCheapestCycleCoverDoes(@ForAll long seed) {
    SparseGraph graph = Kit.directedGraph(seed, 6).listed();
    int n = graph.vertexCount();
    Assume.that(n > 1);
    double[][] d = Kit.closure(graph);
    for (int v = 0; v < n; v++) {
      int from = v;
      d[v][v] =
          IntStream.range(0, n)
              .filter(w -> w != from)
              .mapToDouble(w -> d[from][w] + d[w][from])
              .min()
              .orElseThrow();
    }
    // Behind its 0, each order of one more vertex gives every vertex a successor.
    double cheapest =
        Kit.orders(n + 1).stream()
            .mapToDouble(
                next -> IntStream.range(0, n).mapToDouble(v -> d[v][next[v + 1] - 1]).sum())
            .min()
            .orElseThrow();
    Circulation circulation = new Circulation(graph, IntStream.range(0, n).toArray(), 0);
    DoubleSupplier cost =
        () ->
            IntStream.range(0, (int) graph.edgeCount())
                .mapToDouble(arc -> circulation.flow(arc) * graph.edgeCost(arc))
                .sum();
    double free = cost.getAsDouble();
    assertThat(free).isEqualTo(cheapest);
    for (int arc = 0; arc < graph.edgeCount(); arc++) {
      double price = circulation.flow(arc) > 0 ? 0 : circulation.price(arc, Double.MAX_VALUE);
      circulation.require(arc);
      circulation.balance();
      assertThat(cost.getAsDouble()).isEqualTo(free + price);
      circulation.release(arc);
      circulation.balance();
      assertThat(cost.getAsDouble()).isEqualTo(free);
    }
  }

  @Property(seed = "1", tries = 100)
  void aTourNeverGetsLongerAlsoWhereCostsDifferByMagnitudes(@ForAll long seed) {
    Graph graph =
        Kit.directedGraph(seed, 40).mapCosts(cost -> cost % 5 == 0 ? cost * 1e30 : cost / 3);
    Metric metric = Metric.of(graph);
    TourSearch search = TourSearch.seeded(seed).scaled(0.01);
    int[] tour = search.solve(graph);
    int[] improved = search.improve(graph, metric, tour);
    assertThat(improved).hasSize(graph.vertexCount()).doesNotHaveDuplicates();
    assertThat(metric.length(improved)).isLessThanOrEqualTo(metric.length(tour) * (1 + 1e-9));
  }

  /** A torus has a tour without a repeated vertex. The larger one is too large for exact flows. */
  @ParameterizedTest
  @ValueSource(ints = {35, 80})
  void aLittleEffortComesCloseToTheOptimumOfATorus(int side) {
    Graph torus = torus(side);
    TourSearch search = TourSearch.seeded(1).scaled(0.01);
    int[] tour = search.solve(torus);
    assertThat(tour).hasSize(side * side).doesNotHaveDuplicates();
    assertThat(Metric.of(torus).length(tour)).isLessThan(1.05 * side * side);
  }

  @ParameterizedTest
  @CsvSource({"hanoi, 43699", "atlanta, 52497", "campinas, 238139", "tel-aviv, 268494"})
  @Tag("slow")
  void theDefaultEffortComesWithinOnePercentOfLkh(String city, double lkh) {
    Graph graph =
        GraphFiles.read(
            Kit.shared("data/cities/" + city + ".graphml"),
            ReadOptions.defaults()
                .directed(true)
                .largestComponent(true)
                .round(ReadOptions.Rounding.UP));
    assertThat(Metric.of(graph).length(TourSearch.seeded(1).solve(graph))).isLessThan(1.01 * lkh);
  }

  @Test
  void aTourOfThreeVerticesHasADirection() {
    Graph ring =
        Graph.directedBuilder().edge("a", "b", 1).edge("b", "c", 1).edge("c", "a", 1).build();
    int[] against = {0, 2, 1};
    int[] tour = TourSearch.seeded(1).improve(ring, Metric.of(ring), against);
    assertThat(Tours.rotated(tour, 0)).containsExactly(0, 1, 2);
    assertThat(Tours.unreachable(ring, against)).isEqualTo(1);
    assertThatThrownBy(() -> Christofides.solve(ring, Metric.of(ring)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("directed");
  }
}
