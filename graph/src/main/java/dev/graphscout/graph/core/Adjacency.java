package dev.graphscout.graph.core;

import java.util.Optional;

/**
 * The edges at each vertex of a graph. A vertex is an index from 0. Its edges are numbered from 0
 * too, in order of the far end's index. In a {@linkplain #isDirected directed} graph they are the
 * arcs that leave it.
 *
 * <pre>{@code
 * for (int i = 0; i < graph.degree(v); i++) {
 *   System.out.println(graph.label(graph.neighbor(v, i)) + " costs " + graph.cost(v, i));
 * }
 * }</pre>
 *
 * <p>A {@link Graph} answers for all its vertices and need not check its arguments, so an index out
 * of range gives an exception or a meaningless result. A {@link KnownGraph} answers only for what a
 * searcher has seen.
 */
public interface Adjacency {
  /**
   * Tells whether each edge leads one way only.
   *
   * @return true if the way back over an edge may be missing or have another cost
   */
  default boolean isDirected() {
    return false;
  }

  /**
   * Counts the edges at a vertex, in constant time.
   *
   * @param vertex a vertex's index
   * @return the number of its neighbours
   */
  int degree(int vertex);

  /**
   * Gives the far end of an edge, in constant time.
   *
   * @param vertex a vertex's index
   * @param i the edge, from 0 to {@code degree(vertex) - 1}
   * @return the neighbour's index, which rises with {@code i}
   */
  int neighbor(int vertex, int i);

  /**
   * Gives the cost of an edge, which in an undirected graph is the same from both ends.
   *
   * @param vertex a vertex's index
   * @param i the edge, from 0 to {@code degree(vertex) - 1}
   * @return a finite cost of at least 0, in the unit of the input
   */
  double cost(int vertex, int i);

  /**
   * Gives the name of a vertex.
   *
   * @param vertex a vertex's index
   * @return its label, which no other vertex has
   */
  String label(int vertex);

  /**
   * Tells where a vertex lies.
   *
   * @param vertex a vertex's index
   * @return its place, or nothing if the graph has no coordinates
   */
  default Optional<Point> coordinates(int vertex) {
    return Optional.empty();
  }

  /**
   * Finds the edge between two vertices, in O(log degree) time.
   *
   * @param vertex the vertex whose edges are searched
   * @param other the far end
   * @return the {@code i} for which {@code neighbor(vertex, i) == other}, or -1 if there is none
   */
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

  /**
   * Gives the cost of the direct edge between two vertices, in O(log degree) time. A path of
   * several edges may be cheaper.
   *
   * @param vertex the vertex whose edges are searched
   * @param other the far end
   * @return the cost, or infinity if there is no such edge, as from a vertex to itself
   */
  default double costBetween(int vertex, int other) {
    int i = edgeTo(vertex, other);
    return i < 0 ? Double.POSITIVE_INFINITY : cost(vertex, i);
  }
}
