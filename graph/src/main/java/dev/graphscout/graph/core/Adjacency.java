package dev.graphscout.graph.core;

import java.util.Optional;

/** The edges at each vertex, in order of the far end's index. */
public interface Adjacency {
  /** The number of edges at {@code vertex}. */
  int degree(int vertex);

  /** The far end of edge {@code i} of {@code vertex}, for {@code 0 <= i < degree(vertex)}. */
  int neighbor(int vertex, int i);

  /** The cost of edge {@code i} of {@code vertex}: finite and at least 0. */
  double cost(int vertex, int i);

  /** The name of {@code vertex}. */
  String label(int vertex);

  /** Where {@code vertex} lies, if the graph says. */
  default Optional<Point> coordinates(int vertex) {
    return Optional.empty();
  }

  /** Which of {@code vertex}'s edges leads to {@code other}, or -1. Takes O(log degree). */
  default int edgeTo(int vertex, int other) {
    int low = 0;
    int high = degree(vertex) - 1;
    while (low <= high) {
      int middle = (low + high) >>> 1;
      int found = neighbor(vertex, middle);
      if (found == other) {
        return middle;
      } else if (found < other) {
        low = middle + 1;
      } else {
        high = middle - 1;
      }
    }
    return -1;
  }

  /** The cost of the edge from {@code vertex} to {@code other}, or infinity if there is none. */
  default double costBetween(int vertex, int other) {
    int i = edgeTo(vertex, other);
    return i < 0 ? Double.POSITIVE_INFINITY : cost(vertex, i);
  }
}
