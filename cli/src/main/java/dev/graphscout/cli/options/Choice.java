package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.report.WalkMap;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The strategy that {@code explore} and {@code live} run. */
public final class Choice {
  @Option(
      names = "--algorithm",
      paramLabel = "NAME",
      order = 20,
      description = "nn (default), dfs, hdfs or blocking.")
  @Nullable String algorithm;

  @Option(
      names = "--delta",
      paramLabel = "X",
      order = 21,
      description = "Blocking's parameter (default: 2).")
  double delta = 2;

  @Option(
      names = "--model",
      paramLabel = "FILE",
      order = 22,
      description = "Follow a model file, a shipped model or a provider from a jar.")
  @Nullable String model;

  @Option(
      names = "--map",
      paramLabel = "FILE",
      order = 23,
      description = "Plan on an older map of the graph, and plan again where it is wrong.")
  @Nullable Path map;

  @Option(names = "--tour", paramLabel = "FILE", order = 23, description = "Follow a tour.")
  public @Nullable Path tour;

  @Option(
      names = "--predictor",
      paramLabel = "COMMAND",
      order = 25,
      description = "Follow a program that answers over JSON lines.")
  @Nullable String predictor;

  /** Only {@code explore} has this option. */
  public @Nullable Path predictedCosts;

  @Mixin public Programs programs;

  @Mixin Robustness robustness;
  @Mixin public PredictionOptions prediction;
  @Mixin Terminal terminal;

  /** Refuses options that do not go together, before any file is read. */
  public void check() {
    InputException.require(
        Stream.of(algorithm, model, map, tour, predictor, predictedCosts)
                .filter(Objects::nonNull)
                .count()
            <= 1,
        "give only one of --algorithm, --model, --map, --tour"
            + (predictedCosts == null ? "" : ", --predicted-costs")
            + " and --predictor");
    if (robustness.lambda() != null && robustness.scheme(isPrediction()) == Scheme.NONE) {
      terminal.warn("--lambda has no effect without a scheme; choose one with --robust");
    }
  }

  /** The files that the strategy is read from, or that its command names. */
  public List<Path> inputs() {
    List<Path> files =
        new ArrayList<>(Stream.of(tour, map, predictedCosts).filter(Objects::nonNull).toList());
    Stream.ofNullable(model)
        .flatMap(name -> Models.file(name, Path.of("")).stream())
        .forEach(files::add);
    Stream.ofNullable(predictor).map(Programs::files).forEach(files::addAll);
    return files;
  }

  private boolean isPrediction() {
    return model != null
        || map != null
        || tour != null
        || predictor != null
        || predictedCosts != null;
  }

  /**
   * The strategy without its scheme. A tour is taken by its labels, since no graph need be known.
   */
  public Strategy strategy(@Nullable Graph graph, Reading reading) {
    if (map != null) {
      MapPlanner planner = reading.map(map, graph);
      if (graph != null
          && MapDifference.of(planner.map(), graph).newVertices() == graph.vertexCount()) {
        terminal.warn(map + ": the map has none of the graph's labels, so it cannot help");
      }
      return Follow.of(planner);
    }
    if (model != null) {
      PredictionProvider provider =
          prediction.model(model, reading.directed, Stream.ofNullable(graph));
      return Follow.of(prediction.restricted(provider));
    }
    if (predictor != null) {
      return Follow.of(prediction.restricted(programs.of(predictor, false)));
    }
    if (tour != null && TourReader.mayHoldPositions(tour)) {
      terminal.warn(NumberedTour.notice(tour));
      return Follow.of(new NumberedTour(Labels.of(TourReader.labels(tour)), terminal::warn));
    }
    if (tour != null) {
      return Follow.tour(TourReader.labels(tour));
    }
    Strategy named = Algorithms.named(algorithm == null ? "nn" : algorithm, delta);
    Algorithms.requireDefined(named.name(), reading.directed);
    return named;
  }

  /** The map that a strategy from {@link #strategy} plans on, if it does. */
  public static Optional<Graph> mapOf(Strategy strategy) {
    return strategy instanceof Follow follow && follow.provider() instanceof MapPlanner planner
        ? Optional.of(planner.map())
        : Optional.empty();
  }

  /** What a map calls the strategy, with its scheme; {@code name} is the strategy's own. */
  public String givenName(String name) {
    Scheme scheme = robustness.scheme(isPrediction());
    return Stream.of(model, map, tour, predictedCosts)
        .filter(Objects::nonNull)
        .findFirst()
        .map(
            given ->
                new Variant(scheme, robustness.lambda())
                    .label(WalkMap.nameOf(given.toString()), Double.NaN, ""))
        .orElse(name);
  }

  public Strategy robust(Strategy strategy, boolean directed) {
    return robustness.scheme(isPrediction()).around(strategy, robustness.lambda(), directed);
  }
}
