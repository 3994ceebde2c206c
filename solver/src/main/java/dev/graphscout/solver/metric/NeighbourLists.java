package dev.graphscout.solver.metric;

import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.solver.tree.SpanningTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.stream.IntStream;

/** For each vertex, the few others that a local search tries to join it to, nearest first. */
public interface NeighbourLists {
  int SIZE = 10;

  Neighbours of(int vertex);

  /** Some vertices, and their rising distances. */
  record Neighbours(int[] vertices, double[] distances) {
    public static Neighbours sorted(int from, int[] vertices, Distances metric) {
      double[] distances =
          Arrays.stream(vertices).mapToDouble(w -> metric.distance(from, w)).toArray();
      int[] rank = IntStream.range(0, vertices.length).toArray();
      IntArrays.stableSort(rank, (a, b) -> Double.compare(distances[a], distances[b]));
      Arrays.sort(distances);
      return new Neighbours(Arrays.stream(rank).map(i -> vertices[i]).toArray(), distances);
    }
  }

  /** The lists of a graph that does not change: the nearest vertices, and the tree's edges. */
  static NeighbourLists fixed(Adjacency graph, Distances metric, SpanningTree tree, int count) {
    int[][] near = new int[tree.parents().length][];
    Arrays.setAll(near, v -> metric.nearest(v, count));
    return withTree(graph, metric, tree, near);
  }

  /**
   * The same for a complete graph, in which each list takes a scan of all vertices.
   *
   * @param relative whether to add the {@link RelativeNeighbours}
   */
  static NeighbourLists complete(
      Adjacency graph, Metric metric, SpanningTree tree, boolean relative, int threads) {
    int[][] near = new int[tree.parents().length][];
    Parallel.each(
        threads,
        near.length,
        v -> {
          Metric own = metric.fork(near.length);
          near[v] = own.nearest(v, SIZE);
          for (int w : relative ? RelativeNeighbours.of(v, near.length, own) : new int[0]) {
            link(graph, near, v, w);
          }
        });
    return withTree(graph, metric, tree, near);
  }

  private static NeighbourLists withTree(
      Adjacency graph, Distances metric, SpanningTree tree, int[][] near) {
    // The tree's edges join clusters whose members are all nearer to each other.
    for (int v = 1; v < near.length; v++) {
      link(graph, near, v, tree.parents()[v]);
      link(graph, near, tree.parents()[v], v);
    }
    Neighbours[] lists = new Neighbours[near.length];
    Arrays.setAll(lists, v -> Neighbours.sorted(v, near[v], metric));
    return vertex -> lists[vertex];
  }

  private static void link(Adjacency graph, int[][] near, int v, int w) {
    if (graph.edgeTo(v, w) >= 0
        && near[v].length < 4 * SIZE
        && !IntArrayList.wrap(near[v]).contains(w)) {
      near[v] = Arrays.copyOf(near[v], near[v].length + 1);
      near[v][near[v].length - 1] = w;
    }
  }
}
