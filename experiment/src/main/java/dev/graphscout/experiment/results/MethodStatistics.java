package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.evaluate.Interval;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * How one method did on one dataset. Seeds are averaged first, so each pair of instance and start
 * counts once.
 *
 * @param againstNn the mean of cost ÷ NN's cost, with its 95% interval
 * @param p the paired t-test against NN
 */
public record MethodStatistics(
    String label,
    String kind,
    String method,
    @Nullable Double wantedError,
    String scheme,
    String lambda,
    boolean online,
    int pairs,
    int failed,
    double cost,
    double ratio,
    Interval againstNn,
    double p,
    @Nullable Double relativeError,
    @Nullable Double lengthError) {

  /** The standing of one method's results, of which at least one has a cost. */
  static MethodStatistics of(List<Result> results) {
    Result first = results.get(0);
    double[] ratios =
        paired(results, Result::againstNn).values().stream().mapToDouble(value -> value).toArray();
    Task.Kind kind = first.task().kind();
    return new MethodStatistics(
        first.label(),
        Keywords.of(kind),
        first.task().method(),
        finite(first.wantedError()),
        Keywords.of(first.variant().scheme()),
        first.variant().lambdaText(),
        kind == Task.Kind.ALGORITHM || kind == Task.Kind.MODEL,
        ratios.length,
        (int) results.stream().filter(result -> Double.isNaN(result.cost())).count(),
        mean(results, Result::cost),
        mean(results, Result::ratio),
        Interval.of(ratios),
        Interval.pValue(Arrays.stream(ratios).map(value -> value - 1).toArray()),
        finite(mean(results, Result::relativeError)),
        finite(
            mean(
                results,
                result -> Objects.requireNonNullElse(result.outcome().lengthError(), Double.NaN))));
  }

  /** A figure for each instance and start where it is known. */
  static Map<List<Integer>, Double> paired(List<Result> results, ToDoubleFunction<Result> figure) {
    return results.stream()
        .filter(result -> Double.isFinite(figure.applyAsDouble(result)))
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.task().on().instance(), result.task().on().start()),
                LinkedHashMap::new,
                Collectors.averagingDouble(figure)));
  }

  private static double mean(List<Result> results, ToDoubleFunction<Result> figure) {
    return results.stream()
        .mapToDouble(figure)
        .filter(Double::isFinite)
        .average()
        .orElse(Double.NaN);
  }

  private static @Nullable Double finite(double value) {
    return Double.isFinite(value) ? value : null;
  }
}
