package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.metric.NeighbourLists;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.jgrapht.alg.cycle.HierholzerEulerianCycle;
import org.jgrapht.alg.matching.blossom.v5.KolmogorovWeightedPerfectMatching;
import org.jgrapht.graph.DefaultEdge;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.Pseudograph;
import org.jgrapht.graph.SimpleWeightedGraph;

/** Christofides' tour, at most 1.5 times the optimum, and then 2-opt: the paper's reference. */
public final class Christofides {
  private static final long MOST_PAIRS = 3_000_000;

  private final Graph graph;
  private final Metric metric;
  private final double scale;
  private final SimpleWeightedGraph<Integer, DefaultWeightedEdge> options =
      new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
  // What each option adds to the walk if it is matched.
  private final Map<DefaultWeightedEdge, int[]> meaning = new HashMap<>();

  private Christofides(Graph graph, Metric metric, double mst) {
    this.graph = graph;
    this.metric = metric;
    // Blossom V has fixed tolerances, so it gets weights of a size that suits them.
    scale = 1e6 / mst;
  }

  /** A tour, not yet expanded, that begins at vertex 0. */
  public static int[] solve(Graph graph, Metric metric) {
    InputException.require(
        !graph.isDirected(),
        "Christofides' tour is not defined on a directed graph, because it walks edges both ways."
            + " Use the default solver");
    SpanningTree tree = SpanningTree.minimum(graph);
    if (graph.vertexCount() < 4 || tree.weight() == 0) {
      return tree.preorder();
    }
    ArrayTour arrayTour =
        new ArrayTour(new Christofides(graph, metric, tree.weight()).shortcut(tree), metric);
    NeighbourLists near = NeighbourLists.fixed(graph, metric, tree, 3 * NeighbourLists.SIZE);
    LocalSearch search =
        new LinKernighan(metric, arrayTour, near, false, 1, LocalSearch.TOLERANCE * tree.weight());
    search.activateAll();
    while (search.optimise(() -> false) > 0) {
      arrayTour.commit();
      IntStream.range(0, arrayTour.size()).forEach(search::activate);
    }
    return Tours.rotated(arrayTour.order(), 0);
  }

  private int[] shortcut(SpanningTree tree) {
    Pseudograph<Integer, DefaultEdge> walk = new Pseudograph<>(DefaultEdge.class);
    IntStream.range(0, graph.vertexCount()).forEach(walk::addVertex);
    IntStream.range(1, graph.vertexCount()).forEach(v -> walk.addEdge(v, tree.parents()[v]));
    int[] odd =
        IntStream.range(0, graph.vertexCount()).filter(v -> walk.degreeOf(v) % 2 == 1).toArray();
    long pairs = (long) odd.length * odd.length / 2;
    long turns =
        IntStream.range(0, graph.vertexCount())
            .mapToLong(v -> (graph.degree(v) + 2L) * graph.degree(v) / 2)
            .sum();
    InputException.require(
        Math.min(pairs, turns) <= MOST_PAIRS,
        "this graph is too large for an exact matching; use --method search");
    if (pairs <= turns) {
      offerPairs(odd);
    } else {
      offerEdges(v -> walk.degreeOf(v) % 2 == 1);
    }
    new KolmogorovWeightedPerfectMatching<>(options)
        .getMatching().getEdges().stream()
            .filter(meaning::containsKey)
            .map(meaning::get)
            .sorted(Arrays::compare)
            .forEach(ends -> walk.addEdge(ends[0], ends[1]));
    return new HierholzerEulerianCycle<Integer, DefaultEdge>()
        .getEulerianCycle(walk).getVertexList().stream().distinct().mapToInt(v -> v).toArray();
  }

  private void offerPairs(int[] odd) {
    for (int i = 0; i < odd.length; i++) {
      for (int j = 0; j < i; j++) {
        meaning.put(offer(i, j, metric.distance(odd[i], odd[j])), new int[] {odd[i], odd[j]});
      }
    }
  }

  /**
   * The same matching without a table of distances. Each end of an edge is a node. Matching the two
   * ends walks the edge again; the ends left at a vertex pair off for free, which fixes its parity.
   */
  private void offerEdges(IntPredicate odd) {
    int[] first = new int[graph.vertexCount() + 1];
    for (int v = 0; v < graph.vertexCount(); v++) {
      int degree = graph.degree(v);
      int nodes = degree + (degree + (odd.test(v) ? 1 : 0)) % 2;
      first[v + 1] = first[v] + nodes;
      for (int i = 0; i < nodes; i++) {
        for (int j = 0; j < i; j++) {
          offer(first[v] + i, first[v] + j, 0);
        }
        if (i < degree && graph.neighbor(v, i) < v) {
          int u = graph.neighbor(v, i);
          meaning.put(
              offer(first[v] + i, first[u] + graph.edgeTo(u, v), graph.cost(v, i)),
              new int[] {u, v});
        }
      }
    }
  }

  private DefaultWeightedEdge offer(int a, int b, double cost) {
    options.addVertex(a);
    options.addVertex(b);
    DefaultWeightedEdge edge = options.addEdge(a, b);
    // An edge dearer than the whole tree is never matched, however dear it is.
    options.setEdgeWeight(edge, Math.min(cost * scale, 2e6));
    return edge;
  }
}
