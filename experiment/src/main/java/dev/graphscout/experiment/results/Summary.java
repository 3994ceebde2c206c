package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.prediction.model.Card;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * The content of {@code summary.json}.
 *
 * @param failures each different reason for which a run or a training failed
 */
public record Summary(
    String format,
    int version,
    String name,
    int runs,
    int failed,
    List<String> failures,
    List<Comparison> comparisons,
    Map<String, String> environment) {

  private static final int LISTED_FAILURES = 20;

  public static Summary of(
      Plan plan, List<Result> results, List<String> untrained, String backend) {
    List<String> failed =
        results.stream()
            .filter(result -> result.outcome().error() != null)
            .map(result -> result.task().method() + ": " + result.outcome().error())
            .toList();
    List<Comparison> comparisons =
        plan.datasets().stream()
            .map(
                dataset ->
                    Comparison.of(
                        dataset,
                        results.stream()
                            .filter(
                                result ->
                                    result.task().on().dataset().name().equals(dataset.name()))
                            .toList()))
            .toList();
    Map<String, String> environment = machine();
    environment.put("run on", backend);
    environment.put("config and inputs (SHA-256)", plan.fingerprint());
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
        comparisons,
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
