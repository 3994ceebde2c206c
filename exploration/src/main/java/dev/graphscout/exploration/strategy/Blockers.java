package dev.graphscout.exploration.strategy;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.search.Dijkstra;

/** Blocking's test: does a cheaper boundary edge end near an explored vertex's cheapest one? */
final class Blockers {
  private final KnownGraph known;
  private final double stretch;
  private final IntColumn times = new IntColumn(Integer.MAX_VALUE);
  // The cheapest boundary edge into a vertex: now, or just before it was explored.
  private final DoubleColumn entries = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final MinHeap boundary = new MinHeap();
  private final Dijkstra dijkstra = new Dijkstra();

  Blockers(KnownGraph known, double delta) {
    this.known = known;
    stretch = 1 + delta;
  }

  void reveal(int y) {
    times.set(y, known.exploredCount() - 1);
    for (int i = 0, degree = known.degree(y); i < degree; i++) {
      int v = known.neighbor(y, i);
      if (known.isFrontier(v) && known.cost(y, i) < entries.get(v)) {
        entries.set(v, known.cost(y, i));
        boundary.push(entries.get(v), v);
      }
    }
    while (!boundary.isEmpty() && !known.isFrontier(boundary.top())) {
      boundary.pop();
    }
  }

  int time(int vertex) {
    return times.get(vertex);
  }

  double cheapestEntry(int vertex) {
    return entries.get(vertex);
  }

  /** The cost of the cheapest boundary edge at {@code u}, which must have one. */
  double cost(int u) {
    return known.costBetween(u, known.cheapestBoundary(u));
  }

  /** Whether no boundary edge anywhere is cheaper than {@code u}'s. */
  boolean isCheapest(int u) {
    return cost(u) <= boundary.topKey();
  }

  /** The frontier end of an edge that blocks {@code u}'s, or {@link KnownGraph#NONE}. */
  int find(int u) {
    return isCheapest(u) ? KnownGraph.NONE : search(u);
  }

  /** As {@link #find}, but a failed search has always seen everything within reach. */
  int search(int u) {
    double cost = cost(u);
    dijkstra.start(u);
    for (int v; (v = dijkstra.poll()) >= 0; ) {
      double base = dijkstra.distance(v);
      for (int i = 0, degree = known.isExplored(v) ? known.degree(v) : 0; i < degree; i++) {
        double there = base + known.cost(v, i);
        int w = known.neighbor(v, i);
        // Any blocker will do, so the search need not wait until it is the nearest vertex.
        if (there <= stretch * cost
            && dijkstra.offer(w, there, v)
            && entries.get(w) < cost
            && known.isFrontier(w)) {
          return w;
        }
      }
    }
    return KnownGraph.NONE;
  }

  int[] lastSearched() {
    return dijkstra.reachedVertices();
  }

  /** Whether an edge into {@code y} blocked {@code u}'s just before {@code y} was explored. */
  boolean wasBlocked(int u, int y) {
    double reach = stretch * cost(u);
    if (time(u) >= time(y) || entries.get(y) >= cost(u)) {
      return false;
    }
    if (known.costBetween(u, y) <= reach) {
      return true;
    }
    dijkstra.start(u);
    for (int v; dijkstra.distance(y) > reach && (v = dijkstra.poll()) >= 0; ) {
      if (time(v) < time(y)) {
        dijkstra.relax(known, v, reach);
      }
    }
    return dijkstra.distance(y) <= reach;
  }
}
