package dev.graphscout.experiment.report;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** Gathers what the report of an experiment shows. */
public final class ExperimentReport {
  private ExperimentReport() {}

  /** The page, which ends with the text of the config or the command that made it. */
  public static Page of(
      Plan plan, Summary summary, List<Result> results, TaskRunner runner, String origin) {
    List<String> remarks = new ArrayList<>();
    remarks.add(
        Figures.count(summary.runs())
            + " runs"
            + (summary.failed() > 0
                ? ", of which " + Figures.count(summary.failed()) + " failed."
                : "."));
    remarks.addAll(summary.failures());
    remarks.addAll(summary.remarks());
    List<Section> sections = new ArrayList<>();
    List<WalkMap> maps = new ArrayList<>();

    for (int i = 0; i < plan.datasets().size(); i++) {
      Dataset dataset = plan.datasets().get(i);
      Comparison comparison = summary.comparisons().get(i);
      List<Result> own = Result.on(dataset, results);
      sections.add(Section.of(comparison, dataset.instances(), own, plan.synthetic().byLength()));
      map(comparison, own, runner).ifPresent(maps::add);
    }
    return new Page(
        plan.name(),
        remarks,
        sections,
        sizes(results),
        summary.changes(),
        curves(plan, runner),
        maps,
        origin,
        summary.environment());
  }

  private static List<Page.Curve> curves(Plan plan, TaskRunner runner) {
    Map<String, Model> models = new LinkedHashMap<>();
    plan.trainings()
        .forEach(
            training ->
                runner
                    .models()
                    .of(training)
                    .ifPresent(model -> models.put(training.name(), model)));
    plan.tasks().stream()
        .filter(task -> task.source() instanceof Source.Loaded)
        .forEach(
            task ->
                runner
                    .models()
                    .of(task)
                    .ifPresent(model -> models.putIfAbsent(task.method(), model)));
    return models.entrySet().stream()
        .map(each -> Page.Curve.of(each.getKey(), each.getValue()))
        .toList();
  }

  private static List<Page.BySize> sizes(List<Result> results) {
    List<Page.BySize> sizes = new ArrayList<>();
    results.stream()
        .filter(result -> Double.isFinite(result.measurement().ratio()))
        .collect(
            Collectors.groupingBy(
                result -> List.of(result.task().on().dataset().label(), result.label()),
                LinkedHashMap::new,
                Collectors.groupingBy(
                    result -> result.size().vertices(),
                    TreeMap::new,
                    Collectors.averagingDouble(result -> result.measurement().ratio()))))
        .forEach((key, ratios) -> sizes.add(new Page.BySize(key.get(0), key.get(1), ratios)));
    return sizes.stream().filter(each -> each.ratios().size() > 1).toList();
  }

  /** Draws the winner, or the best method after NN, on the first instance that has a map. */
  private static Optional<WalkMap> map(
      Comparison comparison, List<Result> results, TaskRunner runner) {
    Map<Integer, Boolean> drawable = new HashMap<>();
    List<Result> traceable =
        results.stream()
            .filter(result -> result.outcome().error() == null && result.task().program().isEmpty())
            .toList();
    return comparison.standings().stream()
        .filter(method -> method.online() && method.failed() == 0)
        .sorted(
            Comparator.comparingInt(
                method ->
                    method.label().equals("nn")
                        ? 2
                        : method.label().equals(comparison.winner()) ? 0 : 1))
        .flatMap(
            method -> traceable.stream().filter(result -> result.label().equals(method.label())))
        .filter(
            result ->
                drawable.computeIfAbsent(
                    result.task().on().at().instance(),
                    k -> WalkMap.fits(result.task().on().world().graph())))
        .findFirst()
        .map(
            best -> {
              Task.Trial on = best.task().on();
              Reachable world = on.world();
              Strategy alone = runner.strategy(best.task(), world);
              return WalkMap.besideNn(
                  "The walk of " + best.label() + " on " + on.dataset().label() + ", " + on.name(),
                  best.label(),
                  world,
                  Explorer.run(world, best.variant().around(alone, world.graph()), true),
                  WalkMap.olderMap(alone, on.dataset().instances().samples()));
            });
  }
}
