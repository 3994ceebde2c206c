package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * What a scheme costs with the best and with the worst advice, each as a mean of cost ÷ the perfect
 * tour's. The proved bounds are absent where none holds.
 *
 * @param consistency with the perfect tour
 * @param robustness with the prediction that is called {@code worst}
 * @param worstRun the greatest ratio of any single run with any of the predictions
 */
public record TradeOff(
    String scheme,
    String lambda,
    double consistency,
    double robustness,
    String worst,
    double worstRun,
    @Nullable Double consistencyBound,
    @Nullable Double robustnessBound) {

  /** One for each variant, if adversaries ran on a dataset of up to so many vertices. */
  static List<TradeOff> of(Dataset dataset, List<MethodRuns> methods, int vertices) {
    if (methods.stream().noneMatch(method -> method.task().kind() == Task.Kind.ADVERSARY)) {
      return List.of();
    }
    // Models bring settings of their own, and a tree is not measured against a tour.
    List<MethodRuns> predictions =
        methods.stream()
            .filter(method -> method.task().kind() != Task.Kind.MODEL && !method.task().isTree())
            .filter(
                method -> method.task().kind() != Task.Kind.ALGORITHM && !method.task().isMatched())
            .filter(method -> ratios(method).findAny().isPresent())
            .toList();
    return predictions.stream()
        .filter(method -> method.task().kind() == Task.Kind.PERFECT)
        .map(
            perfect ->
                of(
                    perfect,
                    predictions.stream()
                        .filter(other -> other.variant().equals(perfect.variant()))
                        .toList(),
                    dataset.instances().hasDirected()
                        ? Optional.empty()
                        : perfect.variant().guarantee(),
                    vertices))
        .toList();
  }

  private static TradeOff of(
      MethodRuns perfect, List<MethodRuns> predictions, Optional<Guarantee> proved, int vertices) {
    MethodRuns worst = Collections.max(predictions, Comparator.comparingDouble(TradeOff::mean));
    return new TradeOff(
        Keywords.of(perfect.variant().scheme()),
        perfect.variant().lambdaText(),
        mean(perfect),
        mean(worst),
        Variant.ALONE.label(worst.task().method(), worst.wantedError(), worst.remark()),
        predictions.stream().flatMapToDouble(TradeOff::ratios).max().orElseThrow(),
        proved
            .map(bound -> Math.min(bound.algorithmFactor(), bound.optimumFactor(vertices)))
            .orElse(null),
        proved.map(bound -> bound.optimumFactor(vertices)).orElse(null));
  }

  /** A sentence on predictions alone, and one on the default scheme. */
  static List<String> findings(List<TradeOff> all) {
    return all.stream()
        .filter(each -> List.of("alone", "guarded").contains(each.name()))
        .map(
            each ->
                (each.scheme.equals("none") ? "Alone" : "In the guarded scheme")
                    + ", a walk costs "
                    + Figures.fixed(each.consistency, 2)
                    + " times the perfect tour with the perfect prediction, and "
                    + Figures.fixed(each.robustness, 2)
                    + " times with the worst, which is "
                    + InputException.quote(each.worst)
                    + ".")
        .toList();
  }

  /** The scheme with its λ. */
  public String name() {
    return Variant.name(scheme, lambda);
  }

  private static DoubleStream ratios(MethodRuns method) {
    return method.runs().stream()
        .mapToDouble(run -> Ratios.of(run.cost(), run.perfect()))
        .filter(Double::isFinite);
  }

  private static double mean(MethodRuns method) {
    return ratios(method).average().orElseThrow();
  }
}
