package dev.graphscout.experiment.plan;

import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.outside.OutsideProvider;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** All the work of an experiment: the models to train, and then the runs. */
public record Plan(
    String name,
    List<Dataset> datasets,
    Synthetic synthetic,
    double delta,
    List<Training> trainings,
    List<Task> tasks) {

  /** Blocking's default δ. */
  public static final double DELTA = 2;

  /** The plan of an evaluation: NN, DFS, and each prediction alone and in a variant. */
  public static Plan ofEvaluation(
      Dataset dataset,
      List<Source> sources,
      Synthetic synthetic,
      Variant robust,
      Hindsight hindsight,
      Function<Labels, int[]> starts,
      long seed) {
    Methods methods =
        new Methods(
            List.of("nn", "dfs"),
            List.of(),
            sources,
            synthetic,
            robust.scheme() == Scheme.NONE
                ? List.of(Variant.ALONE)
                : List.of(Variant.ALONE, robust),
            hindsight);
    return new Plan(
        "Evaluation on " + dataset.name(),
        List.of(dataset),
        synthetic,
        DELTA,
        List.of(),
        methods.tasks(List.of(dataset), starts, List.of(seed)));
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

  /** The outside predictors. */
  public List<OutsideProvider> programs() {
    return tasks.stream().map(Task::program).flatMap(Optional::stream).distinct().toList();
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
          method + " on " + task.on().dataset().label() + " (" + variants + ")",
          task.runs(),
          Integer::sum);
    }
    runs.forEach((what, count) -> lines.add("run " + what + ": " + Figures.count(count)));
    lines.add(
        "in all: " + trainings.size() + " models to train and " + Figures.count(runs()) + " runs");
    return lines;
  }
}
