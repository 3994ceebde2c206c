package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Measurement;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The runs that are averaged: those of one method, at one error and in one scheme.
 *
 * @param task the first of its tasks
 * @param wantedError NaN unless the method is synthetic at one error
 * @param remark names the error that was reached, if that is not the wanted one
 * @param missed on how many runs a synthetic prediction lacks the wanted error
 */
public record MethodRuns(
    Task task,
    double wantedError,
    String remark,
    Variant variant,
    double lengthError,
    int missed,
    @Nullable CostError costError,
    List<Measurement> runs) {
  /** Groups the results on one dataset. */
  public static List<MethodRuns> of(List<Result> results, boolean byLength) {
    return Groups.of(results.stream(), Result::label)
        .map(group -> ofGroup(group, byLength))
        .toList();
  }

  private static MethodRuns ofGroup(List<Result> results, boolean byLength) {
    Result first = results.get(0);
    List<Measurement> runs = results.stream().map(Result::measurement).toList();
    double lengthError =
        results.stream()
            .map(result -> result.outcome().lengthError())
            .filter(Objects::nonNull)
            .mapToDouble(error -> error)
            .average()
            .orElse(Double.NaN);
    int missed = (int) results.stream().filter(result -> result.missesError(byLength)).count();
    return new MethodRuns(
        first.task(),
        first.level(),
        missed == 0 || first.task().isMatched()
            ? ""
            : Perturbation.remark(
                first.wantedError(),
                byLength
                    ? lengthError
                    : Estimate.of(first.task().on().dataset().instances(), runs).relativeError()),
        first.variant(),
        lengthError,
        missed,
        CostError.meanOf(results.stream().map(Result::costError)).orElse(null),
        runs);
  }

  public String label() {
    return variant.label(task.title(), wantedError, remark);
  }

  /** Whether any run can be compared with NN's. */
  public boolean hasCost() {
    return runs.stream().anyMatch(run -> Double.isFinite(run.againstNn()));
  }
}
