package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Blocking, with its recursion on an explicit stack.
 *
 * <p>A vertex's cheapest boundary edge blocks its dearer ones, so an explored vertex stands for
 * that one edge here. The sets released(y) are never built. Instead, an edge found unblocked is
 * filed with the topmost visit that released it, and is looked at again only when the searcher
 * explores a vertex that could change the verdict.
 */
final class Blocking implements Strategy.Run {
  private final KnownGraph known;
  private final Blockers blockers;
  private final IntArrayList visits = new IntArrayList();
  private final IntColumn onStack = new IntColumn(0);
  // The unblocked part of released(y), by frontier end and then by explored end.
  private final Int2ObjectOpenHashMap<MinHeap> released = new Int2ObjectOpenHashMap<>();
  private final IntColumn filedWith = new IntColumn(KnownGraph.NONE);
  // Who must be looked at again when a frontier vertex is explored, with their versions then.
  private final IntListPool watchers = new IntListPool();
  private final IntColumn versions = new IntColumn(0);
  private final IntArrayList changed = new IntArrayList();
  // Vertices without a verdict, dearest edge first: a visit cannot release edges cheaper than its
  // own.
  private final MinHeap undecided = new MinHeap();
  private final IntColumn isUndecided = new IntColumn(0);

  Blocking(KnownGraph known, double delta) {
    this.known = known;
    blockers = new Blockers(known, delta);
  }

  @Override
  public int next() {
    begin(known.position());
    while (true) {
      int y = visits.topInt();
      int v = known.cheapestBoundary(y);
      if (v == KnownGraph.NONE || blockers.find(y) != KnownGraph.NONE) {
        v = firstReleased(y);
      }
      if (v != KnownGraph.NONE) {
        return v;
      }
      released.remove(y);
      onStack.set(visits.popInt(), 0);
    }
  }

  private void begin(int y) {
    blockers.reveal(y);
    visits.push(y);
    onStack.set(y, 1);
    changed.add(y);
    for (int entry = watchers.first(y); entry != IntListPool.END; entry = watchers.next(entry)) {
      if (versions.get(watchers.value(entry)) == watchers.tag(entry)) {
        forget(watchers.value(entry));
        changed.add(watchers.value(entry));
      }
    }
    watchers.clear(y);
  }

  private void forget(int u) {
    versions.set(u, versions.get(u) + 1);
    filedWith.set(u, KnownGraph.NONE);
    isUndecided.set(u, 0);
  }

  private void watch(int u, int frontier) {
    watchers.add(frontier, u, versions.get(u));
  }

  private int firstReleased(int y) {
    while (!changed.isEmpty()) {
      int u = changed.popInt();
      forget(u);
      if (known.cheapestBoundary(u) != KnownGraph.NONE) {
        watch(u, known.cheapestBoundary(u));
        isUndecided.set(u, 1);
        undecided.push(-blockers.cost(u), u);
      }
    }
    while (-undecided.topKey() > blockers.cheapestEntry(y)) {
      int u = undecided.pop();
      if (isUndecided.get(u) == 1) {
        decide(u, y);
      }
    }
    MinHeap edges = released.get(y);
    while (edges != null && !edges.isEmpty()) {
      int v = (int) edges.topKey();
      int u = edges.pop();
      if (filedWith.get(u) == y && known.cheapestBoundary(u) == v) {
        // A vertex near u may have got a cheaper edge from afar, which no watcher sees.
        int blocker = blockers.find(u);
        if (blocker == KnownGraph.NONE) {
          changed.add(u);
          return v;
        }
        forget(u);
        watch(u, blocker);
      }
    }
    return KnownGraph.NONE;
  }

  private void decide(int u, int top) {
    forget(u);
    if (blockers.isCheapest(u) && blockers.wasBlocked(u, top)) {
      // This spares a search around u, so the verdict holds only for this step.
      file(u, top);
      changed.add(u);
      return;
    }
    int blocker = blockers.search(u);
    if (blocker != KnownGraph.NONE) {
      watch(u, blocker);
      return;
    }
    int[] around = blockers.lastSearched();
    IntArrayList candidates = new IntArrayList();
    for (int v : around) {
      if (known.isFrontier(v)) {
        watch(u, v);
      } else if (onStack.get(v) == 1) {
        candidates.add(v);
      }
    }
    candidates.sort((a, b) -> Integer.compare(blockers.time(b), blockers.time(a)));
    for (int i = 0; i < candidates.size() && filedWith.get(u) == KnownGraph.NONE; i++) {
      if (blockers.wasBlocked(u, candidates.getInt(i))) {
        file(u, candidates.getInt(i));
      }
    }
  }

  private void file(int u, int y) {
    filedWith.set(u, y);
    released.computeIfAbsent(y, (int key) -> new MinHeap()).push(known.cheapestBoundary(u), u);
  }
}
