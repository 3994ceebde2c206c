package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.metric.RelativeNeighbours;
import dev.graphscout.solver.tree.SpanningTree;
import java.time.Duration;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.jgrapht.alg.spanning.KruskalMinimumSpanningTree;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.junit.jupiter.api.Test;

class SolversTest {
  @Property(seed = "1", tries = 200)
  void theSpanningTreeWeighsWhatJgraphtsDoes(@ForAll long seed) {
    SparseGraph graph = Kit.graph(seed, 30).listed();
    var other = new SimpleWeightedGraph<Integer, DefaultWeightedEdge>(DefaultWeightedEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(other::addVertex);
    for (int e = 0; e < graph.edgeCount(); e++) {
      other.setEdgeWeight(
          other.addEdge(graph.topology().source(e), graph.topology().target(e)), graph.edgeCost(e));
    }
    SpanningTree tree = SpanningTree.minimum(graph);
    assertThat(tree.weightIn(graph))
        .isEqualTo(tree.weight())
        .isEqualTo(new KruskalMinimumSpanningTree<>(other).getSpanningTree().getWeight());
  }

  @Property(seed = "1", tries = 200)
  void theMetricGivesShortestPaths(@ForAll long seed) {
    assertShortestPaths(Kit.graph(seed, 25));
  }

  static void assertShortestPaths(Graph graph) {
    double[][] truth = Kit.closure(graph);
    Metric metric = Metric.of(graph);
    for (int u = 0; u < truth.length; u++) {
      for (int v = 0; v < truth.length; v++) {
        assertThat(Math.min(20, metric.distance(u, v, 20))).isEqualTo(Math.min(20, truth[u][v]));
        double length = 0;
        int at = u;
        for (int next : metric.path(u, v)) {
          length += graph.costBetween(at, next);
          at = next;
        }
        assertThat(new double[] {at, length, metric.distance(u, v)})
            .containsExactly(v, truth[u][v], truth[u][v]);
      }
    }
  }

  @Property(seed = "1", tries = 200)
  void theSearchIsOptimalOnTinyGraphsAndChristofidesKeepsItsBound(@ForAll long seed) {
    Graph graph = Kit.graph(seed, 8);
    double[][] d = Kit.closure(graph);
    int[] christofides = Christofides.solve(graph, Metric.of(graph));
    assertThat(Kit.length(d, TourSearch.seeded(seed).solve(graph))).isEqualTo(Kit.optimum(graph));
    assertThat(christofides).hasSize(d.length).doesNotHaveDuplicates();
    assertThat(Kit.length(d, christofides)).isLessThanOrEqualTo(1.5 * Kit.optimum(graph));
  }

  @Test
  void aSeedFixesTheTourAndExpansionMakesItWalkable() {
    Graph graph = Generator.STREET.generate(400, 3);
    Metric metric = Metric.of(graph);
    int[] tour = new TourSearch(5, 0.2, null).solve(graph);
    assertThat(new TourSearch(5, 0.2, null).solve(graph)).isEqualTo(tour);
    assertThat(metric.length(tour)).isLessThan(metric.length(Christofides.solve(graph, metric)));
    int[] expanded = Tours.expanded(tour, 7, metric::path);
    assertThat(expanded).startsWith(7).hasSize(400).doesNotHaveDuplicates();
    assertThat(Tours.unreachable(graph, expanded)).isZero();
  }

  @Test
  void relativeNeighboursReachTheNextCluster() {
    double[] x = IntStream.range(0, 40).mapToDouble(v -> v < 20 ? v : 1000 + v).toArray();
    Graph line =
        new CompleteGraph(Labels.numbered(0, 40), (u, v) -> Math.abs(x[u] - x[v]), null, true);
    assertThat(RelativeNeighbours.of(19, 40, Metric.of(line))).containsExactly(18, 20);
    Graph twins = new CompleteGraph(line.labels(), (u, v) -> Math.abs(u / 20 - v / 20), null, true);
    assertThat(RelativeNeighbours.of(3, 40, Metric.of(twins))).containsExactly(20);
  }

  @Test
  void threadsChangeNeitherALargeTourNorItsExpansion() {
    Graph graph = Generator.CLUSTERED.generate(1100, 3);
    TourSearch search = new TourSearch(5, 0.3, null);
    int[] tour = search.solve(graph);
    assertThat(search.on(3, Progress.NONE).solve(graph)).isEqualTo(tour);
    Metric metric = Metric.of(graph);
    assertThat(Tours.expanded(tour, 7, metric, 3)).isEqualTo(Tours.expanded(tour, 7, metric::path));
  }

  @Test
  void aPathAmongManyPointsFindsWhatRoundingSaves() {
    Graph line =
        new CompleteGraph(
            Labels.numbered(0, 800), (u, v) -> Math.round(1.4 * Math.abs(u - v)), null, true);
    assertThat(Metric.of(line).path(3, 7)).containsExactly(4, 5, 6, 7);
  }

  @Test
  void aSearchWhoseTimeIsUpStillGivesATour() {
    Graph graph = Generator.GRID.generate(1100, 3);
    assertThat(new TourSearch(5, 1, Duration.ofMillis(1)).solve(graph))
        .hasSize(graph.vertexCount())
        .doesNotHaveDuplicates();
  }

  @Test
  void aPathKeepsItsEnds() {
    int[] path = TourSearch.seeded(1).path((CompleteGraph) Generator.EUCLIDEAN.generate(30, 1));
    assertThat(path).startsWith(0).endsWith(29).hasSize(30).doesNotHaveDuplicates();
  }
}
