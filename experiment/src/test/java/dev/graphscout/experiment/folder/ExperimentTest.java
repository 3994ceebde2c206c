package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.training.config.Inputs;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExperimentTest {
  private static final String CONFIG =
      """
      graphs: {generate: grid, size: [16, 25]}
      samples: {name: noisy, train: 10, test: 3, distribution: {graph: g.csv, costs: {kind: gamma, shape: 5}}}
      models: [{train: tour}, {train: tree}]
      robustify: hdfs
      synthetic: {errors: [0, 0.3], kinds: [tour, tree]}
      schemes: [guarded, basic]
      lambdas: [1, auto]
      starts: {count: 2}
      """;

  @TempDir Path folder;

  @BeforeEach
  void writeGraph() {
    Kit.write(folder, "g.csv", "source,target,cost\n=a,b,1\nb,c,2\nc,d,3\nd,=a,4\nb,d,2\n");
  }

  private PlanFile plan(String config) {
    return PlanFile.read(Kit.write(folder, "c.yaml", config), Inputs.in(null), note -> {});
  }

  private Summary run(String config, String out, Backend backend, boolean fresh) {
    return new Experiment(plan(config), folder.resolve(out), backend, fresh, false, note -> {})
        .run();
  }

  private List<String> results(String out) throws IOException {
    return Files.readAllLines(folder.resolve(out).resolve("results.csv"));
  }

  @Test
  @Tag("slow")
  void threadsAndAFullDiskChangeNoResult() throws IOException {
    Summary summary = run(CONFIG, "one", new Backend.Threads(1), false);
    AtomicInteger room = new AtomicInteger(40);
    Backend filling =
        new Backend() {
          @Override
          public void train(PlanFile plan, Path models, List<Training> open, TrainingSink sink) {
            new Backend.Threads(3).train(plan, models, open, sink);
          }

          @Override
          public void run(PlanFile plan, Path models, BitSet finished, TaskRunner.Sink sink) {
            new Backend.Threads(3)
                .run(
                    plan,
                    models,
                    finished,
                    outcome -> {
                      if (room.decrementAndGet() < 0) {
                        throw new UncheckedIOException(new IOException("No space left on device"));
                      }
                      sink.accept(outcome);
                    });
          }

          @Override
          public String description() {
            return "a disk that fills up";
          }
        };
    assertThatThrownBy(() -> run(CONFIG, "three", filling, false)).hasMessageContaining("No space");
    Files.writeString(folder.resolve("three/runs.jsonl"), "{\"run\":4", StandardOpenOption.APPEND);
    room.set(summary.runs() - 40);
    assertThat(run(CONFIG, "three", filling, false).failed()).isZero();
    assertThat(room).hasValue(0);
    assertThat(results("three"))
        .isEqualTo(results("one"))
        .hasSize(summary.runs() + 1)
        .anyMatch(row -> row.contains(",'=a,"));
    assertThat(folder.resolve("one/models").toFile().list())
        .containsExactlyInAnyOrder("noisy-tour.json", "noisy-tree.json");
  }

  @Test
  void aStudyThatLostModelsAndRunsResumesToTheSameResults() throws IOException {
    String study =
        """
        samples:
          distribution: {graph: g.csv, costs: {kind: gamma, shape: 5}}
          test-distribution: {graph: g.csv, costs: {kind: lognormal, sigma: 1}}
          shifts: [0, 0.5]
          sizes: [1, 3]
          repeats: 2
          test: 2
        models: {train: tree}
        synthetic: {kinds: costs, errors: [matched, 0.5]}
        adversaries: random
        """;
    run(study, "one", new Backend.Threads(1), false);
    run(study, "two", new Backend.Threads(2), false);
    Path ledger = folder.resolve("two/runs.jsonl");
    Files.write(ledger, Files.readAllLines(ledger).subList(0, 30));
    Files.delete(folder.resolve("two/models/samples-tree-size3-repeat1.json"));
    Files.delete(folder.resolve("two/results.csv"));
    run(study, "two", new Backend.Threads(2), false);
    assertThat(results("two")).hasSizeGreaterThan(60).isEqualTo(results("one"));
  }

  @Test
  @Tag("slow")
  void aChangedConfigOrInputIsNoticedButACommentIsNot() throws IOException {
    Backend backend = new Backend.Threads(2);
    run(CONFIG, "out", backend, false);
    List<String> before = results("out");
    run("# a remark\n" + CONFIG, "out", backend, false);
    assertThatThrownBy(() -> run(CONFIG.replace("0.3", "0.4"), "out", backend, false))
        .hasMessageContaining("has changed");
    Kit.write(folder, "g.csv", "a,b,1\nb,c,7\n");
    assertThatThrownBy(() -> run(CONFIG, "out", backend, false)).hasMessageContaining("--fresh");
    assertThat(results("out")).isEqualTo(before);
    assertThat(run(CONFIG, "out", backend, true).failed()).isZero();
    assertThat(results("out")).isNotEqualTo(before);
  }

  @Test
  void aFailedRunIsRecordedAndTheRestGoOn() throws IOException {
    Summary summary =
        run(
            "graphs: g.csv\nmodels: {predictor: ./no-such-program}\n",
            "out",
            new Backend.Threads(2),
            false);
    assertThat(List.of(summary.runs(), summary.failed())).containsExactly(5, 2);
    assertThat(results("out")).filteredOn(row -> row.contains("cannot be started")).hasSize(2);
  }

  @Test
  void theWinnerIsOnlineAndComesWithItsEvidence() {
    Comparison comparison =
        run(
                "graphs: {generate: rosenkrantz, level: [5, 6, 7]}\n"
                    + "algorithms: hdfs\n"
                    + "synthetic: {errors: 0}\n",
                "out",
                new Backend.Threads(2),
                false)
            .comparisons()
            .get(0);
    assertThat(comparison.winner()).isEqualTo("hdfs");
    assertThat(comparison.verdict()).contains("37.4% less than NN", "95% interval", "p = 0.01");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "lambda: 1 | did you mean 'lambdas'",
        "lambdas: -1 | at least 0",
        "algorithms: hdf | did you mean 'hdfs'",
        "starts: z | 'z' is not a vertex",
        "models: {train: tour} | nothing to learn from",
        "models: absent.json | no model file",
        "samples: {test: '*.tsv'} | nothing matches"
      })
  void aMistakeIsFoundBeforeAnyWork(String line, String message) {
    assertThatThrownBy(() -> plan("graphs: g.csv\n" + line))
        .hasMessageContainingAll("c.yaml, line 2", message);
  }

  @Test
  void mutatedConfigsGiveAPlanOrARefusal() {
    Kit.fuzz(
        folder,
        "m.yaml",
        CONFIG,
        800,
        file -> PlanFile.read(file, Inputs.in(null), note -> {}).plan().describe());
  }
}
