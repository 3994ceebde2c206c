package dev.graphscout.exploration.robust;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.core.KnownGraph;

/** What the guarded scheme measures of a walk, whoever chose its steps. */
final class WalkStatistics {
  private final KnownGraph known;
  private final DoubleColumn cheapestEdges = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final DoubleColumn fromStart = new DoubleColumn(0);
  private int measured;
  private double sumOfNearest;
  private double largestNearest;
  private double sumOfCheapest;

  WalkStatistics(KnownGraph known) {
    this.known = known;
  }

  boolean hasNewVertex() {
    return measured < known.exploredCount();
  }

  /** Takes in the new edges, and l, the distance to the nearest frontier vertex. */
  void add(double l) {
    // The scheme has no say on the way home, or while its target is out of reach.
    for (; hasNewVertex(); measured++) {
      int vertex = known.explored(measured);
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0, degree = known.degree(vertex); i < degree; i++) {
        double cost = known.cost(vertex, i);
        least = Math.min(least, cost);
        see(vertex, known.neighbor(vertex, i), cost);
      }
      sumOfCheapest += Double.isFinite(least) ? least : 0;
    }
    sumOfNearest += l;
    largestNearest = Math.max(largestNearest, l);
  }

  /** Takes in an edge, if it leads from an explored vertex to an unexplored one. */
  void see(int from, int to, double cost) {
    if (!known.isExplored(to) && known.isExplored(from) && Double.isFinite(cost)) {
      if (Double.isInfinite(cheapestEdge(to)) || fromStart(from) + cost < fromStart(to)) {
        fromStart.set(to, fromStart(from) + cost);
      }
      cheapestEdges.set(to, Math.min(cheapestEdge(to), cost));
    }
  }

  /** The cheapest edge that has been seen to a frontier vertex. */
  double cheapestEdge(int vertex) {
    return cheapestEdges.get(vertex);
  }

  /** The h of the rule: the cheapest way from the start that was seen before the first visit. */
  double fromStart(int vertex) {
    return fromStart.get(vertex);
  }

  /** L. */
  double sumOfNearest() {
    return sumOfNearest;
  }

  /** The m of the rule. */
  double meanNearest() {
    return sumOfNearest / known.exploredCount();
  }

  /** LB, which is at most OPT. */
  double lowerBound() {
    return Math.max(sumOfCheapest, 2 * largestNearest);
  }
}
