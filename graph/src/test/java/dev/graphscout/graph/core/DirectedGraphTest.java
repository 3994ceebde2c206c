package dev.graphscout.graph.core;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.search.Dijkstra;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DirectedGraphTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private final Graph ring =
      Graph.directedBuilder()
          .edge("a", "b", 5)
          .edge("b", "a", 2)
          .edge("b", "c", 3)
          .edge("b", "c", 4)
          .edge("c", "a", 7)
          .build();

  @Test
  void anArcLeadsOneWay() {
    assertThat(ring.edgeCount()).isEqualTo(4);
    assertThat(ring.isComplete()).isFalse();
    assertThat(
            new double[] {
              ring.costBetween(0, 1),
              ring.costBetween(1, 0),
              ring.costBetween(1, 2),
              ring.costBetween(2, 1)
            })
        .containsExactly(5, 2, 3, NONE);
    assertThat(ring.reversed().costBetween(2, 1)).isEqualTo(3);
    assertThat(ring.reversed().costBetween(1, 2)).isEqualTo(NONE);
    assertThat(ring.undirected().costBetween(0, 1)).isEqualTo(2);
    assertThat(ring.undirected().isComplete()).isTrue();
  }

  @Test
  void theHashKnowsDirectionsButNotIndices() {
    Graph complete = CompleteGraph.directed(Labels.numbered(1, 5), (u, v) -> 10 * u + v, null);
    for (Graph graph : new Graph[] {ring, complete}) {
      assertThat(ContentHash.of(Shuffle.of(graph, 3)))
          .isEqualTo(ContentHash.of(graph))
          .isEqualTo(ContentHash.of(graph.listed()))
          .isNotEqualTo(ContentHash.of(graph.reversed()));
    }
  }

  @Test
  void aSampleLosesTheVerticesWithoutAWayBack() {
    Reachable part =
        Reachable.of(
            Samples.of(ring.listed().topology(), 1, k -> new double[] {1, 1, 1, NONE}), 0, 0);
    assertThat(part.graph().labels().asList()).containsExactly("a", "b");
    assertThat(part.unreachable()).isOne();
    assertThatThrownBy(
            () -> Components.requireConnected(Graph.directedBuilder().edge("a", "b", 1).build()))
        .hasMessageContaining("not strongly connected");
  }

  @Test
  void componentsHoldTheVerticesThatReachEachOther() {
    Random random = new Random(1);
    for (int round = 0; round < 300; round++) {
      int n = 1 + random.nextInt(12);
      GraphBuilder builder = new GraphBuilder(Labels.numbered(0, n), true);
      for (int k = random.nextInt(3 * n); k > 0; k--) {
        builder.edge(random.nextInt(n), random.nextInt(n), 1);
      }
      Graph graph = builder.build();
      Components components = new Components(graph.listed().topology());
      for (int v = 0; v < n; v++) {
        int u = v;
        assertThat(components.of(u).topology().labels().asList())
            .isEqualTo(
                IntStream.range(0, n)
                    .filter(w -> reaches(graph, u, w) && reaches(graph, w, u))
                    .mapToObj(graph::label)
                    .toList());
      }
    }
  }

  private static boolean reaches(Graph graph, int from, int to) {
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(from);
    dijkstra.finish(graph);
    return dijkstra.distance(to) < NONE;
  }
}
