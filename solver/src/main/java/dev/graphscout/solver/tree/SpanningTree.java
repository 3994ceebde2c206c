package dev.graphscout.solver.tree;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A spanning tree, rooted at vertex 0.
 *
 * @param parents each vertex's parent, and -1 for the root
 */
public record SpanningTree(int[] parents, double weight) {
  /**
   * A minimum spanning tree of a connected graph, by Prim's algorithm. In a directed one each pair
   * has its cheaper direction.
   */
  public static SpanningTree minimum(Graph whole) {
    Graph graph = whole.undirected();
    int n = graph.vertexCount();
    int[] parents = new int[n];
    parents[0] = -1;
    double[] keys = new double[n];
    Arrays.fill(keys, 1, n, Double.POSITIVE_INFINITY);
    if (graph instanceof CompleteGraph complete) {
      growDense(complete, parents, keys);
    } else {
      growSparse(graph, parents, keys);
    }
    return new SpanningTree(parents, Arrays.stream(keys).sum());
  }

  private static void growSparse(Graph graph, int[] parents, double[] keys) {
    boolean[] inside = new boolean[keys.length];
    MinHeap heap = new MinHeap();
    heap.push(0, 0);
    while (!heap.isEmpty()) {
      int v = heap.pop();
      for (int i = 0, degree = inside[v] ? 0 : graph.degree(v); i < degree; i++) {
        int w = graph.neighbor(v, i);
        if (!inside[w] && graph.cost(v, i) < keys[w]) {
          keys[w] = graph.cost(v, i);
          parents[w] = v;
          heap.push(keys[w], w);
        }
      }
      inside[v] = true;
    }
  }

  private static void growDense(CompleteGraph graph, int[] parents, double[] keys) {
    int[] outside = IntStream.range(1, keys.length).toArray();
    int v = 0;
    for (int left = outside.length; left > 0; left--) {
      int best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < left; i++) {
        int w = outside[i];
        double cost = graph.between(v, w);
        if (cost < keys[w]) {
          keys[w] = cost;
          parents[w] = v;
        }
        if (keys[w] < least) {
          least = keys[w];
          best = i;
        }
      }
      v = outside[best];
      System.arraycopy(outside, best + 1, outside, best, left - best - 1);
    }
  }

  /** The tree's weight under the costs of a graph that has its edges. */
  public double weightIn(Graph graph) {
    return IntStream.range(1, parents.length)
        .mapToDouble(v -> graph.costBetween(v, parents[v]))
        .sum();
  }

  /** The vertices in depth-first preorder from the root. */
  public int[] preorder() {
    int n = parents.length;
    int[] child = new int[n];
    int[] sibling = new int[n];
    for (int v = 1; v < n; v++) {
      sibling[v] = child[parents[v]];
      child[parents[v]] = v;
    }
    IntArrayList order = new IntArrayList(n);
    IntArrayList stack = IntArrayList.of(0);
    while (!stack.isEmpty()) {
      order.add(stack.topInt());
      for (int next = child[stack.popInt()]; next != 0; next = sibling[next]) {
        stack.push(next);
      }
    }
    return order.toIntArray();
  }
}
