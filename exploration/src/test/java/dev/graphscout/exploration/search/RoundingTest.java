package dev.graphscout.exploration.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.solver.tour.TourSearch;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** With fractional costs, the order of a sum may change its last bits, and nothing more. */
class RoundingTest {
  private static final double PERCENT = 1e-10;

  @Property(seed = "1")
  void everyStepTakesACheapestWayAndTheWalkAddsUp(@ForAll long seed) {
    Graph graph = Kit.fractional(seed, 45);
    for (Strategy strategy : Strategies.all(graph, seed)) {
      Exploration run = Explorer.trace(graph, strategy, "v0");
      assertThat(run.walk().stream().distinct().toList())
          .isEqualTo(run.order())
          .hasSize(graph.vertexCount());
      int[] walk = run.walk().stream().mapToInt(graph.labels()::indexOf).toArray();
      assertThat(walk).endsWith(0);
      Reference reference = new Reference(graph);
      Arrays.stream(run.vertices()).skip(1).forEach(reference::go);
      assertThat(run.cost())
          .as(strategy.name())
          .isCloseTo(reference.home().cost, withinPercentage(PERCENT))
          .isCloseTo(
              IntStream.range(1, walk.length)
                  .mapToDouble(i -> graph.costBetween(walk[i - 1], walk[i]))
                  .sum(),
              withinPercentage(PERCENT))
          .isEqualTo(Explorer.explore(graph, strategy).cost());
    }
  }

  @Property(seed = "1", tries = 300)
  void theNearestVertexIsNearestButForRounding(@ForAll long seed) {
    Graph graph = Kit.fractional(seed, 70);
    SplittableRandom random = new SplittableRandom(seed);
    RevealedGraph known = new RevealedGraph(graph, 0, false);
    Reference reference = new Reference(graph);
    while (known.frontierSize() > 0) {
      List<KnownGraph.Reach> frontier = reference.frontier();
      KnownGraph.Reach any = frontier.get(random.nextInt(frontier.size()));
      assertThat(known.distance(any.vertex())).isCloseTo(any.distance(), withinPercentage(PERCENT));
      assertThat(reference.distances(known.position())[known.nearest()])
          .isCloseTo(frontier.get(0).distance(), withinPercentage(PERCENT));
      known.explore(any.vertex());
      reference.go(any.vertex());
    }
  }

  @Property(seed = "1", tries = 100)
  void theSolverEndsWithAnOptimalTourAndTheSchemesKeepTheirBounds(@ForAll long seed) {
    Graph graph = Kit.fractional(seed, 7);
    double optimum = Kit.optimum(graph);
    // The search ignores gains that could be rounding errors.
    assertThat(Kit.length(Kit.closure(graph), new TourSearch(1, 0.1, null).solve(graph)))
        .isCloseTo(optimum, withinPercentage(1e-6));
    for (Strategy strategy : Strategies.all(graph, seed)) {
      strategy
          .guarantee()
          .ifPresent(
              bound ->
                  assertThat(Explorer.cost(graph, strategy, 0))
                      .isLessThanOrEqualTo(bound.optimumFactor(graph.vertexCount()) * optimum));
    }
  }
}
