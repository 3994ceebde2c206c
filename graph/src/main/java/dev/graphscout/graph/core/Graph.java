package dev.graphscout.graph.core;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/**
 * A graph with costs of at least 0, no loops and no parallel edges. Its vertices are the indices
 * from 0 to {@code vertexCount() - 1}, and each has a label. It is undirected, unless it was read
 * or built as {@linkplain #isDirected directed}. A graph is immutable, so threads may share it.
 *
 * <p>Read one with {@link dev.graphscout.graph.io.GraphFiles}, or build it:
 *
 * <pre>{@code
 * Graph graph = Graph.builder().edge("depot", "mill", 4).edge("mill", "quay", 2.5).build();
 * int mill = graph.labels().indexOf("mill"); // 1
 * double cost = graph.costBetween(0, mill); // 4.0
 * }</pre>
 *
 * <p>A graph takes O(V + E) space. One that was read from points computes its costs on demand, and
 * takes O(V).
 */
public abstract sealed class Graph implements Adjacency permits SparseGraph, CompleteGraph {
  Graph() {}

  /**
   * Starts an undirected graph.
   *
   * @return a new builder without vertices
   */
  public static GraphBuilder builder() {
    return new GraphBuilder(new Labels(), false);
  }

  /**
   * Starts a directed graph, in which each edge leads from its source to its target.
   *
   * @return a new builder without vertices
   */
  public static GraphBuilder directedBuilder() {
    return new GraphBuilder(new Labels(), true);
  }

  /**
   * Gives the vertices' names, which also lead from a name to its index.
   *
   * @return one label for each vertex
   */
  public abstract Labels labels();

  /**
   * Counts the edges, in constant time.
   *
   * @return the number of pairs of vertices that are joined; in a directed graph, that of the arcs
   */
  public abstract long edgeCount();

  @Internal
  public abstract Optional<Coordinates> coordinates();

  /**
   * Changes every cost, as in {@code graph.mapCosts(metres -> metres / 1000)}. This graph stays as
   * it is.
   *
   * <p>As a rule the new costs are computed and checked at once, in O(E) time. A complete graph
   * that was read from points or a matrix instead calls {@code change} whenever a cost is asked
   * for, and does not check the result.
   *
   * @param change a thread-safe function without side effects, whose results lie from 0 to 1e100
   * @return a graph with the same vertices, edges and coordinates
   * @throws InputException if a new cost is checked and lies outside that range
   */
  public abstract Graph mapCosts(DoubleUnaryOperator change);

  /** The same graph with its edges listed, which takes n² space for a complete one. */
  @Internal
  public abstract SparseGraph listed();

  /** The graph with every arc turned round. An undirected one is its own. */
  @Internal
  public Graph reversed() {
    return listed().reversed();
  }

  /** The undirected graph in which each pair has the cost of its cheaper direction. */
  @Internal
  public Graph undirected() {
    return listed().undirected();
  }

  /** The directed graph in which each undirected edge is two arcs. */
  @Internal
  public Graph asDirected() {
    return listed().asDirected();
  }

  /**
   * So many of a vertex's first edges make each edge of the graph count once: all its arcs, or its
   * edges to lower vertices.
   */
  @Internal
  public final int ownDegree(int vertex) {
    int count = isDirected() ? degree(vertex) : 0;
    while (count < degree(vertex) && neighbor(vertex, count) < vertex) {
      count++;
    }
    return count;
  }

  /**
   * Counts the vertices, in constant time.
   *
   * @return the number of vertices
   */
  public final int vertexCount() {
    return labels().size();
  }

  /**
   * Tells whether an edge leads from every vertex to every other, in constant time.
   *
   * @return true if so, as in a graph of one vertex
   */
  public final boolean isComplete() {
    return edgeCount() == (long) vertexCount() * (vertexCount() - 1) / (isDirected() ? 1 : 2);
  }

  /** Whether it has a few edges at each vertex, as a map does. */
  @Internal
  public final boolean hasFewEdges() {
    return edgeCount() <= (isDirected() ? 8L : 4L) * vertexCount();
  }

  @Override
  public final String label(int vertex) {
    return labels().get(vertex);
  }

  @Override
  public final Optional<Point> coordinates(int vertex) {
    return coordinates().flatMap(all -> all.point(vertex));
  }
}
