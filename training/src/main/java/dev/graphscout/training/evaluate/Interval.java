package dev.graphscout.training.evaluate;

import java.util.Arrays;
import smile.stat.distribution.TDistribution;

/**
 * A mean with its 95% confidence interval, by Student's t. One value gives no interval but itself.
 */
public record Interval(double mean, double low, double high) {
  public static Interval of(double[] values) {
    double mean = mean(values);
    if (values.length < 2 || !Double.isFinite(mean)) {
      return new Interval(mean, mean, mean);
    }
    double half = new TDistribution(values.length - 1).quantile(0.975) * standardError(values);
    return new Interval(mean, mean - half, mean + half);
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** The two-sided p-value of the paired t-test on these differences. */
  public static double pValue(double[] differences) {
    double t = Math.abs(mean(differences)) / standardError(differences);
    if (differences.length < 2 || Double.isNaN(t)) {
      return 1;
    }
    return t > 1e6 ? 0 : 2 * new TDistribution(differences.length - 1).cdf(-t);
  }

  private static double standardError(double[] values) {
    double mean = mean(values);
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / (values.length - 1)
            / values.length);
  }
}
