package dev.graphscout.graph.core;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** A complete graph that computes each cost on demand. */
@Internal
public final class CompleteGraph extends Graph {
  private final Labels labels;
  private final PairCost costs;
  private final @Nullable Coordinates coordinates;
  private final boolean geometric;
  private final boolean directed;

  /** The cost from a vertex to another. */
  public interface PairCost {
    double between(int u, int v);
  }

  /**
   * Wraps a symmetric cost function.
   *
   * @param geometric whether the costs keep the triangle inequality but for rounding
   */
  public CompleteGraph(
      Labels labels, PairCost costs, @Nullable Coordinates coordinates, boolean geometric) {
    this(labels, costs, coordinates, geometric, false);
  }

  private CompleteGraph(
      Labels labels,
      PairCost costs,
      @Nullable Coordinates coordinates,
      boolean geometric,
      boolean directed) {
    this.labels = labels;
    this.costs = costs;
    this.coordinates = coordinates;
    this.geometric = geometric;
    this.directed = directed;
  }

  /** Wraps a cost function that may differ by direction. */
  public static CompleteGraph directed(
      Labels labels, PairCost costs, @Nullable Coordinates coordinates) {
    return new CompleteGraph(labels, costs, coordinates, false, true);
  }

  @Override
  public CompleteGraph asDirected() {
    return new CompleteGraph(labels, costs, coordinates, geometric, true);
  }

  /** The same graph with vertex {@code order[v]} as its vertex v. */
  public CompleteGraph reordered(int[] order) {
    return new CompleteGraph(
        labels.reordered(order),
        (u, v) -> costs.between(order[u], order[v]),
        coordinates == null ? null : coordinates.select(order),
        geometric,
        directed);
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  @Override
  public CompleteGraph reversed() {
    return directed
        ? new CompleteGraph(labels, (u, v) -> costs.between(v, u), coordinates, geometric, true)
        : this;
  }

  @Override
  public CompleteGraph undirected() {
    return directed
        ? new CompleteGraph(
            labels,
            (u, v) -> Math.min(costs.between(u, v), costs.between(v, u)),
            coordinates,
            geometric)
        : this;
  }

  /** Points joined by straight lines. */
  public static CompleteGraph euclidean(Labels labels, Coordinates points) {
    return new CompleteGraph(labels, points::distance, points, true);
  }

  public boolean isGeometric() {
    return geometric;
  }

  @Override
  public Labels labels() {
    return labels;
  }

  @Override
  public long edgeCount() {
    return (long) labels.size() * (labels.size() - 1) / (directed ? 1 : 2);
  }

  @Override
  public Optional<Coordinates> coordinates() {
    return Optional.ofNullable(coordinates);
  }

  @Override
  public int degree(int vertex) {
    return labels.size() - 1;
  }

  @Override
  public int neighbor(int vertex, int i) {
    return i < vertex ? i : i + 1;
  }

  @Override
  public double cost(int vertex, int i) {
    return costs.between(vertex, neighbor(vertex, i));
  }

  @Override
  public int edgeTo(int vertex, int other) {
    if (other == vertex || other < 0 || other >= labels.size()) {
      return -1;
    }
    return other < vertex ? other : other - 1;
  }

  /** The cost between two different vertices, unchecked. */
  public double between(int u, int v) {
    return costs.between(u, v);
  }

  @Override
  public CompleteGraph mapCosts(DoubleUnaryOperator change) {
    return new CompleteGraph(
        labels,
        (u, v) -> change.applyAsDouble(costs.between(u, v)),
        coordinates,
        geometric,
        directed);
  }

  @Override
  public SparseGraph listed() {
    InputException.require(
        edgeCount() <= Limits.EDGES,
        "this needs a list of the graph's " + edgeCount() + " edges; the limit is " + Limits.EDGES);
    int[] sources = new int[(int) edgeCount()];
    int[] targets = new int[sources.length];
    double[] listed = new double[sources.length];
    int edge = 0;
    for (int u = 0; u < labels.size(); u++) {
      for (int i = directed ? 0 : u; i < degree(u); i++) {
        sources[edge] = u;
        targets[edge] = neighbor(u, i);
        listed[edge++] = cost(u, i);
      }
    }
    return new Topology(labels, sources, targets, coordinates, directed).withCosts(listed);
  }
}
