package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.DriftDetector;
import dev.graphscout.prediction.provider.OneWayShare;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Follows A while it has credit, and NN while NN has budget. The names are those of
 * docs/guarded.md.
 */
final class Guarded extends AbstractScheme {
  private static final double ALLOWANCE = 0.5;
  private static final int UNKNOWN_SIZE = 100;
  private static final int NEARBY = 12;
  private static final double ONE_WAY_RATE = 0.45;

  // The share of L above which T is a trail, how fast b rises from there, and its most.
  private static final double TRAIL = 0.35;
  private static final double BIAS_SLOPE = 8;
  private static final double MOST_BIAS = 0.9;

  // Steps to a tour's successor may owe one m for so many vertices.
  private static final double VERTICES_PER_DEBT = 150;

  private final Trust trust;
  private final int expectedVertices;
  private final @Nullable DriftDetector detector;
  private final @Nullable TourSuccessor successor;
  private final WalkStatistics walk;
  private final OneWayShare oneWay;

  private int askedAt = KnownGraph.NONE;
  private Accounts accounts = new Accounts();
  private Accounts beforeLastStep = accounts;

  /** All that the choice of a step changes. */
  private static final class Accounts {
    int target = KnownGraph.NONE;
    double credit;
    double allowance = ALLOWANCE;
    double debt;
    // T, N and P, and what is left of the cap, apart from its multiple of LB.
    double trail;
    double spentAside;
    double boundOnA;
    double spare;

    Accounts copy() {
      Accounts copy = new Accounts();
      copy.target = target;
      copy.credit = credit;
      copy.allowance = allowance;
      copy.debt = debt;
      copy.trail = trail;
      copy.spentAside = spentAside;
      copy.boundOnA = boundOnA;
      copy.spare = spare;
      return copy;
    }
  }

  Guarded(KnownGraph known, Strategy strategy, Trust trust) {
    super(known, strategy);
    this.trust = trust;
    walk = new WalkStatistics(known);
    oneWay = new OneWayShare(known);
    int labels =
        Follow.expectationsOf(strategy).map(given -> given.expectedLabels().size()).orElse(0);
    expectedVertices = labels > 0 ? labels : UNKNOWN_SIZE;
    detector =
        Follow.expectationsOf(strategy)
            .filter(
                given -> trust.givesCredit() && Robust.mayBeChecked(strategy, known.isDirected()))
            .flatMap(given -> DriftDetector.of(known, given))
            .orElse(null);
    successor =
        Follow.rankingOf(algorithm.run()).map(tour -> new TourSuccessor(known, tour)).orElse(null);
  }

  @Override
  int choose() {
    double l = nnCost();
    takeStock(l);
    boolean checked = detector != null && detector.agrees();
    int u = target();
    boolean named = u != accounts.target;
    if (named) {
      accounts.target = u;
      accounts.boundOnA += known.distance(u);
    }
    double s = trust.sideWeight();
    double room = accounts.spare + s * l + trust.cap() * walk.lowerBound();
    double rate = rate(checked);
    double earned = Math.max(rate * l, walk.cheapestEdge(u));
    double funds =
        accounts.credit + earned + accounts.allowance * Math.sqrt(size()) * walk.meanNearest();
    double p = named || checked ? known.distance(u) : distanceIfNearby(u, funds);
    boolean paid = trust.givesCredit() && (checked || p <= funds);
    if (u == known.nearest() || (paid && p <= room)) {
      accounts.credit += checked ? Math.max(0, earned - p) : earned - p;
      accounts.trail += earned - rate * l;
      accounts.spare += s * l - p;
      return go();
    }
    double budget =
        trust.lambda() * Math.max(walk.lowerBound(), accounts.boundOnA) - accounts.spentAside;
    if (l > budget) {
      return go();
    }
    // Early on, the cap alone may hold up a good step, which says nothing against A.
    if (!paid) {
      accounts.credit = 0;
      accounts.allowance = 0;
    }
    int v = trust.givesCredit() ? sideStep(l, Math.min(budget, room / s)) : nn();
    double d = known.distance(v);
    accounts.spentAside += d;
    accounts.spare += s * (l - d);
    return v;
  }

  /** A live session may ask again before it has moved. Then the last step was never taken. */
  private void takeStock(double l) {
    if (walk.hasNewVertex()) {
      walk.add(l);
      if (detector != null) {
        detector.look();
      }
    } else if (askedAt == known.position()) {
      accounts = beforeLastStep;
    }
    askedAt = known.position();
    beforeLastStep = accounts.copy();
  }

  /** A checked model needs no higher rate, and one whose world is gone has lost it. */
  private double rate(boolean checked) {
    return detector != null && (checked || detector.hasDrifted())
        ? defaultRate()
        : Math.max(defaultRate(), trust.rate());
  }

  /** Among one-way streets, NN pays more above the l of a good tour for what it leaves behind. */
  private double defaultRate() {
    return Trust.DEFAULT.rate() + ONE_WAY_RATE * oneWay.get();
  }

  /** Chooses the nearest vertex, or a better one within a limit. */
  private int sideStep(double l, double limit) {
    if (accounts.trail > TRAIL * walk.sumOfNearest()) {
      return awayFromStart(l, limit);
    }
    int v = successor == null ? KnownGraph.NONE : successor.next();
    double earned = defaultRate() * l;
    double funds = earned + size() / VERTICES_PER_DEBT * walk.meanNearest() - accounts.debt;
    double d =
        known.isFrontier(v)
            ? distanceIfNearby(v, Math.min(limit, funds))
            : Double.POSITIVE_INFINITY;
    if (Double.isInfinite(d)) {
      return nn();
    }
    accounts.debt = Math.max(0, accounts.debt + d - earned);
    return choose(v, Mover.ALGORITHM);
  }

  /** A has left a trail of vertices behind, which the way home will pass in any case. */
  private int awayFromStart(double l, double limit) {
    double b = Math.min(MOST_BIAS, BIAS_SLOPE * (accounts.trail / walk.sumOfNearest() - TRAIL));
    // If h were the true distance from the start, no farther vertex could beat the nearest.
    return known.nearest(NEARBY, Math.min(limit, l * (1 + b) / (1 - b))).stream()
        .min(Comparator.comparingDouble(v -> v.distance() - b * walk.fromStart(v.vertex())))
        .map(v -> choose(v.vertex(), Mover.NN))
        .orElseGet(this::nn);
  }

  /** Infinity for a vertex that is not nearby, since measuring it at each step would take long. */
  private double distanceIfNearby(int vertex, double radius) {
    if (vertex == known.nearest()) {
      return nnCost();
    }
    return (radius < nnCost() ? List.<Reach>of() : known.nearest(NEARBY, radius))
        .stream()
            .filter(reach -> reach.vertex() == vertex)
            .mapToDouble(Reach::distance)
            .findFirst()
            .orElse(Double.POSITIVE_INFINITY);
  }

  /** The n of the rule. */
  private int size() {
    return Math.max(expectedVertices, known.exploredCount() + known.frontierSize());
  }

  @Override
  void changed(Disturbance disturbance) {
    for (Disturbance.Edge edge : disturbance.edges()) {
      walk.see(edge.u(), edge.v(), edge.cost());
      if (!known.isDirected()) {
        walk.see(edge.v(), edge.u(), edge.cost());
      }
    }
  }
}
