package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.training.config.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;

/** What the tests of studies share: a small town, and a way to read the results. */
abstract class StudyTest {
  static final String TOWN =
      "{graph: {generate: street, size: 24}, costs: {kind: lognormal, sigma: 0.4}}";

  @TempDir Path folder;

  PlanFile plan(String config) {
    return PlanFile.read(Kit.write(folder, "c.yaml", config), Inputs.in(null), note -> {});
  }

  Summary run(String config) {
    Summary summary =
        new Experiment(plan(config), out(), new Backend.Threads(2), true, false, note -> {}).run();
    assertThat(summary.failures()).isEmpty();
    return summary;
  }

  Path out() {
    return folder.resolve("out");
  }

  /** The rows of results.csv that have these values, given as column, value, column and so on. */
  List<Map<String, String>> rows(String... filter) throws IOException {
    List<String[]> lines =
        Files.readAllLines(out().resolve("results.csv")).stream()
            .map(line -> line.split(",", -1))
            .toList();
    return lines.stream()
        .skip(1)
        .map(
            cells ->
                IntStream.range(0, cells.length)
                    .boxed()
                    .collect(Collectors.toMap(k -> lines.get(0)[k], k -> cells[k])))
        .filter(
            row ->
                IntStream.range(0, filter.length / 2)
                    .allMatch(k -> row.get(filter[2 * k]).equals(filter[2 * k + 1])))
        .toList();
  }

  double[] column(String name, String... filter) throws IOException {
    List<Map<String, String>> rows = rows(filter);
    assertThat(rows).isNotEmpty();
    return rows.stream().mapToDouble(row -> Double.parseDouble(row.get(name))).toArray();
  }

  double mean(String name, String... filter) throws IOException {
    return Arrays.stream(column(name, filter)).average().orElseThrow();
  }
}
