package dev.graphscout.experiment.report;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.experiment.results.Result;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * The results on one dataset, as the charts take them.
 *
 * @param standings in the order of the plan
 * @param where what ends each title, if the report has several datasets
 */
record DatasetView(
    Dataset dataset,
    Comparison comparison,
    List<Result> results,
    List<Standing> standings,
    String where) {
  // A share of a smaller gap would be noise.
  private static final double LEAST_GAP = 0.005;

  static DatasetView of(Plan plan, Dataset dataset, Comparison comparison, List<Result> results) {
    Map<String, MethodStatistics> figures = new HashMap<>();
    comparison.standings().forEach(method -> figures.put(method.label(), method));
    double gap =
        Optional.ofNullable(figures.get(Task.PERFECT_TOUR))
            .map(hindsight -> 1 - hindsight.againstNn().mean())
            .filter(saving -> saving >= LEAST_GAP)
            .orElse(Double.NaN);
    List<Standing> standings = new ArrayList<>();
    for (MethodRuns method : MethodRuns.of(results, plan.synthetic().byLength())) {
      MethodStatistics own = figures.get(method.label());
      if (own != null) {
        double closed = (1 - own.againstNn().mean()) / gap;
        standings.add(
            new Standing(own, method, Spread.of(dataset.instances(), method.runs(), closed)));
      }
    }
    return new DatasetView(
        dataset,
        comparison,
        results,
        standings,
        plan.datasets().size() > 1 ? " on " + dataset.label() : "");
  }

  /** The standings, with each model at its largest size only. */
  Stream<Standing> atLargestSize() {
    int largest =
        dataset.training().stream().mapToInt(set -> set.samples().count()).max().orElse(0);
    return standings.stream()
        .filter(each -> Objects.requireNonNullElse(each.task().trainSize(), largest) == largest);
  }

  /** What the caption of a chart of those must add. */
  String sizeNote() {
    return dataset.hasSizes() ? " Trained models are shown at their largest size." : "";
  }

  Optional<Standing> hindsight() {
    return standings.stream().filter(Standing::isHindsight).findFirst();
  }
}
