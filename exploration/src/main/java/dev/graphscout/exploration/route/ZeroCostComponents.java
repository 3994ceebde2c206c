package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;

/** The groups of explored vertices that edges of cost 0 join, which no search need cross. */
final class ZeroCostComponents {
  private final UnionFind groups = new UnionFind();
  // The frontier vertices that each group reaches for free.
  private final Int2ObjectOpenHashMap<MinHeap> exits = new Int2ObjectOpenHashMap<>();
  private final IntColumn listedBy = new IntColumn(-1);

  /** Notes a free edge between two explored vertices. */
  void join(int u, int v) {
    if (together(u, v)) {
      return;
    }
    MinHeap one = exits.remove(groups.find(u));
    MinHeap other = exits.remove(groups.find(v));
    groups.union(u, v);
    MinHeap both = one == null ? other : other == null ? one : MinHeap.merged(one, other);
    if (both != null) {
      exits.put(groups.find(u), both);
    }
  }

  /** Notes a free boundary edge. */
  void exit(int explored, int frontier) {
    if (listedBy.get(frontier) < 0 || !together(listedBy.get(frontier), explored)) {
      listedBy.set(frontier, explored);
      exits.computeIfAbsent(groups.find(explored), (int root) -> new MinHeap()).push(0, frontier);
    }
  }

  boolean together(int u, int v) {
    return groups.find(u) == groups.find(v);
  }

  /** The lowest frontier vertex at distance 0 from the position, or {@link KnownGraph#NONE}. */
  int lowestExit(KnownGraph known) {
    MinHeap heap = exits.get(groups.find(known.position()));
    while (heap != null && !heap.isEmpty() && !known.isFrontier(heap.top())) {
      heap.pop();
    }
    return heap == null || heap.isEmpty() ? KnownGraph.NONE : heap.top();
  }
}
