package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How one method did on one dataset. Seeds are averaged first, so each pair of instance and start
 * counts once.
 *
 * @param againstNn the mean of cost ÷ NN's cost, with its 95% interval
 * @param p the paired t-test against NN
 * @param missed on how many runs a synthetic prediction lacks the wanted error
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
    int independent,
    int failed,
    double cost,
    double ratio,
    Interval againstNn,
    double p,
    @Nullable Double relativeError,
    @Nullable Double lengthError,
    int missed,
    int fallbacks) {

  /** The statistics of one method's results, of which at least one has a cost. */
  static MethodStatistics of(List<Result> results, boolean byLength) {
    Result first = results.get(0);
    Task.Kind kind = first.task().kind();
    Estimate estimate =
        Estimate.of(first.task().on().dataset().instances(), Result.measurements(results));
    double lengthError =
        results.stream()
            .map(result -> result.outcome().lengthError())
            .filter(Objects::nonNull)
            .mapToDouble(error -> error)
            .average()
            .orElse(Double.NaN);
    int missed = (int) results.stream().filter(result -> result.missesError(byLength)).count();
    return new MethodStatistics(
        missed == 0
            ? first.label()
            : first.label(
                Perturbation.remark(
                    first.wantedError(), byLength ? lengthError : estimate.relativeError())),
        Keywords.of(kind),
        first.task().method(),
        Estimate.known(first.wantedError()),
        Keywords.of(first.variant().scheme()),
        first.variant().lambdaText(),
        kind == Task.Kind.ALGORITHM || kind == Task.Kind.MODEL,
        estimate.cases(),
        estimate.independent(),
        estimate.failed(),
        estimate.cost(),
        estimate.ratio(),
        estimate.againstNn(),
        estimate.p(),
        Estimate.known(estimate.relativeError()),
        Estimate.known(lengthError),
        missed,
        estimate.fallbacks());
  }
}
