package dev.graphscout.exploration.robust;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategies;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.solve.Metric;
import dev.graphscout.graph.solve.TourSearch;
import dev.graphscout.graph.solve.Tours;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RobustTest {
  private static void assertBounds(Graph graph, Strategy alone, double optimum) {
    double cost = Explorer.cost(graph, alone, 0);
    List<Strategy> schemes =
        new ArrayList<>(
            List.of(
                Robust.guarded(alone),
                Robust.guarded(alone, Trust.HIGH),
                Robust.guarded(alone, Trust.LOW)));
    for (double lambda : new double[] {0.1, 1, 10}) {
      schemes.addAll(
          List.of(
              Robust.basic(alone, lambda),
              Robust.modified(alone, lambda),
              Robust.guarded(alone, lambda),
              Robust.guarded(alone, Trust.LOW.withLambda(lambda))));
    }
    for (Strategy scheme : schemes) {
      Guarantee bound = scheme.guarantee().orElseThrow();
      assertThat(Explorer.cost(graph, scheme, 0))
          .as(scheme.name())
          .isLessThanOrEqualTo(bound.algorithmFactor() * cost)
          .isLessThanOrEqualTo(bound.optimumFactor(graph.vertexCount()) * optimum);
    }
  }

  @Property(seed = "1", tries = 300)
  void everySchemeKeepsBothBoundsAgainstTheTrueOptimum(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 8);
    int[] good =
        Tours.expanded(new TourSearch(1, 0.1, null).solve(graph), 0, Metric.of(graph)::path);
    double optimum = Kit.optimum(graph);
    for (int friendly = 0; friendly <= good.length; friendly += 2) {
      assertBounds(graph, Strategies.turningHostile(graph.labels(), good, friendly), optimum);
    }
    assertBounds(graph, Algorithms.depthFirst(), optimum);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 20, 200})
  void theBoundsHoldWhereAHostilePredictionAloneIsRuinous(int friendly) {
    GraphBuilder ring = Graph.builder();
    IntStream.range(0, 600).forEach(v -> ring.edge("v" + v, "v" + (v + 1) % 600, 1));
    Graph graph = ring.build();
    Strategy hostile =
        Strategies.turningHostile(graph.labels(), IntStream.range(0, 600).toArray(), friendly);
    assertThat(Explorer.cost(graph, hostile, 0)).isGreaterThan(200 * 600);
    assertBounds(graph, hostile, 600);
    assertThat(Explorer.cost(graph, Robust.guarded(hostile), 0)).isLessThan(2 * 600);
  }

  @Test
  void guardedFollowsAGoodTourWhereNnIsBad() {
    Graph graph = Generator.ROSENKRANTZ.generate(12, 1);
    Strategy ring = Follow.tour(graph.labels().asList());
    assertThat(Explorer.cost(graph, Robust.guarded(ring), 0))
        .isLessThanOrEqualTo(1.05 * Explorer.cost(graph, ring, 0));
  }

  @Test
  void guardedReturnsToAPredictionThatRecovers() {
    Graph graph = Generator.STREET.generate(2000, 9);
    int[] good =
        Tours.expanded(new TourSearch(1, 0.1, null).solve(graph), 0, Metric.of(graph)::path);
    int[] tour = good.clone();
    IntArrays.shuffle(tour, 1, 150, new Random(1));
    Exploration run = Explorer.explore(graph, Robust.guarded(Follow.tour(graph.labels(), tour)));
    assertThat(run.steps(Mover.NN)).isPositive();
    assertThat(run.steps(Mover.ALGORITHM)).isGreaterThan(1000);
  }

  @Test
  void lambdaZeroIsTheAlgorithmAloneAndANegativeOneIsRefused() {
    Strategy dfs = Algorithms.depthFirst();
    assertThat(Robust.modified(dfs, 0)).isSameAs(dfs);
    assertThatThrownBy(() -> Robust.basic(dfs, -1))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("at least 0");
  }
}
