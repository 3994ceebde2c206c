package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * All the work of a config. Reading it opens every input, so that no mistake waits until later.
 *
 * @param inputs the files that the config named, in the order in which it asked for them
 * @param fingerprint a hash of the config and of those files
 */
public record Plan(
    String name,
    Path config,
    List<List<Path>> inputs,
    String fingerprint,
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
    Config config =
        Config.read(file)
            .allow(
                "name graphs samples models synthetic algorithms robustify schemes lambdas delta"
                    + " starts seeds allow-drift version");
    Planner planner = new Planner(config, inputs, notes);
    Fingerprint print = new Fingerprint().add(config.canonical());
    inputs
        .found()
        .forEach(
            files ->
                files.forEach(input -> print.add(String.valueOf(input.getFileName())).add(input)));
    return new Plan(
        config.text("name", NamedGraph.stem(file)),
        file,
        inputs.found(),
        print.hex(),
        planner.datasets,
        planner.synthetic,
        config.number("delta", 0, 1e9, 2),
        planner.trainings,
        planner.tasks);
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
                "train "
                    + training.name()
                    + " ("
                    + Keywords.of(training.source().learner().kind())
                    + ")"));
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
