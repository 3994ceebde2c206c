package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Choice;
import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.PredictedFiles;
import dev.graphscout.cli.options.Programs;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.RunView;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.WalkFiles;
import dev.graphscout.cli.output.WrongWays;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.report.Page;
import dev.graphscout.experiment.report.WalkMap;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Instances;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout explore}. */
@Command(
    name = "explore",
    description = "Explores a graph, or each of some samples, as if it were unknown.",
    footer = "  scout explore city.graphml --model streets --walk walk.csv")
public final class Explore implements Runnable {
  @Parameters(arity = "0..1", paramLabel = "GRAPH", description = "The graph to explore.")
  @Nullable Path file;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      order = 1,
      description = "Explore each sample of a table, a folder or a journal. May be repeated.")
  @Nullable List<Path> sampleFiles;

  @Option(
      names = "--expand",
      order = 24,
      description = "Expand the tour on the true costs; for synthetic predictions only.")
  boolean expand;

  @Option(
      names = "--walk",
      paramLabel = "FILE",
      order = 41,
      description = "Write every vertex passed, as CSV, or as .geojson or .gpx.")
  @Nullable Path walk;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 42,
      description = "Draw the walk on a map, as HTML.")
  @Nullable Path report;

  @Mixin PredictedFiles predictions;
  @Mixin Choice choice;
  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    Programs programs = choice.programs;
    try (programs) {
      explore();
    }
  }

  private void explore() {
    Common.requireOne("GRAPH and --samples", file, sampleFiles);
    InputException.require(
        predictions.files.size() <= 1,
        "explore takes one --predicted-costs; evaluate compares several");
    choice.predictedCosts = predictions.files.stream().findFirst().orElse(null);
    choice.check();
    InputException.require(
        !expand || choice.tour != null,
        "--expand is only for --tour; a model expands on its own training costs");
    List<Path> sources = sampleFiles != null ? sampleFiles : List.of(Objects.requireNonNull(file));
    Overwrites.check(
        Arrays.asList(walk, report),
        Stream.concat(sources.stream(), choice.inputs().stream()).toList());
    Path source = sources.get(0);
    WrongWays wrongWays = new WrongWays();
    // Checking the walks of samples would keep all their steps, so only written ones are checked.
    CostSamples samples =
        sampleFiles == null
            ? null
            : walk == null ? reading.samples(sources) : reading.samples(sources, wrongWays);
    Graph first = samples == null ? reading.graph(source, wrongWays) : Samples.meanGraph(samples);
    int start = origin.in(source, first);
    if (walk != null) {
      WalkFiles.check(walk, first, terminal);
    }
    if (report != null) {
      Sources.requireMap(source, first);
    }
    String stem = NamedGraph.stem(source);
    Dataset dataset =
        samples == null
            ? Dataset.of(stem, List.of(stem), List.of(first))
            : Dataset.of(stem, samples);
    Source.Predicted predicted =
        predictions.read(reading, dataset).stream().findFirst().orElse(null);
    IntFunction<Task.Trial> trials = k -> new Task.Trial(dataset, new Case(k, start), common.seed);
    BiFunction<Task.Trial, Reachable, Strategy> strategies =
        predicted == null
            ? strategies(first, start)
            : (instance, world) ->
                Follow.of(predicted.costs().planner(instance.key(), instance.seed()));
    // Making a strategy can take a whole solve, so the report uses the one that ran.
    AtomicReference<Strategy> reported = new AtomicReference<>();
    List<RunView> views =
        Parallel.map(
            common.threads(),
            dataset.names().size(),
            k -> {
              Task.Trial on = trials.apply(k);
              Reachable world = on.world();
              boolean traced =
                  walk != null || wrongWays.arePossible() || (report != null && k == 0);
              Strategy alone = strategies.apply(on, world);
              if (k == 0) {
                reported.set(alone);
              }
              RunView view = view(on, world, alone, traced);
              return predicted == null ? view : view.withPrediction(predicted.error(on), world);
            });
    List<WalkFiles.Walk> walks = views.stream().map(RunView::walk).toList();
    wrongWays.warn(walks, k -> trials.apply(k).world().graph(), terminal);
    if (walk != null) {
      WalkFiles.write(walk, walks, k -> trials.apply(k).world().graph());
    }
    if (report != null) {
      Graph older = WalkMap.olderMap(Objects.requireNonNull(reported.get()), samples);
      page(source, views.get(0), trials.apply(0).world(), older).write(report);
    }
    show(views);
  }

  private RunView view(Task.Trial on, Reachable world, Strategy alone, boolean traced) {
    Strategy strategy = choice.robust(alone, reading.directed);
    Instances instances = on.dataset().instances();
    return RunView.of(
        instances.samples() == null ? null : on.name(),
        world,
        Choice.mapOf(alone)
            .map(map -> MapDifference.of(map, instances.graph(on.at().instance())))
            .orElse(null),
        strategy,
        Explorer.run(world, strategy, traced));
  }

  private void show(List<RunView> views) {
    String name = views.get(0).strategy().name();
    if (common.json) {
      views.forEach(each -> each.json(terminal, name));
    } else {
      RunView.table(views, terminal, name);
    }
  }

  private Page page(Path source, RunView view, Reachable world, @Nullable Graph older) {
    String given = choice.givenName(view.strategy().name());
    WalkMap map = WalkMap.besideNn("The walk", given, world, view.run(), older);
    return Page.of(source.getFileName() + ": " + given, view.summary(map.unit()), map);
  }

  /** The strategy for an instance, given what can be reached of it. */
  private BiFunction<Task.Trial, Reachable, Strategy> strategies(Graph first, int start) {
    if (choice.tour == null) {
      Strategy strategy = choice.strategy(first, reading);
      return (instance, world) -> Follow.on(strategy, instance.name());
    }
    int[] tour = TourReader.read(choice.tour, first.labels(), choice.prediction.drift);
    int skipping = expand ? 0 : Tours.unreachable(first, Tours.rotated(tour, start));
    if (skipping > 0) {
      terminal.warn(
          choice.tour
              + ": "
              + Figures.count(skipping)
              + " vertices of the tour are not yet on the frontier when their turn comes; "
              + "if it is a TSP tour that skips along shortest paths, use --expand");
    }
    return (instance, world) ->
        expand
            ? HindsightSolver.follow(
                world.graph(), world.restrict(first.labels(), tour), world.start())
            : Follow.tour(first.labels(), tour);
  }
}
