package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.prediction.model.Card;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
      List<MethodRuns> methods = MethodRuns.of(own, plan.synthetic().byLength());
      comparisons.add(
          Comparison.of(
              dataset,
              methods,
              ModelCaveats.of(dataset, own, models),
              Studies.of(dataset, own, methods)));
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
