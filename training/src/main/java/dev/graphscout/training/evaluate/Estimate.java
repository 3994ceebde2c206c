package dev.graphscout.training.evaluate;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one method did on some instances. Runs that differ only in their seed are averaged first, so
 * each case counts once. A mean of nothing is NaN.
 *
 * @param cases how many cases have a finished run
 * @param independent how many days, graphs or starts the interval counts
 * @param againstNn the mean of cost ÷ NN's cost, with its 95% interval
 * @param p the paired t-test against NN
 */
public record Estimate(
    int cases,
    int independent,
    int failed,
    double cost,
    double nnCost,
    double ratio,
    Interval againstNn,
    double p,
    double eta,
    double relativeError,
    int fallbacks,
    double unreachable) {
  public static Estimate of(Instances instances, List<Measurement> runs) {
    Map<Case, Double> byCase = byCase(runs);
    long[] groups = instances.groups(byCase.keySet());
    double[] ratios = byCase.values().stream().mapToDouble(ratio -> ratio).toArray();
    return new Estimate(
        ratios.length,
        Interval.count(groups),
        (int) runs.stream().filter(run -> Double.isNaN(run.cost())).count(),
        mean(runs, Measurement::cost),
        mean(runs, Measurement::nn),
        mean(runs, Measurement::ratio),
        Interval.of(ratios, groups),
        Interval.pValue(Arrays.stream(ratios).map(ratio -> ratio - 1).toArray(), groups),
        mean(runs, Measurement::eta),
        mean(runs, Measurement::relativeError),
        runs.stream().mapToInt(Measurement::fallbacks).sum(),
        mean(runs, Measurement::unreachable));
  }

  /** Cost ÷ NN's cost on each case where it is known. */
  public static Map<Case, Double> byCase(List<Measurement> runs) {
    return byCase(runs, Measurement::againstNn);
  }

  /** A figure's mean on each case where it is known. */
  public static Map<Case, Double> byCase(
      List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
    return runs.stream()
        .filter(run -> Double.isFinite(figure.applyAsDouble(run)))
        .collect(
            Collectors.groupingBy(
                Measurement::on, LinkedHashMap::new, Collectors.averagingDouble(figure)));
  }

  /** A figure for a file, in which NaN has no place. */
  public static @Nullable Double known(double value) {
    return Double.isFinite(value) ? value : null;
  }

  private static double mean(List<Measurement> runs, ToDoubleFunction<Measurement> figure) {
    return runs.stream().mapToDouble(figure).filter(Double::isFinite).average().orElse(Double.NaN);
  }
}
