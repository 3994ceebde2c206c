package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.provider.Expectations;
import java.util.DoubleSummaryStatistics;
import org.jspecify.annotations.Nullable;

/**
 * Compares the revealed edges with those of a map or of training samples, to notice that its world
 * is gone.
 */
final class DriftDetector {
  private static final int FEWEST_COSTS = 24;
  // If costs were dealt out anew, the model would explain them twice as badly as a constant does.
  private static final double WORSE_THAN_CONSTANT = 1.3;
  // A cost is a surprise if it is off by this factor, and a surprise counts for so many steps.
  private static final double SURPRISE = Math.log(2);
  private static final int MEMORY = 10;

  private final KnownGraph known;
  private final Graph expected;
  private int edges;
  private int matched;
  // Sums and sums of squares of the logarithms of each cost, and of cost ÷ expected cost.
  private final double[] sums = new double[2];
  private final double[] squares = new double[2];
  private int sinceSurprise = MEMORY;

  DriftDetector(KnownGraph known, Graph expected) {
    this.known = known;
    this.expected = expected;
  }

  /**
   * A detector for a prediction that brings its costs, unless it was spoilt on purpose, or did not
   * beat NN on held-out samples.
   */
  static @Nullable DriftDetector of(KnownGraph known, Strategy strategy) {
    Card card = Robust.cardOf(strategy);
    Card.Validation validation = Robust.validationOf(strategy);
    if ((card != null && card.synthetic()) || (validation != null && validation.ratio() >= 1)) {
      return null;
    }
    return Follow.expectationsOf(strategy)
        .flatMap(Expectations::expectedGraph)
        .map(graph -> new DriftDetector(known, graph))
        .orElse(null);
  }

  /** Takes in the position's edges. A change of all costs by one factor is none. */
  void look() {
    int here = known.position();
    int u = expected.labels().indexOf(known.label(here));
    boolean sameEdges = u >= 0 && expected.degree(u) == known.degree(here);
    DoubleSummaryStatistics factors = new DoubleSummaryStatistics();
    for (int i = 0; i < known.degree(here); i++) {
      int v = expected.labels().indexOf(known.label(known.neighbor(here, i)));
      double usual = u < 0 || v < 0 ? Double.POSITIVE_INFINITY : expected.costBetween(u, v);
      double cost = known.cost(here, i);
      if (usual == Double.POSITIVE_INFINITY) {
        edges++;
        sameEdges = false;
      } else if (usual > 0 && cost > 0) {
        edges++;
        matched++;
        double factor = Math.log(cost / usual);
        add(0, Math.log(cost));
        add(1, factor);
        factors.accept(factor);
      } else {
        sameEdges &= cost == usual;
      }
    }
    double common = sums[1] / matched;
    boolean surprise =
        !sameEdges || factors.getMax() > common + SURPRISE || factors.getMin() < common - SURPRISE;
    sinceSurprise = surprise ? 0 : sinceSurprise + 1;
  }

  /**
   * Whether the latest vertices had just the edges that the model expects, at about their costs.
   */
  boolean agrees() {
    return sinceSurprise >= MEMORY && !hasDrifted();
  }

  /** Whether all that has been seen is another world. */
  boolean hasDrifted() {
    return 2 * matched < edges
        || (matched >= FEWEST_COSTS && scatter(1) > WORSE_THAN_CONSTANT * scatter(0) + 1e-6);
  }

  private void add(int series, double value) {
    sums[series] += value;
    squares[series] += value * value;
  }

  private double scatter(int series) {
    return squares[series] - sums[series] * sums[series] / matched;
  }
}
