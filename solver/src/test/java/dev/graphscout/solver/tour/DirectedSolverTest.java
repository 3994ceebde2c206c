package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Metric;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DirectedSolverTest {
  /** A one-way ring through all vertices, with none, some or all of the other arcs. */
  static Graph ringWithChords(long seed, int mostVertices) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(2, mostVertices + 1);
    double density = new double[] {0, 1.0 / n, 3.0 / n, 1}[random.nextInt(4)];
    int dearest = random.nextBoolean() ? 3 : 100;
    int[] ring = Seeds.permutation(n, random);
    GraphBuilder builder = Graph.directedBuilder();
    for (int i = 0; i < n; i++) {
      for (int ahead = 1; ahead < n; ahead++) {
        if (ahead == 1 || random.nextDouble() < density) {
          builder.edge("v" + ring[i], "v" + ring[(i + ahead) % n], random.nextInt(dearest));
        }
      }
    }
    return builder.build();
  }

  @Property(seed = "1", tries = 200)
  void theMetricFollowsTheArcs(@ForAll long seed) {
    SolversTest.assertShortestPaths(ringWithChords(seed, 20));
  }

  @Property(seed = "1", tries = 200)
  void theSearchIsOptimalOnTinyGraphs(@ForAll long seed) {
    Graph graph = ringWithChords(seed, 8);
    int[] tour = TourSearch.seeded(seed).solve(graph);
    assertThat(tour).startsWith(0).hasSize(graph.vertexCount()).doesNotHaveDuplicates();
    assertThat(Kit.length(Kit.closure(graph), tour)).isEqualTo(Kit.optimum(graph));
    assertThat(Tours.unreachable(graph, Tours.expanded(tour, 1, Metric.of(graph)::path))).isZero();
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
