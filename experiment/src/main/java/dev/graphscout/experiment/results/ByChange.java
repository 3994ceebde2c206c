package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.MapDifference;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/**
 * What one method costs as the world moves away from the map: one point for each graph, and one for
 * each set of samples.
 */
public record ByChange(String label, List<Point> points) {
  /** A world's mean difference from the map, and the mean of cost ÷ NN's cost there. */
  public record Point(
      String world,
      double changedShare,
      double closedEdges,
      double newEdges,
      double goneVertices,
      double newVertices,
      double againstNn) {}

  /** The curves against the first map of a plan; none if it has no map. */
  static List<ByChange> of(Plan plan, List<Result> results) {
    Optional<Graph> map =
        plan.tasks().stream()
            .map(Task::source)
            .filter(Source.Mapped.class::isInstance)
            .map(source -> ((Source.Mapped) source).map())
            .findFirst();
    if (map.isEmpty()) {
      return List.of();
    }
    Map<List<Object>, MapDifference> differences = new HashMap<>();
    Function<Result, MapDifference> difference =
        result ->
            differences.computeIfAbsent(
                List.of(result.task().on().dataset().label(), result.task().on().at()),
                key -> {
                  Task.Trial on = result.task().on();
                  Graph world = on.dataset().instances().graph(on.at().instance());
                  return MapDifference.of(GridFrame.aligned(map.get(), world), world);
                });
    List<ByChange> curves = new ArrayList<>();
    results.stream()
        .filter(
            result ->
                result.task().kind() != Task.Kind.SYNTHETIC
                    && Double.isFinite(result.measurement().againstNn()))
        .collect(
            Collectors.groupingBy(
                Result::label,
                LinkedHashMap::new,
                Collectors.groupingBy(ByChange::world, LinkedHashMap::new, Collectors.toList())))
        .forEach(
            (label, worlds) ->
                curves.add(
                    new ByChange(
                        label,
                        worlds.values().stream()
                            .map(runs -> point(runs, difference))
                            .sorted(Comparator.comparingDouble(Point::changedShare))
                            .toList())));
    return curves;
  }

  private static String world(Result result) {
    Task.Trial on = result.task().on();
    return on.dataset().instances().samples() == null ? on.name() : on.dataset().label();
  }

  private static Point point(List<Result> runs, Function<Result, MapDifference> difference) {
    ToDoubleFunction<ToDoubleFunction<MapDifference>> mean =
        figure -> runs.stream().map(difference).mapToDouble(figure).average().orElseThrow();
    return new Point(
        world(runs.get(0)),
        mean.applyAsDouble(MapDifference::changedShare),
        mean.applyAsDouble(MapDifference::closedEdges),
        mean.applyAsDouble(MapDifference::newEdges),
        mean.applyAsDouble(MapDifference::goneVertices),
        mean.applyAsDouble(MapDifference::newVertices),
        runs.stream().mapToDouble(run -> run.measurement().againstNn()).average().orElseThrow());
  }
}
