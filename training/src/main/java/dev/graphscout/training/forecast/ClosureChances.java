package dev.graphscout.training.forecast;

import dev.graphscout.training.evaluate.Interval;
import java.util.Arrays;

/**
 * Each edge's chance of being closed: its own share of closed days, drawn towards the share of all
 * edges as far as the edges seem alike. This is the empirical Bayes estimate under a beta prior.
 *
 * @param prior how many days the overall share counts for
 */
record ClosureChances(double[] shares, int days, double overall, double prior) {
  private static final double STRONGEST_PRIOR = 1000;

  static ClosureChances of(double[] shares, int days) {
    double overall = Interval.mean(shares);
    double variance =
        Interval.mean(Arrays.stream(shares).map(share -> Math.pow(share - overall, 2)).toArray());
    // How far two days of one edge are correlated, by the method of moments.
    double correlation = (variance / (overall * (1 - overall)) * days - 1) / (days - 1);
    double prior =
        correlation > 0
            ? Math.min(STRONGEST_PRIOR, Math.max(0, 1 / correlation - 1))
            : STRONGEST_PRIOR;
    return new ClosureChances(shares, days, overall, prior);
  }

  double[] all() {
    return Arrays.stream(shares).map(share -> chance(share * days, days)).toArray();
  }

  /** An edge's chance as the other days give it, so that a day's own outcome does not leak. */
  double without(int edge, boolean closed) {
    return days < 2 ? overall : chance(shares[edge] * days - (closed ? 1 : 0), days - 1);
  }

  private double chance(double closed, int of) {
    return Math.max(0, Math.min(1, (closed + prior * overall) / (of + prior)));
  }
}
