package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.VertexMapping;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Walks a spanning tree in depth-first preorder, cheapest revealed child edge first. */
public final class TreePredictor implements Predictor {
  private final KnownGraph known;
  private final VertexMapping mapping;
  private final int[] parents;
  private final IntArrayList stack = new IntArrayList();
  private final MinHeap children = new MinHeap();

  /** Follows the tree in which {@code parents} gives each index of {@code labels} its parent. */
  public TreePredictor(KnownGraph known, Labels labels, int[] parents) {
    requireUndirected(known.isDirected());
    this.known = known;
    this.parents = parents;
    mapping = new VertexMapping(known, labels);
  }

  /** Refuses a tree for a directed graph. */
  public static void requireUndirected(boolean directed) {
    InputException.require(
        !directed,
        "a tree is walked there and back, so it is not defined on a directed graph; use a tour");
  }

  /** A provider of a tree as it is given. */
  public static PredictionProvider provider(Labels labels, int[] parents) {
    return new SimpleProvider("tree", labels, known -> new TreePredictor(known, labels, parents));
  }

  @Override
  public int next() {
    mapping.catchUp(sighted -> {}, this::pushChildren);
    while (!stack.isEmpty() && !known.isFrontier(stack.topInt())) {
      stack.popInt();
    }
    return stack.isEmpty() ? KnownGraph.NONE : stack.topInt();
  }

  private void pushChildren(int vertex) {
    int u = mapping.inModel(vertex);
    for (int i = 0; u >= 0 && i < known.degree(vertex); i++) {
      int child = known.neighbor(vertex, i);
      int v = mapping.inModel(child);
      if (v >= 0 && (parents[v] == u || parents[u] == v) && known.isFrontier(child)) {
        children.push(-known.cost(vertex, i), -child);
      }
    }
    while (!children.isEmpty()) {
      stack.push(-children.pop());
    }
  }
}
