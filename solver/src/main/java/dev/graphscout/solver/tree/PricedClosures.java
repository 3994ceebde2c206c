package dev.graphscout.solver.tree;

import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import java.util.Arrays;

/** Gives closed edges a price, for a solver that needs every edge. The MST sets its scale. */
public final class PricedClosures {
  private PricedClosures() {}

  /**
   * The samples in which a closed edge has the price at which its mean is the mean when open plus
   * the {@link Closures#surcharge}.
   */
  public static CostSamples of(CostSamples samples) {
    if (!Closures.occur(samples)) {
      return samples;
    }
    double[] means = Samples.means(samples);
    double[] shares = Closures.shares(samples);
    double tree = SpanningTree.minimum(samples.topology().withCosts(means)).weight();
    double step = tree > 0 ? tree / samples.topology().vertexCount() : 1;
    double[] prices = new double[means.length];
    Arrays.setAll(prices, edge -> price(means[edge], shares[edge], step));
    return Samples.of(
        samples.topology(),
        samples.count(),
        k -> {
          double[] costs = samples.costs(k);
          Arrays.setAll(costs, edge -> costs[edge] == Closures.CLOSED ? prices[edge] : costs[edge]);
          return costs;
        });
  }

  private static double price(double mean, double share, double step) {
    return Math.min(Limits.COST, mean + (share == 0 ? 0 : Closures.surcharge(share, step) / share));
  }
}
