package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Vertices and numbered edges without costs: what all samples of one graph share. Vertices and
 * edges both count from 0, and an edge's number is its place in each sample's array of costs. There
 * are no loops and no parallel edges. A topology is immutable, so threads may share it.
 *
 * @see dev.graphscout.graph.samples.CostSamples#topology()
 */
public final class Topology {
  private final Labels labels;
  private final int[] sources;
  private final int[] targets;
  private final @Nullable Coordinates coordinates;
  private final int[] first;
  private final int[] heads;
  private final int[] edges;

  /** Takes over the arrays, which must hold no loop and no pair twice. */
  @Internal
  public Topology(Labels labels, int[] sources, int[] targets, @Nullable Coordinates coordinates) {
    this.labels = labels;
    this.sources = sources;
    this.targets = targets;
    this.coordinates = coordinates;
    int n = labels.size();
    first = new int[n + 1];
    for (int edge = 0; edge < sources.length; edge++) {
      first[sources[edge] + 1]++;
      first[targets[edge] + 1]++;
    }
    for (int v = 0; v < n; v++) {
      first[v + 1] += first[v];
    }
    int[] unsorted = new int[first[n]];
    int[] next = first.clone();
    for (int edge = 0; edge < sources.length; edge++) {
      unsorted[next[sources[edge]]++] = edge;
      unsorted[next[targets[edge]]++] = edge;
    }
    // Handing each vertex's edges to their far ends, vertex by vertex, sorts every list.
    heads = new int[first[n]];
    edges = new int[first[n]];
    next = first.clone();
    for (int v = 0; v < n; v++) {
      for (int arc = first[v]; arc < first[v + 1]; arc++) {
        int edge = unsorted[arc];
        int slot = next[sources[edge] + targets[edge] - v]++;
        heads[slot] = v;
        edges[slot] = edge;
      }
    }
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
   * Gives one end of an edge. Edges are undirected, so it means nothing which end this is.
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
   * Finds the edge between two vertices, in O(log degree) time. Their order does not matter.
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
    return new Topology(labels, sources, targets, places);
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
            coordinates)
        .withCosts(Arrays.stream(open).mapToDouble(edge -> costs[edge]).toArray());
  }
}
