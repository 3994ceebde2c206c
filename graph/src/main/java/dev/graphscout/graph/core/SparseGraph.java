package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;

/** A graph that lists its edges: a {@link Topology} and one cost for each edge. */
@Internal
public final class SparseGraph extends Graph {
  private final Topology topology;
  private final double[] costs;

  SparseGraph(Topology topology, double[] costs) {
    this.topology = topology;
    this.costs = costs;
  }

  public Topology topology() {
    return topology;
  }

  /** A copy of the costs, by edge number. */
  public double[] costs() {
    return costs.clone();
  }

  public double edgeCost(int edge) {
    return costs[edge];
  }

  @Override
  public boolean isDirected() {
    return topology.isDirected();
  }

  @Override
  public Labels labels() {
    return topology.labels();
  }

  @Override
  public long edgeCount() {
    return costs.length;
  }

  @Override
  public Optional<Coordinates> coordinates() {
    return topology.coordinates();
  }

  @Override
  public int degree(int vertex) {
    return topology.degree(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    return topology.neighbor(vertex, i);
  }

  @Override
  public double cost(int vertex, int i) {
    return costs[topology.edge(vertex, i)];
  }

  @Override
  public SparseGraph mapCosts(DoubleUnaryOperator change) {
    return topology.withCosts(Arrays.stream(costs).map(change).toArray());
  }

  @Override
  public SparseGraph listed() {
    return this;
  }

  @Override
  public SparseGraph reversed() {
    return isDirected() ? new SparseGraph(topology.reversed(), costs) : this;
  }

  @Override
  public SparseGraph asDirected() {
    if (isDirected()) {
      return this;
    }
    int[] sources = new int[2 * costs.length];
    int[] targets = new int[sources.length];
    Arrays.setAll(
        sources, arc -> arc % 2 == 0 ? topology.source(arc / 2) : topology.target(arc / 2));
    Arrays.setAll(targets, arc -> sources[arc ^ 1]);
    double[] both = new double[sources.length];
    Arrays.setAll(both, arc -> costs[arc / 2]);
    return new Topology(labels(), sources, targets, coordinates().orElse(null), true)
        .withCosts(both);
  }

  @Override
  public SparseGraph undirected() {
    if (!isDirected()) {
      return this;
    }
    EdgeNumbers pairs = topology.pairs();
    return new Topology(labels(), pairs.sources(), pairs.targets(), coordinates().orElse(null))
        .withCosts(Merge.MIN.apply(costs, pairs.edgeOf(), pairs.sources().length));
  }
}
