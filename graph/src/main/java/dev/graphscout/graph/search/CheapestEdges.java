package dev.graphscout.graph.search;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.Adjacency;
import java.util.function.IntPredicate;

/** Picks a vertex's cheapest edges without sorting them all. */
public final class CheapestEdges {
  /** The degree from which a vertex is a hub, whose edges are too many to scan again and again. */
  public static final int HUB = 32;

  private CheapestEdges() {}

  /** Up to {@code count} of the edges whose far end is wanted, by cost and then by index. */
  public static int[] edges(Adjacency graph, int vertex, int count, IntPredicate wanted) {
    // Negated, so that the worst edge kept is on top.
    MinHeap kept = new MinHeap();
    double bar = Double.POSITIVE_INFINITY;
    int degree = graph.degree(vertex);
    // Files often list vertices from west to east, and in that order half of all edges would be
    // kept.
    int stride = degree > 256 ? 16 : 1;
    for (int offset = 0; offset < stride; offset++) {
      for (int i = offset; i < degree; i += stride) {
        double cost = graph.cost(vertex, i);
        if ((cost < bar || (cost == bar && kept.size() == count && i < -kept.top()))
            && wanted.test(graph.neighbor(vertex, i))) {
          if (kept.size() == count) {
            kept.pop();
          }
          kept.push(-cost, -i);
          bar = kept.size() == count ? -kept.topKey() : bar;
        }
      }
    }
    int[] edges = new int[kept.size()];
    for (int i = edges.length - 1; i >= 0; i--) {
      edges[i] = -kept.pop();
    }
    return edges;
  }
}
