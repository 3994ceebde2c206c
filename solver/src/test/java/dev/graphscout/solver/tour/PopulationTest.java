package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.crossover.EdgeAssembly;
import dev.graphscout.solver.crossover.LinkedTour;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class PopulationTest {
  @Property(seed = "1", tries = 200)
  void everyChildIsOneTourOfTheLengthThatItClaims(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 40);
    int n = graph.vertexCount();
    if (n < 4) {
      return;
    }
    Metric metric = Metric.of(graph);
    SplittableRandom random = new SplittableRandom(seed);
    int[] order = Seeds.permutation(n, random);
    LinkedTour first = LinkedTour.ofOrder(order, metric.length(order));
    LinkedTour second = LinkedTour.ofOrder(Seeds.permutation(n, random), 0);
    Neighbourhood moves =
        Neighbourhood.of(graph, metric, SpanningTree.minimum(graph), TourSearch.seeded(1));
    for (var child : new EdgeAssembly(n, metric, moves.near(), 0).children(first, second, random)) {
      LinkedTour tour = EdgeAssembly.tour(first, child);
      assertThat(tour.place()).doesNotHaveDuplicates();
      assertThat(tour.length()).isEqualTo(metric.length(tour.order())).isLessThan(first.length());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"GRID", "CLUSTERED"})
  void aPopulationBeatsItsFirstToursAndDoesNotDependOnTheThreads(Generator kind) {
    Graph graph = kind.generate(400, 1);
    Metric metric = Metric.of(graph);
    Neighbourhood moves =
        Neighbourhood.of(graph, metric, SpanningTree.minimum(graph), TourSearch.seeded(1));
    int n = graph.vertexCount();
    LinkedTour one =
        new Population(n, metric, moves, 1).evolve(12, 1, Progress.NONE, () -> false).orElseThrow();
    LinkedTour three =
        new Population(n, metric, moves, 3).evolve(12, 1, Progress.NONE, () -> false).orElseThrow();
    assertThat(three.order()).isEqualTo(one.order());
    assertThat(one.length())
        .isCloseTo(metric.length(one.order()), within(1e-6))
        .isLessThan(metric.length(new TourSearch(1, 0.01, null).solve(graph)));
  }
}
