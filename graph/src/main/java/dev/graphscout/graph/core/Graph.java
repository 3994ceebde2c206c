package dev.graphscout.graph.core;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** An immutable undirected graph with costs of at least 0, no loops and no parallel edges. */
public abstract sealed class Graph implements Adjacency permits SparseGraph, CompleteGraph {
  Graph() {}

  /** Starts an empty graph that keeps the cheapest of parallel edges. */
  public static GraphBuilder builder() {
    return new GraphBuilder(new Labels());
  }

  /** The vertices' names. */
  public abstract Labels labels();

  /** The number of edges. */
  public abstract long edgeCount();

  @Internal
  public abstract Optional<Coordinates> coordinates();

  /** The same graph with {@code change} applied to every cost. */
  public abstract Graph mapCosts(DoubleUnaryOperator change);

  /** The same graph with its edges listed, which takes n² space for a complete one. */
  @Internal
  public abstract SparseGraph listed();

  /** The number of vertices. */
  public final int vertexCount() {
    return labels().size();
  }

  /** Whether every pair of vertices has an edge. */
  public final boolean isComplete() {
    return edgeCount() == (long) vertexCount() * (vertexCount() - 1) / 2;
  }

  @Override
  public final String label(int vertex) {
    return labels().get(vertex);
  }

  @Override
  public final Optional<Point> coordinates(int vertex) {
    return coordinates().map(all -> all.point(vertex));
  }
}
