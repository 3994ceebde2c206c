package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelKicksTest {
  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void roundsKnowTheirGainAndDoNotDependOnTheThreads(boolean directed) {
    Graph plain = Generator.GRID.generate(900, 2);
    Graph graph = directed ? plain.asDirected() : plain;
    assertThat(kicked(graph, 3)).isEqualTo(kicked(graph, 1));
  }

  private static int[] kicked(Graph graph, int threads) {
    Metric metric = Metric.of(graph);
    SpanningTree tree = SpanningTree.minimum(graph);
    Neighbourhood moves = Neighbourhood.of(graph, metric, tree, TourSearch.seeded(1));
    ParallelKicks kicks = new ParallelKicks(tree.preorder(), metric, moves, threads);
    double added = 0;
    for (int round = 0; round < 6; round++) {
      added += kicks.round(round, 2e5, tree.weight() / 900, () -> false);
    }
    assertThat(kicks.order()).hasSize(graph.vertexCount()).doesNotHaveDuplicates();
    assertThat(added)
        .isNegative()
        .isCloseTo(metric.length(kicks.order()) - metric.length(tree.preorder()), within(1e-6));
    return kicks.order();
  }

  @Test
  void aMoveIsDroppedIfItsHopsAreGoneOrItWouldSplitTheTour() {
    SharedTour tour = new SharedTour(new int[] {0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}, false);
    SharedTour.Move first = twoOpt(1, 5);
    assertThat(tour.take(first)).isTrue();
    int[] moved = {0, 1, 5, 4, 3, 2, 6, 7, 8, 9, 10, 11};
    assertThat(tour.order()).isEqualTo(moved);
    assertThat(tour.take(first)).isFalse();
    assertThat(tour.take(twoOpt(3, 8))).isFalse();
    assertThat(tour.order()).isEqualTo(moved);
  }

  /** Cuts the rising order after a and after c. */
  private static SharedTour.Move twoOpt(int a, int c) {
    return new SharedTour.Move(
        new int[] {a, a + 1, c, c + 1},
        new int[] {a - 1, a + 1, a, a + 2, c - 1, c + 1, c, c + 2},
        new int[] {a - 1, c, c + 1, a + 2, c - 1, a, a + 1, c + 2},
        0);
  }
}
