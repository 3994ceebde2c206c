package dev.graphscout.graph.search;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.kit.Kit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DijkstraTest {
  @Property(seed = "1", tries = 100)
  void oneInstanceFindsTheShortestPathsFromEverySource(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 20);
    double[][] truth = Kit.closure(graph);
    Dijkstra search = new Dijkstra();
    for (int source = 0; source < truth.length; source++) {
      search.start(source);
      search.finish(graph);
      for (int target = 0; target < truth.length; target++) {
        int at = source;
        double length = 0;
        for (int next : search.pathTo(target)) {
          length += graph.costBetween(at, next);
          at = next;
        }
        assertThat(at).isEqualTo(target);
        assertThat(search.distance(target)).isEqualTo(length).isEqualTo(truth[source][target]);
      }
    }
  }

  @Property(seed = "1", tries = 100)
  void aRadiusSettlesExactlyTheVerticesWithinItNearestFirst(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 80);
    double[] truth = Kit.closure(graph)[0];
    double radius = truth[truth.length - 1];
    Dijkstra search = new Dijkstra();
    search.start(0);
    List<Integer> settled = new ArrayList<>();
    for (int v; (v = search.poll()) >= 0; ) {
      settled.add(v);
      search.relax(graph, v, radius);
    }
    int[] near = IntStream.range(0, truth.length).filter(v -> truth[v] <= radius).toArray();
    assertThat(search.reachedVertices()).containsExactlyInAnyOrder(near);
    assertThat(settled)
        .hasSize(near.length)
        .isSortedAccordingTo(Comparator.comparingDouble(v -> truth[v]));
  }

  @Test
  void onlyACheaperOfferCountsAndItsVertexIsSettledOnce() {
    Dijkstra search = new Dijkstra();
    assertThat(search.offer(3, 5, 10)).isTrue();
    assertThat(search.offer(3, 2, 11)).isTrue();
    assertThat(search.offer(3, 2, 12)).isFalse();
    assertThat(search.via(3)).isEqualTo(11);
    assertThat(search.reached()).isEqualTo(1);
    assertThat(search.radius()).isEqualTo(2);
    assertThat(search.peek()).isEqualTo(3);
    assertThat(search.poll()).isEqualTo(3);
    assertThat(search.poll()).isEqualTo(-1);
  }

  @Test
  void clearingForgetsAnUnfinishedSearch() {
    Dijkstra search = new Dijkstra();
    search.start(4);
    search.clear();
    assertThat(search.reached()).isZero();
    assertThat(List.of(search.radius(), search.distance(4), search.distance(1000)))
        .containsOnly(Double.POSITIVE_INFINITY);
  }
}
