package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Client;
import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.PredictionOptions;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.experiment.environment.EnvironmentProtocol;
import dev.graphscout.experiment.environment.Episodes;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.outside.ObservationSpec;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Instances;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code scout environment}. */
@Command(
    name = "environment",
    description =
        "Serves episodes to a program that trains its own model, as JSON lines. The Python package"
            + " starts it.",
    footer = "  scout environment --samples train.csv --teacher hindsight")
public final class Environment implements Callable<Integer> {
  private static final int DRAWS = 1000;

  @Option(
      names = "--graphs",
      arity = "1..*",
      paramLabel = "FILE",
      order = 1,
      description = "Explore these graphs.")
  @Nullable List<Path> graphs;

  @Option(
      names = "--samples",
      paramLabel = "FILE",
      order = 2,
      description = "Explore the samples of a table, a folder or a journal. May be repeated.")
  @Nullable List<Path> sampleFiles;

  @Option(
      names = "--distribution",
      paramLabel = "FILE",
      order = 3,
      description = "Explore samples drawn from a distribution.")
  @Nullable Path distribution;

  @Option(
      names = "--count",
      paramLabel = "M",
      order = 4,
      description = "The number of those draws (default: " + DRAWS + ").")
  @Nullable Integer count;

  @Option(
      names = "--candidates",
      paramLabel = "K",
      order = 5,
      description = "How many of the nearest frontier vertices to show (default: 4).")
  int candidates = 4;

  @Option(
      names = "--features",
      paramLabel = "SET",
      order = 6,
      description = "Their features: streets (default), one-way, grids or none.")
  String features = "streets";

  @Option(
      names = "--no-edges",
      order = 7,
      description = "Leave out the edges that each step reveals.")
  boolean noEdges;

  @Option(
      names = "--teacher",
      paramLabel = "MODEL",
      order = 8,
      description = "Name the choices of a model, or with 'hindsight' those of the perfect tour.")
  @Nullable String teacher;

  @Mixin PredictionOptions prediction;
  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Client client;
  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    Common.requireOne("--graphs, --samples and --distribution", graphs, sampleFiles, distribution);
    InputException.require(
        count == null || (distribution != null && count <= 1_000_000),
        "--count is for --distribution, and at most 1,000,000");
    if (distribution != null) {
      reading.requireNoneForDistribution();
    }
    ObservationSpec spec = ObservationSpec.of(candidates, features, !noEdges);
    int threads = common.threads();
    List<Path> files =
        graphs != null
            ? graphs
            : sampleFiles != null ? sampleFiles : List.of(Objects.requireNonNull(distribution));
    Dataset dataset =
        distribution == null
            ? Sources.dataset(files, graphs != null, reading)
            : Dataset.of(
                Sources.name(files),
                Sources.distribution(distribution, reading.context(), List.of())
                    .draw(Objects.requireNonNullElse(count, DRAWS), common.seed));
    Episodes episodes =
        new Episodes(
            dataset,
            origin.in(files, dataset.instances()),
            spec,
            prediction.blind,
            teacher == null ? null : teacher(teacher, dataset.instances()));
    if (EnvironmentProtocol.serve(episodes, threads, terminal.in(), terminal.out())) {
      return 0;
    }
    terminal.note("error: the client has gone without closing its environment, so scout ends too");
    return 1;
  }

  private BiFunction<Case, Reachable, Strategy> teacher(String name, Instances instances) {
    if (name.equals("hindsight")) {
      Baselines baselines =
          new Baselines(instances, common.seed, false, common.threads(), terminal::note);
      return (on, world) -> baselines.perfect(on, world, false);
    }
    PredictionProvider provider =
        prediction.model(name, instances.hasDirected(), instances.distinct());
    return (on, world) -> Follow.of(provider);
  }
}
