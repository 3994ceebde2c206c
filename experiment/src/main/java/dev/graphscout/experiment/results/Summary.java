package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Overlap;
import dev.graphscout.training.evaluate.TrainingData;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The content of {@code summary.json}.
 *
 * @param failures each different reason for which a run or a training failed
 * @param remarks what an earlier release contributed
 */
public record Summary(
    String format,
    int version,
    String name,
    int runs,
    int failed,
    List<String> failures,
    List<String> remarks,
    List<Comparison> comparisons,
    List<ByChange> changes,
    Map<String, String> environment) {

  private static final int LISTED_FAILURES = 20;

  public static Summary of(
      Plan plan,
      List<Result> results,
      TrainedModels models,
      List<String> untrained,
      List<String> remarks,
      Map<String, String> circumstances) {
    List<String> failed =
        results.stream()
            .filter(result -> result.outcome().error() != null)
            .map(result -> result.task().method() + ": " + result.outcome().error())
            .toList();
    List<Comparison> comparisons = new ArrayList<>();
    for (Dataset dataset : plan.datasets()) {
      List<Result> own = Result.on(dataset, results);
      comparisons.add(
          Comparison.of(
              dataset.name(),
              dataset.instances(),
              MethodRuns.of(own, plan.synthetic().byLength()),
              overlaps(dataset, own, models),
              coordinates(dataset, own, models)));
    }
    Map<String, String> environment = machine();
    environment.putAll(circumstances);
    return new Summary(
        StoredFormat.SUMMARY.id(),
        StoredFormat.SUMMARY.version(),
        plan.name(),
        results.size(),
        failed.size(),
        Stream.concat(untrained.stream(), failed.stream())
            .distinct()
            .limit(LISTED_FAILURES)
            .toList(),
        remarks,
        comparisons,
        ByChange.of(plan, results),
        environment);
  }

  /** A warning for each model that was trained on some of a dataset's instances. */
  private static List<String> overlaps(
      Dataset dataset, List<Result> results, TrainedModels models) {
    List<String> warnings = new ArrayList<>();
    methods(results)
        .forEach(
            (name, task) -> {
              int shared =
                  dataOf(task, models).map(data -> Overlap.of(data, dataset.instances())).orElse(0);
              if (shared > 0) {
                warnings.add(Overlap.warning(name, shared, dataset.instances()));
              }
            });
    return warnings;
  }

  /** A caveat for each model that used a dataset's coordinates. */
  private static List<String> coordinates(
      Dataset dataset, List<Result> results, TrainedModels models) {
    return methods(results).values().stream()
        .flatMap(
            task ->
                (task.source() instanceof Source.Loaded loaded
                        ? Optional.of(loaded.provider())
                        : models.of(task))
                        .flatMap(
                            provider ->
                                Caveats.ofCoordinates(task.method(), provider, dataset.instances()))
                        .stream())
        .toList();
  }

  private static Map<String, Task> methods(List<Result> results) {
    Map<String, Task> tasks = new LinkedHashMap<>();
    results.forEach(result -> tasks.putIfAbsent(result.task().method(), result.task()));
    return tasks;
  }

  private static Optional<Card.Data> dataOf(Task task, TrainedModels models) {
    if (task.source() instanceof Source.Loaded loaded && loaded.provider() instanceof Model model) {
      return Optional.of(model.card().data());
    }
    CostSamples training = task.on().dataset().training();
    // An older card lacks the hashes, but the experiment knows what it trained on.
    return models
        .of(task)
        .map(model -> model.card().data())
        .map(
            data ->
                data.hashes() == null && training != null
                    ? TrainingData.of(data.source(), training)
                    : data);
  }

  /** The software and the hardware. */
  public static Map<String, String> machine() {
    return new TreeMap<>(
        Map.of(
            "graphscout", Card.version(),
            "java", Runtime.version().toString(),
            "system", System.getProperty("os.name") + " " + System.getProperty("os.arch"),
            "cores", Integer.toString(Parallel.cores())));
  }
}
