package dev.graphscout.training.synthetic;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.prediction.model.PredictedCosts;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import smile.stat.distribution.GaussianDistribution;

/**
 * A graph's true costs, each multiplied by its own lognormal factor of mean 1. One seed gives the
 * same normal variates at every sigma.
 */
public record NoisyCosts(Graph truth, double sigma, long seed) {
  /** As for the noise of a distribution. */
  public static final double MOST_SIGMA = 10;

  /** The sigma whose mean absolute error is this share of the costs: 4Φ(σ/2) − 2, inverted. */
  public static double sigmaOf(double relativeError) {
    double share = 0.5 + relativeError / 4;
    return share >= 1
        ? MOST_SIGMA
        : Math.max(0, Math.min(MOST_SIGMA, 2 * GaussianDistribution.getInstance().quantile(share)));
  }

  /** Plans on them just as on predicted costs. */
  public PredictionProvider planner() {
    CostSamples noisy = noisy();
    return new PredictedCosts(List.of(noisy)).planner(noisy.key(0), seed);
  }

  public Optional<CostError> error() {
    CostSamples noisy = noisy();
    return new PredictedCosts(List.of(noisy)).error(noisy.key(0), truth);
  }

  private CostSamples noisy() {
    SparseGraph listed = truth.listed();
    SplittableRandom random = Seeds.stream(seed, 0);
    double[] costs = listed.costs();
    for (int edge = 0; edge < costs.length; edge++) {
      costs[edge] =
          Math.min(
              Limits.COST, costs[edge] * Math.exp(sigma * (random.nextGaussian() - sigma / 2)));
    }
    return Samples.of(listed.topology(), 1, only -> costs.clone());
  }
}
