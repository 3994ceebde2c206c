package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import java.util.DoubleSummaryStatistics;
import java.util.Optional;

/**
 * Compares the revealed edges with those of a map or of training samples, to notice that its world
 * is gone.
 */
@Internal
public final class DriftDetector {
  private static final int FEWEST_COSTS = 24;
  // If costs were dealt out anew, the model would explain them twice as badly as a constant does.
  private static final double WORSE_THAN_CONSTANT = 1.3;
  // A cost is a surprise if it is off by this factor, and a surprise counts for so many steps.
  private static final double SURPRISE = Math.log(2);
  private static final int MEMORY = 10;

  private final KnownGraph known;
  private final Graph expected;
  private int seen;
  private int edges;
  private int matched;
  // Means and summed squared deviations of the logarithms of cost, and of cost ÷ expected cost.
  private final double[] means = new double[2];
  private final double[] scatter = new double[2];
  private int sinceSurprise = MEMORY;

  public DriftDetector(KnownGraph known, Graph expected) {
    this.known = known;
    this.expected = expected;
  }

  /** A detector for a prediction, if it brings its costs. */
  public static Optional<DriftDetector> of(KnownGraph known, Expectations prediction) {
    return prediction.expectedGraph().map(graph -> new DriftDetector(known, graph));
  }

  /** Takes in the edges of the vertices explored since the last look. */
  public void look() {
    for (; seen < known.exploredCount(); seen++) {
      look(known.explored(seen));
    }
  }

  /** A change of all costs by one factor is none. */
  private void look(int here) {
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
        double logCost = Math.log(cost);
        double factor = logCost - Math.log(usual);
        add(0, logCost);
        add(1, factor);
        factors.accept(factor);
      } else {
        sameEdges &= cost == usual;
      }
    }
    double common = means[1];
    boolean surprise =
        !sameEdges || factors.getMax() > common + SURPRISE || factors.getMin() < common - SURPRISE;
    sinceSurprise = surprise ? 0 : sinceSurprise + 1;
  }

  /**
   * Whether the latest vertices had just the edges that the model expects, at about their costs.
   */
  public boolean agrees() {
    return sinceSurprise >= MEMORY && !hasDrifted();
  }

  /** Whether all that has been seen is another world. */
  public boolean hasDrifted() {
    return 2 * matched < edges
        || (matched >= FEWEST_COSTS && scatter[1] > WORSE_THAN_CONSTANT * scatter[0] + 1e-6);
  }

  /** Welford's update, since a difference of large sums would be mostly rounding. */
  private void add(int series, double value) {
    double deviation = value - means[series];
    means[series] += deviation / matched;
    scatter[series] += deviation * (value - means[series]);
  }
}
