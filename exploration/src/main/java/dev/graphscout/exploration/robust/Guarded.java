package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.prediction.provider.Expectations;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Follows A while it has credit, and NN while NN has budget. The names are those of
 * docs/guarded.md.
 */
final class Guarded extends AbstractScheme {
  // The most credit that can be saved, in allowances, and what each side step takes off the
  // allowance, in mean l.
  private static final double SAVINGS = 4;
  private static final double PENALTY = 3;

  // The allowance for taking a tour up again is this share of the other, less what a small graph
  // gets.
  private static final double RESUMING_SHARE = 0.2;
  private static final double SMALL_ALLOWANCE = 7;

  // The size that is assumed of a sparse graph until more is seen, if the prediction does not tell.
  private static final int UNKNOWN_SIZE = 400;
  private static final int SPARSE_DEGREE = 8;

  private final int expectedVertices;
  private final @Nullable TourSuccessor successor;
  private @Nullable DriftDetector detector;
  private Trust trust;
  private double credit;
  private double resumingCredit;
  private double penalty;

  // L, N and P of the proof, and the two parts of LB.
  private double sumOfNearest;
  private double spentAside;
  private double boundOnA;
  private double sumOfCheapest;
  private double farthestNearest;
  private int u = KnownGraph.NONE;

  // The distance to u when it was last measured, and what has been walked since.
  private double p;
  private double walked;

  Guarded(KnownGraph known, Strategy strategy, Trust trust) {
    super(known, strategy);
    this.trust = trust;
    Optional<Expectations> expectations = Follow.expectationsOf(strategy);
    expectedVertices = expectations.map(given -> given.expectedLabels().size()).orElse(0);
    successor =
        Follow.rankingOf(algorithm.run()).map(tour -> new TourSuccessor(known, tour)).orElse(null);
    if (trust.equals(Trust.HIGH)) {
      detector =
          expectations
              .flatMap(Expectations::expectedCosts)
              .map(costs -> new DriftDetector(known, costs))
              .orElse(null);
    }
  }

  @Override
  public int next() {
    if (detector != null && detector.hasDrifted()) {
      detector = null;
      trust = Trust.DEFAULT.withLambda(trust.lambda());
      credit = Math.min(credit, 0);
    }
    double l = nnCost();
    sumOfNearest += l;
    sumOfCheapest += cheapestEdge(known.position());
    farthestNearest = Math.max(farthestNearest, l);
    if (!known.isFrontier(u)) {
      u = target();
      boundOnA += measure();
    }
    double a = trust.allowance(size());
    double allowance =
        Math.min(Math.max(0, a - penalty) * meanNearest(), Trust.ALLOWANCE_LIMIT * lowerBound());
    double edge = known.costBetween(known.position(), u);
    double earned =
        Math.max(
            trust.rate(size()) * l, isOnward(edge) ? Math.min(edge, Trust.HIGHEST_RATE * l) : 0);
    if (u == known.nearest() || isWithin(credit + earned + allowance, edge)) {
      credit = Math.min(credit + earned - known.distance(u), SAVINGS * a * meanNearest());
      penalty = Math.max(0, penalty - 1);
      return go();
    }
    double budget = trust.lambda() * Math.max(lowerBound(), boundOnA) - spentAside;
    if (l > budget) {
      return go();
    }
    credit += trust.drip() * l;
    penalty = Math.min(a, penalty + PENALTY);
    return stepAside(l, a, budget);
  }

  /** Takes a tour up at the position if that is cheap enough, and NN's step otherwise. */
  private int stepAside(double l, double a, double budget) {
    double allowance =
        Math.min(
            RESUMING_SHARE * Math.max(0, a - SMALL_ALLOWANCE) * meanNearest(),
            Trust.RESUMING_LIMIT * lowerBound());
    double funds = resumingCredit + Trust.RESUMING_RATE * l;
    Reach resumed =
        successor == null || a == 0
            ? null
            : successor.within(Math.min(budget, funds + allowance)).orElse(null);
    double cost = resumed == null ? l : resumed.distance();
    spentAside += cost;
    walked += cost;
    if (resumed == null) {
      return nn();
    }
    resumingCredit = Math.min(funds - cost, SAVINGS * allowance);
    return aside(resumed.vertex());
  }

  @Override
  void forgetTarget() {
    u = KnownGraph.NONE;
  }

  private double lowerBound() {
    return Math.max(sumOfCheapest, 2 * farthestNearest);
  }

  private double meanNearest() {
    return sumOfNearest / known.exploredCount();
  }

  /**
   * The n of the rule. A searcher that sees every known vertex from where it stands is likely in a
   * complete graph.
   */
  private int size() {
    int seen = known.exploredCount() + known.frontierSize();
    boolean complete = seen > SPARSE_DEGREE && known.degree(known.position()) == seen - 1;
    return Math.max(seen, expectedVertices > 0 || complete ? expectedVertices : UNKNOWN_SIZE);
  }

  /**
   * Whether the target lies one edge of a sparse graph ahead, so that going there retraces nothing.
   */
  private boolean isOnward(double edge) {
    return trust.patience() > 0
        && edge < Double.POSITIVE_INFINITY
        && known.degree(known.position()) <= SPARSE_DEGREE;
  }

  /** A far target is not measured again at each step, which would take a long search every time. */
  private boolean isWithin(double room, double edge) {
    return (p <= room + walked / 4 || edge <= room) && measure() <= room;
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
