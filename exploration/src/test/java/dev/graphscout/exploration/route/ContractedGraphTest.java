package dev.graphscout.exploration.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ContractedGraphTest {
  private static ContractedGraph copy(Graph graph, boolean withPaths) {
    ContractedGraph links = new ContractedGraph(false, withPaths);
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u) && graph.neighbor(u, i) < u; i++) {
        links.add(u, graph.neighbor(u, i), graph.cost(u, i));
      }
    }
    return links;
  }

  /** Bypasses about half of the vertices in random order, and gives the others. */
  private static List<Integer> shrink(ContractedGraph links, int n, long seed) {
    SplittableRandom random = Seeds.stream(seed, 1);
    List<Integer> kept = new ArrayList<>();
    for (int v : Seeds.permutation(n, random)) {
      if (links.degree(v) <= ContractedGraph.MOST_BYPASSED && random.nextBoolean()) {
        links.bypass(v, new IntArrayList());
      } else {
        kept.add(v);
      }
    }
    return kept;
  }

  @Test
  void aBypassJoinsTheNeighboursUnlessTheyHaveACheaperLink() {
    ContractedGraph links = new ContractedGraph(false, false);
    links.add(0, 1, 1);
    links.add(0, 2, 2);
    links.add(0, 3, 4);
    links.add(1, 2, 9);
    links.add(2, 3, 1);
    IntArrayList touched = new IntArrayList();
    links.bypass(0, touched);
    assertThat(touched.toIntArray()).containsExactlyInAnyOrder(1, 2, 3);
    assertThat(links.cost(links.between(1, 2))).isEqualTo(3);
    assertThat(links.cost(links.between(1, 3))).isEqualTo(5);
    assertThat(links.cost(links.between(2, 3))).isEqualTo(1);
    assertThat(links.between(0, 1)).isEqualTo(ContractedGraph.END);
    assertThat(IntStream.range(0, 4).map(links::degree)).containsExactly(0, 2, 2, 2);
    assertThat(IntStream.range(0, 4).mapToDouble(links::cheapest))
        .containsExactly(Double.POSITIVE_INFINITY, 3.0, 1.0, 1.0);
  }

  @Property(seed = "1", tries = 200)
  void theRemainingVerticesKeepTheirDistances(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 25);
    ContractedGraph links = copy(graph, false);
    List<Integer> kept = shrink(links, graph.vertexCount(), seed);
    GraphBuilder rest = Graph.builder();
    graph.labels().asList().forEach(rest::vertex);
    for (int u : kept) {
      List<Integer> neighbors = new ArrayList<>();
      for (int arc = links.first(u); arc != ContractedGraph.END; arc = links.next(arc)) {
        neighbors.add(links.target(arc));
        rest.edge(u, links.target(arc), links.cost(arc));
      }
      assertThat(neighbors).hasSize(links.degree(u)).doesNotHaveDuplicates().isSubsetOf(kept);
    }
    double[][] before = Kit.closure(graph);
    double[][] after = Kit.closure(rest.build());
    for (int u : kept) {
      kept.forEach(v -> assertThat(after[u][v]).isEqualTo(before[u][v]));
    }
  }

  @Property(seed = "1", tries = 200)
  void everyLinkUnpacksToAWalkOfItsCostFromEitherEnd(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 25);
    ContractedGraph links = copy(graph, true);
    for (int u : shrink(links, graph.vertexCount(), seed)) {
      for (int arc = links.first(u); arc != ContractedGraph.END; arc = links.next(arc)) {
        IntArrayList walk = IntArrayList.of(u);
        links.unpack(arc, walk);
        assertThat(walk.topInt()).isEqualTo(links.target(arc));
        assertThat(
                IntStream.range(1, walk.size())
                    .mapToDouble(i -> graph.costBetween(walk.getInt(i - 1), walk.getInt(i)))
                    .sum())
            .isEqualTo(links.cost(arc));
      }
    }
  }
}
