package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.training.config.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A resumed job must never mix two states, and a failure must never pass as a result. */
@DisabledOnOs(OS.WINDOWS)
class ResumingTest {
  private static final Path V1 = Kit.root().resolve("cli/src/test/resources/v1");

  @TempDir Path folder;

  private Cli run(Path config) {
    return Cli.run("run {} --out {} --json", config, folder.resolve("out"));
  }

  private Path triangle() {
    return Kit.write(folder, "g.csv", "source,target,cost\na,b,1\nb,c,2\nc,a,2\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"exit 3", "sleep 60"})
  @Tag("slow")
  void aPredictorThatDiesFailsItsRunsAndIsTriedAgain(String death) {
    triangle();
    Path script = Kit.write(folder, "p.sh", death);
    Path config =
        Kit.write(
            folder, "c.yaml", "graphs: g.csv\nmodels: {predictor: sh " + script + ", timeout: 1s}");
    Cli failed = run(config);
    assertThat(failed.status()).isOne();
    assertThat(failed.err()).contains("2 of 5 runs failed");
    Kit.write(folder, "p.sh", "while read line; do echo '{\"next\": null}'; done");
    JsonNode comparison = run(config).json().at("/comparisons/0");
    assertThat(comparison.get("caveats").toString())
        .contains("predictor had no legal answer on 2 steps");
    assertThat(folder.resolve("out/report.html")).content().contains("fell back to NN");
  }

  @Test
  void theRunsOfAReplacedModelAreDoneAgain() {
    Kit.write(folder, "train.csv", "source,target,s\na,b,1\nb,c,9\nc,d,1\nd,a,9\na,c,1\n");
    Path test =
        Kit.write(folder, "test.csv", "source,target,s\na,b,1\nb,c,1\nc,d,9\nd,a,2\na,c,9\n");
    Path config =
        Kit.write(
            folder, "c.yaml", "samples: {train: train.csv, test: test.csv}\nmodels: {train: tree}");
    run(config).ok();
    Cli.run(
            "train tree --samples {} --out {}",
            test,
            folder.resolve("out/models/samples-tree.json"))
        .ok();
    Cli after = run(config);
    assertThat(after.err()).contains("'tree' has changed, so 2 runs are done again");
    assertThat(after.json().at("/comparisons/0/verdict").asText())
        .contains("trained on 1 of the 1");
    assertThat(run(config).err()).doesNotContain("done again");
  }

  @Test
  void anOldFolderSaysWhatItKeepsAndWhatItDoesAgain() throws IOException {
    Kit.write(
        folder.resolve("out/models"),
        "samples-tree.json",
        Files.readAllBytes(V1.resolve("results/models/samples-tree.json")));
    String old =
        Files.readAllLines(V1.resolve("results/runs.jsonl")).stream()
            .limit(20)
            .map(line -> line + "\n")
            .collect(Collectors.joining());
    Path ledger = Kit.write(folder.resolve("out"), "runs.jsonl", old);
    Cli resumed = run(V1.resolve("config.yaml"));
    assertThat(resumed.err()).contains("an earlier release may have run the models differently");
    assertThat(resumed.json().at("/remarks/0").asText())
        .contains("An earlier release began this folder");
    assertThat(resumed.json().at("/comparisons/0/verdict").asText())
        .contains("tree was trained on 2 of the 2");
    assertThat(ledger).content().startsWith(old);
    List<String> rows = Files.readAllLines(folder.resolve("out/results.csv"));
    List<String> stored = Files.readAllLines(V1.resolve("results/results.csv"));
    // This run is the only one in which today's guarded scheme walks differently.
    assertThat(rows.remove(19))
        .startsWith("18,samples,s2,16,18,1,1,model,tree,,guarded,auto,3317,");
    assertThat(stored.remove(19)).contains(",guarded,auto,3448,");
    assertThat(rows).isEqualTo(stored);
  }

  @Test
  void aFinishedOldFolderNoticesAReplacedModel() throws IOException {
    Kit.write(
        folder.resolve("out"), "runs.jsonl", Files.readString(V1.resolve("results/runs.jsonl")));
    Kit.write(
        folder.resolve("out/models"),
        "samples-tree.json",
        Files.readString(V1.resolve("tree.json")));
    assertThat(run(V1.resolve("config.yaml")).ok().err()).contains("runs are done again");
  }

  @Test
  void aCheckpointIsRefusedUnderASmallerBudget() throws IOException {
    Path checkpoint =
        Files.copy(V1.resolve("resumed.json.checkpoint"), folder.resolve("m.json.checkpoint"));
    Cli refused =
        Cli.run(
            "train policy --samples {} --steps 20 --out {}",
            V1.resolve("samples.csv"),
            folder.resolve("m.json"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.err()).contains("at least 31 steps, not --steps 20");
    assertThat(checkpoint).hasSameBinaryContentAs(V1.resolve("resumed.json.checkpoint"));
  }

  @Test
  void aConfigInALinkedFolderFindsTheFilesBesideTheRealOne() throws IOException {
    Kit.write(folder.resolve("real/data"), "g.csv", "a,b,1\n");
    Kit.write(folder.resolve("data"), "g.csv", "a,b,7\n");
    Kit.write(folder.resolve("real/configs"), "c.yaml", "graphs: [../data/g.csv, ../data/*.csv]");
    Path link = Files.createSymbolicLink(folder.resolve("link"), folder.resolve("real/configs"));
    assertThat(run(link.resolve("c.yaml")).json().at("/comparisons/0/standings/0/cost").asDouble())
        .isEqualTo(2);
  }

  @Test
  void copiesOfChangedInputsAreRefused() {
    Path graph = triangle();
    PlanFile plan =
        PlanFile.read(Kit.write(folder, "c.yaml", "graphs: g.csv"), Inputs.in(null), note -> {});
    Kit.write(folder, graph.getFileName().toString(), "a,b,5\n");
    assertThatThrownBy(() -> PlanFile.again(plan.config(), plan.inputs(), plan.fingerprint(), true))
        .hasMessageContaining("has changed");
  }

  @Test
  void anOldJournalKeepsItsMovesThoughTheTrustHasChanged() {
    Path journal =
        Kit.write(
            folder,
            "j.jsonl",
            """
            {"format":"graphscout-journal","version":1,"strategy":"guarded(policy, 4)"}
            {"report":{"vertex":"a","edges":[{"to":"b","cost":1.0},{"to":"c","cost":500.0}]},"next":"c"}
            """);
    assertThat(
            Cli.feed("{\"status\":true}", "live --model streets --journal {}", journal)
                .json()
                .get("next")
                .asText())
        .isEqualTo("c");
    assertThat(Cli.feed("", "live --algorithm dfs --journal {}", journal).status()).isEqualTo(2);
  }

  @Test
  void theLastReleasesGuardedJournalKeepsItsMovesButNotUnderAnotherLambda() {
    Path journal =
        Kit.write(
            folder,
            "j.jsonl",
            """
            {"format":"graphscout-journal","version":2,"strategy":"guarded(dfs, 8)","revision":2}
            {"report":{"vertex":"a","edges":[{"to":"b","cost":1.0},{"to":"c","cost":500.0}]},"next":"c"}
            """);
    String live = "live --algorithm dfs --robust guarded --journal {}";
    Cli resumed = Cli.feed("{\"status\":true}", live, journal);
    assertThat(resumed.json().get("next").asText()).isEqualTo("c");
    assertThat(resumed.err()).contains("an earlier release wrote this journal");
    assertThat(Cli.feed("", live + " --lambda 4", journal).status()).isEqualTo(2);
  }

  @Test
  void theLastReleasesRunsOfAChangedModelStayOnlyInAFinishedFolder() throws IOException {
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "graphs: {generate: euclidean, size: 20}\nmodels: [complete, streets]\nschemes: none");
    run(config).ok();
    Path ledger = folder.resolve("out/runs.jsonl");
    List<String> old =
        Files.readAllLines(ledger).stream()
            .map(line -> line.replaceAll("\"revision\":\\d+", "\"revision\":2"))
            .toList();
    Files.write(ledger, old);
    assertThat(run(config).json().at("/remarks/0").asText()).contains("did all these runs");
    assertThat(Files.readAllLines(ledger)).isEqualTo(old);

    Files.write(ledger, old.stream().filter(line -> !line.contains("\"run\":0,")).toList());
    assertThat(run(config).ok().err())
        .contains("run the models differently, so 1 runs are done again", "3 of 5 runs are done");
  }
}
