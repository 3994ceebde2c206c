package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vertices and numbered edges without costs: what all samples of one graph share. Vertices and
 * edges both count from 0, and an edge's number is its place in each sample's array of costs. There
 * are no loops and no parallel edges; in a directed topology, the two directions of a pair are two
 * edges. A topology is immutable, so threads may share it.
 *
 * @see dev.graphscout.graph.samples.CostSamples#topology()
 */
public final class Topology {
  private final Labels labels;
  private final int[] sources;
  private final int[] targets;
  private final @Nullable Coordinates coordinates;
  private final boolean directed;
  private final int[] first;
  private final int[] heads;
  private final int[] edges;

  /** An undirected topology. */
  @Internal
  public Topology(Labels labels, int[] sources, int[] targets, @Nullable Coordinates coordinates) {
    this(labels, sources, targets, coordinates, false);
  }

  /** Takes over the arrays, which must hold no loop and no edge twice. */
  @Internal
  public Topology(
      Labels labels,
      int[] sources,
      int[] targets,
      @Nullable Coordinates coordinates,
      boolean directed) {
    this.labels = labels;
    this.sources = sources;
    this.targets = targets;
    this.coordinates = coordinates == null ? null : coordinates.guessed(sources, targets);
    this.directed = directed;
    first = offsets(sources, targets);
    int[] firstInto = directed ? offsets(targets, sources) : first;
    int n = labels.size();
    int[] into = new int[first[n]];
    int[] next = firstInto.clone();
    for (int edge = 0; edge < sources.length; edge++) {
      into[next[targets[edge]]++] = edge;
      if (!directed) {
        into[next[sources[edge]]++] = edge;
      }
    }
    // Handing the edges into each vertex to their far ends, vertex by vertex, sorts every list.
    heads = new int[first[n]];
    edges = new int[first[n]];
    next = first.clone();
    for (int v = 0; v < n; v++) {
      for (int arc = firstInto[v]; arc < firstInto[v + 1]; arc++) {
        int edge = into[arc];
        int slot = next[sources[edge] + targets[edge] - v]++;
        heads[slot] = v;
        edges[slot] = edge;
      }
    }
  }

  private Topology(Topology same, @Nullable Coordinates places) {
    labels = same.labels;
    sources = same.sources;
    targets = same.targets;
    coordinates = places == null ? null : places.guessed(sources, targets);
    directed = same.directed;
    first = same.first;
    heads = same.heads;
    edges = same.edges;
  }

  /** Where each vertex's list begins, if an arc is listed at its near end and an edge at both. */
  private int[] offsets(int[] near, int[] far) {
    int[] offsets = new int[labels.size() + 1];
    for (int edge = 0; edge < near.length; edge++) {
      offsets[near[edge] + 1]++;
      offsets[far[edge] + 1] += directed ? 0 : 1;
    }
    for (int v = 0; v < labels.size(); v++) {
      offsets[v + 1] += offsets[v];
    }
    return offsets;
  }

  /**
   * Tells whether each edge leads from its source to its target only.
   *
   * @return true if the edges are arcs
   */
  public boolean isDirected() {
    return directed;
  }

  /**
   * Gives the vertices' names.
   *
   * @return one label for each vertex
   */
  public Labels labels() {
    return labels;
  }

  /**
   * Counts the vertices.
   *
   * @return the number of vertices
   */
  public int vertexCount() {
    return labels.size();
  }

  /**
   * Counts the edges, whether or not a sample closes them.
   *
   * @return the length of each sample's array of costs
   */
  public int edgeCount() {
    return sources.length;
  }

  /**
   * Gives the vertex that an arc leaves, or either end of an undirected edge.
   *
   * @param edge from 0 to {@code edgeCount() - 1}
   * @return a vertex's index
   * @throws IndexOutOfBoundsException if there is no such edge
   */
  public int source(int edge) {
    return sources[edge];
  }

  /**
   * Gives the end of an edge that {@link #source} does not.
   *
   * @param edge from 0 to {@code edgeCount() - 1}
   * @return a vertex's index
   * @throws IndexOutOfBoundsException if there is no such edge
   */
  public int target(int edge) {
    return targets[edge];
  }

  @Internal
  public Optional<Coordinates> coordinates() {
    return Optional.ofNullable(coordinates);
  }

  @Internal
  public int degree(int vertex) {
    return first[vertex + 1] - first[vertex];
  }

  @Internal
  public int neighbor(int vertex, int i) {
    return heads[first[vertex] + i];
  }

  /** The number of edge {@code i} of {@code vertex}. */
  @Internal
  public int edge(int vertex, int i) {
    return edges[first[vertex] + i];
  }

  /**
   * Finds the edge from one vertex to another, in O(log degree) time. Their order matters only in a
   * directed topology.
   *
   * @param u an index from 0 to {@code vertexCount() - 1}
   * @param v another such index
   * @return the edge's number, or -1 if they are not joined
   */
  public int edgeBetween(int u, int v) {
    int arc = Arrays.binarySearch(heads, first[u], first[u + 1], v);
    return arc < 0 ? -1 : edges[arc];
  }

  /** The same edges, with the vertices at other places or at none. */
  @Internal
  public Topology at(@Nullable Coordinates places) {
    return new Topology(this, places);
  }

  /** Every arc turned round, under its old number. */
  @Internal
  public Topology reversed() {
    return directed ? new Topology(labels, targets, sources, coordinates, true) : this;
  }

  /** Numbers the pairs of vertices that are joined in either direction. */
  @Internal
  public EdgeNumbers pairs() {
    return EdgeNumbers.of(labels.size(), sources, targets, sources.length, false);
  }

  /** The graph with these costs, by edge number. It takes over the array. */
  @Internal
  public SparseGraph withCosts(double[] costs) {
    InputException.require(costs.length == sources.length, "there must be one cost for each edge");
    for (double cost : costs) {
      if (!Limits.isCost(cost)) {
        throw new InputException("a cost must lie between 0 and 1e100, and one is " + cost);
      }
    }
    return new SparseGraph(this, costs);
  }

  /** As {@link #withCosts}, without the edges whose cost is infinite. */
  @Internal
  public SparseGraph withOpenCosts(double[] costs) {
    if (Arrays.stream(costs).noneMatch(cost -> cost == Double.POSITIVE_INFINITY)) {
      return withCosts(costs);
    }
    int[] open =
        IntStream.range(0, costs.length)
            .filter(edge -> costs[edge] != Double.POSITIVE_INFINITY)
            .toArray();
    return new Topology(
            labels,
            Arrays.stream(open).map(this::source).toArray(),
            Arrays.stream(open).map(this::target).toArray(),
            coordinates,
            directed)
        .withCosts(Arrays.stream(open).mapToDouble(edge -> costs[edge]).toArray());
  }
}
