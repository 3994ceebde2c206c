package dev.graphscout.exploration.strategy;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.IntPredicate;

/** The preorder of a Prim tree on explored vertices, with children in the order they were added. */
final class PrimOrder {
  private static final int OUTSIDE = -1;

  private final KnownGraph known;
  private final MinHeap heap = new MinHeap();
  private final DoubleColumn keys = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final IntColumn parents = new IntColumn(OUTSIDE);
  // When each vertex joined the tree.
  private final IntColumn places = new IntColumn(OUTSIDE);
  private final IntArrayList added = new IntArrayList();

  PrimOrder(KnownGraph known) {
    this.known = known;
  }

  /** Sorts some vertices of a component by their preorder in the tree grown from {@code root}. */
  int[] sorted(int[] vertices, int root, IntPredicate inComponent) {
    if (vertices.length < 2) {
      return vertices;
    }
    grow(root, inComponent);
    int[] sizes = new int[added.size()];
    for (int k = sizes.length - 1; k > 0; k--) {
      sizes[parentPlace(k)] += sizes[k] + 1;
    }
    int[] ranks = new int[sizes.length];
    int[] handedOut = new int[sizes.length];
    for (int k = 1; k < sizes.length; k++) {
      ranks[k] = ranks[parentPlace(k)] + 1 + handedOut[parentPlace(k)];
      handedOut[parentPlace(k)] += sizes[k] + 1;
    }
    IntArrays.quickSort(
        vertices, (a, b) -> Integer.compare(ranks[places.get(a)], ranks[places.get(b)]));
    while (!added.isEmpty()) {
      keys.set(added.topInt(), Double.POSITIVE_INFINITY);
      places.set(added.popInt(), OUTSIDE);
    }
    return vertices;
  }

  private int parentPlace(int place) {
    return places.get(parents.get(added.getInt(place)));
  }

  private void grow(int root, IntPredicate inComponent) {
    heap.push(0, root);
    while (!heap.isEmpty()) {
      int v = heap.pop();
      if (places.get(v) != OUTSIDE) {
        continue;
      }
      places.set(v, added.size());
      added.add(v);
      for (int i = 0, degree = known.degree(v); i < degree; i++) {
        int w = known.neighbor(v, i);
        if (inComponent.test(w) && places.get(w) == OUTSIDE) {
          double cost = known.cost(v, i);
          if (cost < keys.get(w)) {
            keys.set(w, cost);
            parents.set(w, v);
            heap.push(cost, w);
          } else if (cost == keys.get(w) && v < parents.get(w)) {
            parents.set(w, v);
          }
        }
      }
    }
  }
}
