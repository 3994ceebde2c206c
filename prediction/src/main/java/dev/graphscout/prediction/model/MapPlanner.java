package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import java.util.Optional;
import java.util.function.Function;

/**
 * Plans on a map that may be out of date, with no training. A run begins with a short tour of the
 * map. Wherever the world turns out to differ, by closed or new edges, other costs, or vertices
 * that are gone or new, it plans again. Vertices are matched by their labels.
 *
 * <pre>{@code
 * MapPlanner planner = MapPlanner.of(lastYear);
 * Exploration run = Explorer.explore(today, Robust.guarded(Follow.of(planner)));
 * }</pre>
 *
 * <p>The plans are heuristic, and following them alone has no guarantee. The same map and world
 * always give the same walk. A planner is immutable and thread-safe, so runs can share it.
 */
public final class MapPlanner implements PredictionProvider, Expectations {
  private final Graph map;
  private final Function<KnownGraph, Predictor> opener;

  private MapPlanner(Graph map, long seed) {
    Components.requireConnected(map);
    this.map = map;
    SparseGraph listed = map.listed();
    double[] costs = listed.costs();
    Metric metric = Metric.of(map);
    int[] cycle = TourSearch.seeded(seed).solve(map, metric, 0);
    History history =
        new History(
            TrainingGraph.of(listed.topology(), costs),
            costs,
            new double[costs.length],
            Tours.expanded(cycle, 0, metric::path),
            cycle,
            null);
    opener =
        ForecastParameters.of(history, ForecastParameters.weightIfChanging(map.isDirected()))
            .prepare(map.labels());
  }

  /**
   * Solves the first plan, which takes seconds on a city. The planner lists the map's edges, so a
   * complete map of n vertices takes memory in n².
   *
   * @param map a connected graph, or a strongly connected directed one, with costs in the unit of
   *     the graphs that will be explored
   * @return a planner for runs from any start, on the map or off it
   * @throws InputException if the map is disconnected, or has too many edges to list
   */
  public static MapPlanner of(Graph map) {
    return of(map, Seeds.DEFAULT);
  }

  @Internal
  public static MapPlanner of(Graph map, long seed) {
    return new MapPlanner(map, seed);
  }

  @Internal
  public Graph map() {
    return map;
  }

  /**
   * Names the planner.
   *
   * @return {@code "map"}
   */
  @Override
  public String name() {
    return "map";
  }

  @Override
  public Predictor open(KnownGraph known) {
    return opener.apply(known);
  }

  @Internal
  @Override
  public Labels expectedLabels() {
    return map.labels();
  }

  @Internal
  @Override
  public Optional<Graph> expectedGraph() {
    return Optional.of(map);
  }
}
