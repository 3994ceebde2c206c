package dev.graphscout.experiment.evaluation;

import com.fasterxml.jackson.annotation.JsonInclude;
import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code evaluate}. The error belongs to the prediction, so its robustified line shares
 * it.
 *
 * @param unreachable the mean number of vertices that closures cut off
 * @param filled the share of the test costs that were filled in
 * @param shared on how many of the instances the model was trained
 * @param againstMatched what it costs above synthetic predictions of its error, in shares of NN's
 *     cost
 */
@Internal
public record EvaluationRow(
    String name,
    String scheme,
    @Nullable Double lambda,
    int instances,
    int independent,
    double cost,
    double ratio,
    double againstNn,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double low,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double high,
    @Nullable Double eta,
    @Nullable Double relativeError,
    int fallbacks,
    double unreachable,
    double filled,
    int shared,
    @Nullable Interval againstMatched,
    @JsonUnwrapped @Nullable CostError predicted)
    implements Score {
  static EvaluationRow of(
      Instances instances,
      MethodRuns method,
      Strategy alone,
      int shared,
      @Nullable Interval againstMatched) {
    Estimate own = Estimate.of(instances, method.runs());
    Variant variant = method.variant();
    return new EvaluationRow(
        method.task().kind() == Task.Kind.SYNTHETIC && !method.task().isMatched()
            ? Variant.ALONE.label("synthetic", method.wantedError(), method.remark())
            : method.task().method(),
        Keywords.of(variant.scheme()),
        variant.scheme() == Scheme.NONE
            ? null
            : variant.scheme().lambda(alone, variant.lambda(), instances.hasDirected()),
        own.cases(),
        own.independent(),
        own.cost(),
        own.ratio(),
        own.againstNn().mean(),
        own.againstNn().low(),
        own.againstNn().high(),
        Estimate.known(own.eta()),
        Estimate.known(own.relativeError()),
        own.fallbacks(),
        own.unreachable(),
        instances.filledShare(),
        shared,
        againstMatched,
        method.costError());
  }

  @Override
  public @Nullable Double costError() {
    return predicted == null ? null : predicted.mean();
  }

  /** How it stands against NN, as a sentence. */
  String verdict() {
    String size = Figures.percent(Math.abs(againstNn - 1));
    String standing =
        Figures.isTie(againstNn)
            ? " ties with NN"
            : (againstNn > 1
                    ? " loses to NN: it costs " + size + " more"
                    : " beats NN: it costs " + size + " less")
                + (new Interval(againstNn, low, high).excludes(1) ? "" : ", which could be chance");
    return (lambda == null ? "Alone, " : "In the " + scheme + " scheme, ")
        + name
        + standing
        + (fallbacks > 0 ? "; " + Figures.count(fallbacks) + " steps fell back to NN." : ".");
  }
}
