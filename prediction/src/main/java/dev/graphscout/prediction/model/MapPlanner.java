package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.solver.tree.PricedClosures;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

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
  private final String name;
  private final Graph map;
  private final Function<KnownGraph, Predictor> opener;

  private MapPlanner(String name, Graph map, History history, double hiddenWeight) {
    this.name = name;
    this.map = map;
    opener = ForecastParameters.of(history, hiddenWeight).prepare(map.labels());
  }

  /** A history of these costs, whose tour is solved on a graph that has all their edges. */
  private static History history(
      Graph priced, TrainingGraph means, double @Nullable [] closures, long seed) {
    Metric metric = Metric.of(priced);
    int[] cycle = TourSearch.seeded(seed).solve(priced, metric);
    return new History(
        means,
        means.costs(),
        new double[means.costs().length],
        Tours.expanded(cycle, 0, metric::path),
        cycle,
        closures);
  }

  /**
   * Plans on a single sample, which predicts today's costs and closures, and so is taken at its
   * word.
   */
  static MapPlanner of(CostSamples prediction, long seed) {
    History history =
        history(
            PricedClosures.of(prediction).graph(0),
            TrainingGraph.of(prediction.topology(), Samples.means(prediction)),
            Closures.occur(prediction) ? Closures.shares(prediction) : null,
            seed);
    return new MapPlanner("predicted costs", prediction.graph(0), history, 1);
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
    Components.requireConnected(map);
    SparseGraph listed = map.listed();
    return new MapPlanner(
        "map",
        map,
        history(map, TrainingGraph.of(listed.topology(), listed.costs()), null, seed),
        ForecastParameters.weightIfChanging(map.isDirected()));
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
    return name;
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
