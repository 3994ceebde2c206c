package dev.graphscout.training.distribution;

import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;

/** One random change to all the costs of a sample. It keeps no state, so threads can share it. */
interface Stage {
  /**
   * What a closed edge costs between stages: no arithmetic opens it, and no overflow closes one.
   */
  double CLOSED = Double.NaN;

  void apply(double[] costs, SplittableRandom random);

  /** Multiplies each cost by its own draw. */
  static Stage factors(ToDoubleFunction<SplittableRandom> factor) {
    return (costs, random) -> {
      for (int edge = 0; edge < costs.length; edge++) {
        costs[edge] = Math.min(costs[edge], Double.MAX_VALUE) * factor.applyAsDouble(random);
      }
    };
  }

  /** A gamma variate of mean 1, by Marsaglia and Tsang. Smile's own draws from a shared stream. */
  static double gamma(double shape, SplittableRandom random) {
    double d = (shape < 1 ? shape + 1 : shape) - 1.0 / 3;
    while (true) {
      double x = random.nextGaussian();
      double v = Math.pow(1 + x / Math.sqrt(9 * d), 3);
      if (v > 0 && Math.log(random.nextDouble()) < x * x / 2 + d - d * v + d * Math.log(v)) {
        return d * v * (shape < 1 ? Math.pow(random.nextDouble(), 1 / shape) : 1) / shape;
      }
    }
  }

  /** A lognormal variate of mean 1, given a standard normal one. */
  static double lognormal(double sigma, double normal) {
    return Math.exp(sigma * normal - sigma * sigma / 2);
  }
}
