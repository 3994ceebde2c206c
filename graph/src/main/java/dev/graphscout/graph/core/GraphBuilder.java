package dev.graphscout.graph.core;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Collects the edges of one {@link Graph}, in any order. Vertices are indexed from 0 as they first
 * appear. Get a builder from {@link Graph#builder} or {@link Graph#directedBuilder}; it is not
 * thread-safe.
 *
 * <pre>{@code
 * GraphBuilder builder = Graph.builder();
 * int depot = builder.vertex("depot"); // index 0, the default start
 * builder.edge(depot, builder.vertex("mill"), 4);
 * Graph graph = builder.edge("mill", "quay", 2.5).build();
 * }</pre>
 */
public final class GraphBuilder {
  private final Labels labels;
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final boolean directed;
  private boolean built;

  /** Starts with these vertices, and takes their labels over. */
  @Internal
  public GraphBuilder(Labels labels, boolean directed) {
    this.labels = labels;
    this.directed = directed;
  }

  /**
   * Finds a vertex, and adds it if it is new. Takes expected amortised constant time.
   *
   * @param label the vertex's name, which is compared exactly
   * @return its index
   * @throws InputException if a new vertex would exceed the limit of 50 million
   * @throws IllegalStateException if the graph has been built
   */
  public int vertex(String label) {
    requireOpen();
    return labels.intern(label);
  }

  /**
   * Adds an edge, and its ends if they are new, the source first.
   *
   * @param source the label of one end; an arc leaves it
   * @param target the label of the other end
   * @param cost from 0 to 1e100, in the same unit for all edges
   * @return this builder
   * @throws InputException if the cost is NaN or out of range, or the graph would exceed 50 million
   *     vertices or 250 million edges
   * @throws IllegalStateException if the graph has been built
   */
  public GraphBuilder edge(String source, String target, double cost) {
    return edge(vertex(source), vertex(target), cost);
  }

  /**
   * Adds an edge between two vertices that are there already.
   *
   * @param source an index that {@link #vertex} gave
   * @param target another such index
   * @param cost from 0 to 1e100, in the same unit for all edges
   * @return this builder
   * @throws InputException if the cost is NaN or out of range, or the graph would exceed 250
   *     million edges
   * @throws IndexOutOfBoundsException if an end is no vertex
   * @throws IllegalStateException if the graph has been built
   */
  public GraphBuilder edge(int source, int target, double cost) {
    requireOpen();
    if (!Limits.isCost(cost)) {
      throw new InputException("a cost must lie between 0 and 1e100, not " + cost);
    }
    if (from.size() == Limits.EDGES) {
      throw new InputException("there are more than " + Limits.EDGES + " edges, the limit");
    }
    Objects.checkIndex(source, labels.size());
    Objects.checkIndex(target, labels.size());
    from.add(source);
    to.add(target);
    costs.add(cost + 0.0);
    return this;
  }

  /**
   * Builds the graph, in O(V + E) time. It drops loops, and keeps the cheapest of parallel edges.
   * Nothing can be added afterwards.
   *
   * @return the graph, which is not checked for being connected
   */
  public Graph build() {
    return build(null);
  }

  @Internal
  public SparseGraph build(@Nullable Coordinates coordinates) {
    built = true;
    EdgeNumbers numbers =
        EdgeNumbers.of(labels.size(), from.elements(), to.elements(), to.size(), directed);

    return new Topology(labels, numbers.sources(), numbers.targets(), coordinates, directed)
        .withCosts(Merge.MIN.apply(costs.elements(), numbers.edgeOf(), numbers.sources().length));
  }

  @Internal
  public String label(int vertex) {
    return labels.get(vertex);
  }

  @Internal
  public int vertexCount() {
    return labels.size();
  }

  private void requireOpen() {
    if (built) {
      throw new IllegalStateException("this builder's graph has been built");
    }
  }
}
