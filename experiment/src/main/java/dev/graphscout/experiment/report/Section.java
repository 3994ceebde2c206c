package dev.graphscout.experiment.report;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Measurement;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The part of a report that is about one dataset.
 *
 * @param spreads by label
 * @param trees the models whose prediction is a spanning tree
 * @param findings how each model compares with synthetic predictions, in words
 * @param byLength whether synthetic predictions were made to a length error
 */
public record Section(
    Comparison comparison,
    Map<String, Spread> spreads,
    List<String> trees,
    List<String> findings,
    boolean byLength,
    MainTable table) {
  // A share of a smaller gap would be noise.
  private static final double LEAST_GAP = 0.005;

  static Section of(
      Comparison comparison, Instances instances, List<Result> results, boolean byLength) {
    List<String> trees =
        results.stream()
            .map(Result::task)
            .filter(Task::isTree)
            .map(Task::method)
            .distinct()
            .toList();
    Map<String, List<Measurement>> runs = new HashMap<>();
    MethodRuns.of(results, byLength).forEach(method -> runs.put(method.label(), method.runs()));
    double gap =
        comparison.standings().stream()
            .filter(method -> method.label().equals(Task.HINDSIGHT))
            .mapToDouble(method -> 1 - method.againstNn().mean())
            .filter(saving -> saving >= LEAST_GAP)
            .findFirst()
            .orElse(Double.NaN);
    Map<String, Spread> spreads = new LinkedHashMap<>();
    List<String> findings = new ArrayList<>();
    for (MethodStatistics method : comparison.standings()) {
      Spread spread =
          Spread.of(
              instances,
              Objects.requireNonNull(runs.get(method.label())),
              (1 - method.againstNn().mean()) / gap);
      spreads.put(method.label(), spread);
      if (method.online() && method.scheme().equals("none") && spread.error() != null) {
        findings.add(
            finding(
                method.method(),
                trees.contains(method.method()) ? "tree" : "tour",
                spread.error(),
                byLength));
      }
    }
    return new Section(
        comparison,
        spreads,
        trees,
        findings,
        byLength,
        MainTable.of(
            comparison.standings(), method -> Objects.requireNonNull(spreads.get(method.label()))));
  }

  /** A synthetic prediction of some error costs just what any other of that error does. */
  private static String finding(String model, String kind, Interval error, boolean byLength) {
    String interval =
        error.low() == null || error.high() == null
            ? ""
            : " (95% interval "
                + Figures.fixed(error.low(), 3)
                + " to "
                + Figures.fixed(error.high(), 3)
                + ")";
    return "The model "
        + InputException.quote(model)
        + (error.mean() < -0.0005
            ? " costs less than the perfect " + kind + ": its error is "
            : " is as good as a synthetic "
                + kind
                + (byLength ? " of relative error " : " of error "))
        + Figures.fixed(error.mean(), 3)
        + interval
        + (byLength ? "; the synthetic ones here are named by their length error." : ".");
  }
}
