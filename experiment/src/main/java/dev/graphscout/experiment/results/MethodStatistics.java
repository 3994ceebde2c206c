package dev.graphscout.experiment.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import org.jspecify.annotations.Nullable;

/**
 * How one method did on one dataset. Seeds and repeats are averaged first, so each pair of instance
 * and start counts once.
 *
 * @param againstNn the mean of cost ÷ NN's cost, with its 95% interval
 * @param p the paired t-test against NN
 * @param missed on how many runs a synthetic prediction lacks the wanted error
 */
public record MethodStatistics(
    String label,
    String kind,
    String method,
    @Nullable Integer trainSize,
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
    int fallbacks,
    @JsonUnwrapped @Nullable CostError costError) {

  /**
   * Whether it runs as {@code explore} and {@code live} run a model unless they are told otherwise.
   */
  boolean runsAsByDefault() {
    return kind.equals("model") && scheme.equals("guarded") && lambda.equals("auto");
  }

  /** The statistics of one method's runs, of which at least one has a cost. */
  static MethodStatistics of(Instances instances, MethodRuns method) {

    Estimate estimate = Estimate.of(instances, method.runs());
    return new MethodStatistics(
        method.label(),
        Keywords.of(method.task().kind()),
        method.task().method(),
        method.task().trainSize(),
        Estimate.known(method.wantedError()),
        Keywords.of(method.variant().scheme()),
        method.variant().lambdaText(),
        method.task().isOnline(),
        estimate.cases(),
        estimate.independent(),
        estimate.failed(),
        estimate.cost(),
        estimate.ratio(),
        estimate.againstNn(),
        estimate.p(),
        Estimate.known(estimate.relativeError()),
        Estimate.known(method.lengthError()),
        method.missed(),
        estimate.fallbacks(),
        method.costError());
  }
}
