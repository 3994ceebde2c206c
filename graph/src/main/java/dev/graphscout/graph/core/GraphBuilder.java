package dev.graphscout.graph.core;

import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Collects edges in any order. Vertices are indexed as they first appear. Use it once. */
public final class GraphBuilder {
  private final Labels labels;
  private final IntArrayList from = new IntArrayList();
  private final IntArrayList to = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private boolean built;

  /** Starts with these vertices, and takes their labels over. */
  @Internal
  public GraphBuilder(Labels labels) {
    this.labels = labels;
  }

  /** The index of {@code label}, which is added if new. */
  public int vertex(String label) {
    requireOpen();
    return labels.intern(label);
  }

  /** Adds an edge, and its ends if they are new. */
  public GraphBuilder edge(String source, String target, double cost) {
    return edge(vertex(source), vertex(target), cost);
  }

  /** Adds an edge between two indices that {@link #vertex} gave. */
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

  /** The graph, without loops and with the cheapest of parallel edges. */
  public Graph build() {
    return build(Merge.MIN, null, note -> {});
  }

  @Internal
  public SparseGraph build(Merge merge, @Nullable Coordinates coordinates, Consumer<String> notes) {
    built = true;
    EdgeNumbers numbers = EdgeNumbers.of(labels.size(), from.elements(), to.elements(), to.size());
    numbers.note(merge).ifPresent(notes);
    return new Topology(labels, numbers.sources(), numbers.targets(), coordinates)
        .withCosts(merge.apply(costs.elements(), numbers.edgeOf(), numbers.sources().length));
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
