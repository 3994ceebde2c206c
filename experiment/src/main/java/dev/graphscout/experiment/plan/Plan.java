package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.outside.OutsideProvider;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * All the work of a config. Reading it opens every input, so that no mistake waits until later.
 *
 * @param inputs the files that the config named, in the order in which it asked for them
 * @param fingerprint a hash of the config and of those files
 * @param splitDays whether test draws come from other measured days than training draws
 */
public record Plan(
    String name,
    Path config,
    List<List<Path>> inputs,
    String fingerprint,
    boolean splitDays,
    List<Dataset> datasets,
    Synthetic synthetic,
    double delta,
    List<Training> trainings,
    List<Task> tasks) {

  /**
   * Reads and checks a config.
   *
   * @throws InputException at the first mistake
   */
  public static Plan read(Path file, Inputs inputs, Consumer<String> notes) {
    return read(file, inputs, notes, true);
  }

  /**
   * Reads a config again, from these files or copies of them.
   *
   * @throws InputException if they no longer have the fingerprint
   */
  public static Plan again(
      Path file, List<List<Path>> inputs, String fingerprint, boolean splitDays) {
    requireFingerprint(file, inputs, fingerprint);
    return read(file, Inputs.replaying(inputs), note -> {}, splitDays);
  }

  /**
   * The plan as release 0.1.0 made it: with its shipped models, and with test draws from all days.
   */
  public Plan inFirstRelease() {
    return read(
        config,
        Inputs.replaying(
            inputs.stream()
                .map(files -> files.stream().map(Models::inFirstRelease).toList())
                .toList()),
        note -> {},
        false);
  }

  /** Refuses to go on with a config or inputs that have changed since they were first read. */
  public static void requireFingerprint(Path file, List<List<Path>> inputs, String fingerprint) {
    InputException.require(
        fingerprint(Config.read(file), inputs).equals(fingerprint),
        "the config or one of its inputs has changed since the experiment began; restore it, or"
            + " start again with --fresh");
  }

  private static String fingerprint(Config config, List<List<Path>> inputs) {
    Fingerprint print = new Fingerprint().add(config.canonical());
    inputs.forEach(
        files ->
            files.forEach(
                input ->
                    GraphFormats.withCompanions(input)
                        .forEach(part -> print.add(String.valueOf(part.getFileName())).add(part))));
    return print.hex();
  }

  private static Plan read(Path file, Inputs inputs, Consumer<String> notes, boolean splitDays) {
    Config config =
        Config.read(file)
            .allow(
                "name graphs samples models synthetic algorithms robustify schemes lambdas delta"
                    + " starts seeds allow-drift shuffle version");
    Planner planner = new Planner(config, inputs, notes, splitDays);
    return new Plan(
        config.text("name", NamedGraph.stem(file)),
        file,
        inputs.found(),
        fingerprint(config, inputs.found()),
        splitDays,
        planner.datasets,
        planner.synthetic,
        config.number("delta", 0, 1e9, 2),
        planner.trainings,
        planner.tasks);
  }

  /** The config, its inputs, and the files in the commands of its outside predictors. */
  public List<Path> files() {
    Set<Path> files = new LinkedHashSet<>(List.of(config));
    inputs.forEach(files::addAll);
    tasks.stream()
        .map(Task::source)
        .distinct()
        .forEach(
            source -> {
              if (source instanceof Source.Loaded loaded
                  && loaded.provider() instanceof OutsideProvider outside) {
                files.addAll(OutsideProvider.files(outside.command()));
              }
            });
    return List.copyOf(files);
  }

  public int runs() {
    return tasks.stream().mapToInt(Task::runs).sum();
  }

  /**
   * The tasks that have runs left. The solver's come first, since synthetic predictions wait for
   * them.
   */
  public List<Task> open(BitSet finished) {
    return tasks.stream()
        .filter(task -> !task.isDone(finished))
        .sorted(Comparator.comparing(task -> task.kind() != Task.Kind.PERFECT))
        .toList();
  }

  /** The work, as lines for people. */
  public List<String> describe() {
    List<String> lines = new ArrayList<>();
    trainings.forEach(
        training ->
            lines.add(
                "train " + training.name() + " (" + training.source().learner().kind() + ")"));
    Map<String, Integer> runs = new LinkedHashMap<>();
    for (Task task : tasks) {
      String method = task.kind() == Task.Kind.GIVEN ? "given tours" : task.method();
      String variants =
          task.variants().stream()
              .map(each -> (Keywords.of(each.scheme()) + " " + each.lambdaText()).strip())
              .collect(Collectors.joining(", "));
      runs.merge(
          method + " on " + task.on().dataset().name() + " (" + variants + ")",
          task.runs(),
          Integer::sum);
    }
    runs.forEach((what, count) -> lines.add("run " + what + ": " + Figures.count(count)));
    lines.add(
        "in all: " + trainings.size() + " models to train and " + Figures.count(runs()) + " runs");
    return lines;
  }
}
