package dev.graphscout.experiment.report;

import dev.graphscout.experiment.chart.Chart;
import dev.graphscout.experiment.chart.FigureTable;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Groups;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.text.Figures;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;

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
    List<DatasetView> views = new ArrayList<>();
    for (Dataset dataset : plan.datasets()) {
      views.add(
          DatasetView.of(
              plan, dataset, summary.comparisons().get(views.size()), Result.on(dataset, results)));
    }
    List<Page.Block> blocks = new ArrayList<>();
    Consumer<List<Chart>> charts = some -> some.forEach(chart -> blocks.add(Page.Block.of(chart)));
    Consumer<List<FigureTable>> tables =
        some -> some.forEach(table -> blocks.add(Page.Block.of(table)));
    Groups.of(views.stream(), view -> view.dataset().name())
        .forEach(
            shifts -> charts.accept(SweepCharts.byShift(shifts, shifts.size() < views.size())));
    charts.accept(SweepCharts.byChange(summary.changes(), views));
    for (DatasetView view : views) {
      charts.accept(RankingCharts.matched(view));
      charts.accept(TradeOffChart.of(view));
      tables.accept(TradeOffChart.table(view));
      charts.accept(SweepCharts.bySamples(view));
      tables.accept(PacTable.of(view, runner.models()));
      charts.accept(RankingCharts.means(view));
      tables.accept(List.of(MainTable.of(view)));
      charts.accept(RankingCharts.spreads(view));
      charts.accept(ErrorCharts.of(view, plan.synthetic().byLength()));
      charts.accept(SweepCharts.byLambda(view));
      charts.accept(SweepCharts.byVertices(view));
    }
    return new Page(
        plan.name(),
        remarks,
        summary.comparisons(),
        blocks,
        views.stream()
            .flatMap(view -> map(view.comparison(), view.results(), runner).stream())
            .toList(),
        origin,
        summary.environment());
  }

  /** Draws the winner, or the best method after NN, on the first instance that has a map. */
  private static Optional<WalkMap> map(
      Comparison comparison, List<Result> results, TaskRunner runner) {
    Map<Integer, Boolean> drawable = new HashMap<>();
    List<Result> traceable =
        results.stream()
            .filter(result -> result.outcome().error() == null && result.task().program().isEmpty())
            .toList();
    return comparison.contenders().stream()
        .filter(method -> method.failed() == 0)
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
              String method = best.task().method();
              String name = best.label().replace(method, WalkMap.nameOf(method));
              return WalkMap.besideNn(
                  "The walk on " + placeOf(on),
                  name,
                  world,
                  Explorer.run(world, best.variant().around(alone, world.graph()), true),
                  WalkMap.olderMap(alone, on.dataset().instances().samples()));
            });
  }

  private static String placeOf(Task.Trial on) {
    if (on.dataset().instances().samples() == null) {
      return on.name();
    }
    return on.dataset().label() + (on.dataset().names().size() > 1 ? ", " + on.name() : "");
  }
}
