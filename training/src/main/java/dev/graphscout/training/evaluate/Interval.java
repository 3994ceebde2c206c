package dev.graphscout.training.evaluate;

import com.fasterxml.jackson.annotation.JsonInclude;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.LongStream;
import org.jspecify.annotations.Nullable;
import smile.stat.distribution.TDistribution;

/**
 * A mean with its 95% confidence interval. One independent value gives none, and the ends are null.
 */
@JsonInclude(JsonInclude.Include.ALWAYS)
public record Interval(double mean, @Nullable Double low, @Nullable Double high) {
  /** Student's interval for independent values. */
  public static Interval of(double[] values) {
    return of(values, LongStream.range(0, values.length).toArray());
  }

  /** The interval where only values of different groups are independent. */
  public static Interval of(double[] values, long[] groups) {
    double mean = mean(values);
    int count = count(groups);
    if (count < 2 || !Double.isFinite(mean)) {
      return new Interval(mean, null, null);
    }
    double half = new TDistribution(count - 1).quantile(0.975) * standardError(values, groups);
    return new Interval(mean, mean - half, mean + half);
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(Double.NaN);
  }

  /** The two-sided p-value of the paired t-test on these differences. */
  public static double pValue(double[] differences) {
    return pValue(differences, LongStream.range(0, differences.length).toArray());
  }

  /** The same where only differences of different groups are independent. */
  public static double pValue(double[] differences, long[] groups) {
    double t = Math.abs(mean(differences)) / standardError(differences, groups);
    if (count(groups) < 2 || Double.isNaN(t)) {
      return 1;
    }
    return t > 1e6 ? 0 : 2 * new TDistribution(count(groups) - 1).cdf(-t);
  }

  /** Whether there is an interval, and it lies wholly on one side of a value. */
  public boolean excludes(double value) {
    return low != null && high != null && (low > value || high < value);
  }

  static int count(long[] groups) {
    return (int) Arrays.stream(groups).distinct().count();
  }

  /** The cluster-robust error. For groups of equal size, it is the usual one of their means. */
  private static double standardError(double[] values, long[] groups) {
    double mean = mean(values);
    Map<Long, Double> residuals = new LinkedHashMap<>();
    for (int i = 0; i < values.length; i++) {
      residuals.merge(groups[i], values[i] - mean, Double::sum);
    }
    double squares = residuals.values().stream().mapToDouble(sum -> sum * sum).sum();
    return Math.sqrt(squares * residuals.size() / (residuals.size() - 1)) / values.length;
  }
}
