package dev.graphscout.training.policy.spatial;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.ints.Int2DoubleArrayMap;
import java.util.Arrays;

/**
 * The weight of the MST of what a finished run had left to visit at each step, in the graph's
 * shortest-path metric. It rises as soon as a vertex is left behind, long before the trip back is
 * paid for.
 *
 * <p>The run is read backwards, so that vertices are only ever added. By Mehlhorn's lemma, a new
 * vertex need only be tried with those whose Voronoi cells touch its own.
 */
final class RemainingTree {
  private final Graph graph;
  private final Dijkstra dijkstra = new Dijkstra();
  private final int[] owners;
  private final double[] distances;

  // The tree, as each vertex's parent and the cost of the edge to it.
  private final int[] parents;
  private final double[] costs;
  private final int[] marks;
  private int mark;
  private double weight;

  private RemainingTree(Graph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    owners = new int[n];
    distances = new double[n];
    parents = new int[n];
    costs = new double[n];
    marks = new int[n];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    Arrays.fill(parents, -1);
  }

  /**
   * Entry k is for the start and the order's vertices from the k-th on. The last entry is for the
   * start alone.
   */
  static double[] weights(Graph graph, int[] order) {
    RemainingTree tree = new RemainingTree(graph);
    double[] weights = new double[order.length + 1];
    tree.add(order[0]);
    for (int k = order.length - 1; k > 0; k--) {
      tree.add(order[k]);
      weights[k] = tree.weight;
    }
    weights[0] = tree.weight;
    return weights;
  }

  private void add(int vertex) {
    Int2DoubleArrayMap touching = new Int2DoubleArrayMap();
    dijkstra.start(vertex);
    for (int v; (v = dijkstra.poll()) >= 0; ) {
      double here = dijkstra.distance(v);
      if (distances[v] < Double.POSITIVE_INFINITY) {
        touching.mergeDouble(owners[v], here + distances[v], Math::min);
      }
      if (here < distances[v]) {
        distances[v] = here;
        owners[v] = vertex;
        dijkstra.relax(graph, v, Double.POSITIVE_INFINITY);
      }
    }
    touching
        .int2DoubleEntrySet()
        .forEach(other -> join(vertex, other.getIntKey(), other.getDoubleValue()));
  }

  /** Adds an edge, and drops the dearest one of the cycle that it closes. */
  private void join(int u, int v, double cost) {
    int top = commonAncestor(u, v);
    if (top < 0) {
      hang(u, u, v, cost);
      return;
    }
    int dearest = -1;
    int below = u;
    for (int end : new int[] {u, v}) {
      for (int at = end; at != top; at = parents[at]) {
        if (costs[at] > (dearest < 0 ? cost : costs[dearest])) {
          dearest = at;
          below = end;
        }
      }
    }
    if (dearest >= 0) {
      weight -= costs[dearest];
      hang(below, dearest, u + v - below, cost);
    }
  }

  /** Climbs from both vertices in turn, so the work is that of the path between them. */
  private int commonAncestor(int u, int v) {
    mark++;
    int[] climbers = {u, v};
    for (int k = 0; climbers[0] >= 0 || climbers[1] >= 0; k ^= 1) {
      int at = climbers[k];
      if (at >= 0) {
        if (marks[at] == mark) {
          return at;
        }
        marks[at] = mark;
        climbers[k] = parents[at];
      }
    }
    return -1;
  }

  /** Hangs a vertex under a new parent, and turns the path up to {@code top} round. */
  private void hang(int vertex, int top, int parent, double cost) {
    weight += cost;
    int above = parent;
    double edge = cost;
    for (int at = vertex; above != top; ) {
      int next = parents[at];
      double nextEdge = costs[at];
      parents[at] = above;
      costs[at] = edge;
      above = at;
      edge = nextEdge;
      at = next;
    }
  }
}
