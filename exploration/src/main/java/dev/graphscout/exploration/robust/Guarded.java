package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;

/**
 * Follows A while it has credit, and NN while NN has budget. The names are those of
 * docs/guarded.md.
 */
final class Guarded extends AbstractScheme {
  private final Trust trust;
  private double credit;
  // L, N and P of the proof, and the two parts of LB.
  private double sumOfNearest;
  private double spentByNn;
  private double boundOnA;
  private double sumOfCheapest;
  private double farthestNearest;
  private int u = KnownGraph.NONE;
  // The distance to u when it was last measured, and what NN has walked since.
  private double p;
  private double walked;

  Guarded(KnownGraph known, Strategy algorithm, Trust trust) {
    super(known, algorithm);
    this.trust = trust;
  }

  @Override
  public int next() {
    double l = nnCost();
    sumOfNearest += l;
    sumOfCheapest += cheapestEdge(known.position());
    farthestNearest = Math.max(farthestNearest, l);
    double lowerBound = Math.max(sumOfCheapest, 2 * farthestNearest);
    double allowance =
        Math.min(
            trust.allowance() * sumOfNearest / known.exploredCount(),
            Trust.ALLOWANCE_LIMIT * lowerBound);
    if (!known.isFrontier(u)) {
      u = target();
      boundOnA += measure();
    }
    double earned = trust.rate() * l;
    if (u == known.nearest() || isWithin(credit + earned + allowance)) {
      credit += earned - known.distance(u);
      return go();
    }
    if (spentByNn + l > trust.lambda() * Math.max(lowerBound, boundOnA)) {
      return go();
    }
    spentByNn += l;
    walked += l;
    credit += trust.drip() * l;
    return nn();
  }

  /** A far target is not measured again at each step, which would take a long search every time. */
  private boolean isWithin(double room) {
    boolean mayBe = p <= room + walked / 4 || known.costBetween(known.position(), u) <= room;
    return mayBe && measure() <= room;
  }

  private double measure() {
    walked = 0;
    p = known.distance(u);
    return p;
  }

  private double cheapestEdge(int vertex) {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0, degree = known.degree(vertex); i < degree; i++) {
      least = Math.min(least, known.cost(vertex, i));
    }
    return least;
  }
}
