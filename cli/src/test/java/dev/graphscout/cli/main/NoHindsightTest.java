package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Without hindsight, only the figures that need a perfect tour are missing. */
class NoHindsightTest {
  private static final List<String> ERRORS = List.of("eta", "relativeError");

  @TempDir Path folder;
  private Path samples;

  @BeforeEach
  void draw() {
    samples = folder.resolve("samples.csv");
    String text = "graph: {generate: street, size: 25}\ncosts: {kind: lognormal, sigma: 0.3}";
    Cli.run("sample {} --count 10 --out {}", Kit.write(folder, "d.yaml", text), samples).ok();
  }

  private Path train(String kind, String option) {
    Path model = folder.resolve(kind + option + ".json");
    Cli.run(("train " + kind + " --samples {} --out {} " + option).strip(), samples, model).ok();
    return model;
  }

  @Test
  void aModelIsTheSameButForItsErrors() throws IOException {
    JsonNode with = Json.MAPPER.readTree(train("tour", "").toFile());
    JsonNode without = Json.MAPPER.readTree(train("tour", "--no-hindsight").toFile());
    assertThat(without.get("parameters")).isEqualTo(with.get("parameters"));
    assertThat(with.at("/card/validation/eta").isNumber()).isTrue();
    assertThat(without.at("/card/validation"))
        .isEqualTo(((ObjectNode) with.at("/card/validation")).remove(ERRORS));
    assertThat(without.at("/card/learningCurve")).isEmpty();
    assertThat(List.of(with.get("version").asInt(), without.get("version").asInt()))
        .containsExactly(2, 3);
  }

  @Test
  void anEvaluationKeepsItsCostsAndTheErrorsOfTrees() {
    String line = "evaluate --samples {} --model {} {} --json";
    Object[] files = {samples, train("tree", "--no-hindsight"), train("tour", "")};
    List<JsonNode> with = Cli.run(line, files).lines();
    List<JsonNode> without = Cli.run(line + " --no-hindsight", files).lines();
    assertThat(without).hasSize(6).startsWith(with.subList(0, 4).toArray(JsonNode[]::new));
    for (int row = 4; row < 6; row++) {
      assertThat(with.get(row).path("eta").isNumber()).isTrue();
      assertThat(without.get(row).path("eta").isNumber()).isFalse();
      assertThat(((ObjectNode) without.get(row)).remove(ERRORS))
          .isEqualTo(((ObjectNode) with.get(row)).remove(ERRORS));
    }
  }

  @Test
  void aSyntheticTourIsRefused() {
    Cli run = Cli.run("evaluate --samples {} --errors 0.1 --no-hindsight", samples);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("needs hindsight");
  }

  @Test
  void anExperimentRunsAndTrainsWithoutIt() throws IOException {
    String text =
        "hindsight: false\nsamples: [{train: samples.csv, test: samples.csv}]\n"
            + "models: [{train: tour}]\nadversaries: [farthest]\n";
    Path out = folder.resolve("out");
    Cli.run("run {} --out {}", Kit.write(folder, "c.yaml", text), out).ok();
    assertThat(Files.readString(out.resolve("results.csv")))
        .contains("farthest")
        .doesNotContain("perfect tour", "hindsight");
    try (var models = Files.list(out.resolve("models"))) {
      assertThat(Files.readString(models.findFirst().orElseThrow())).doesNotContain("\"eta\"");
    }
  }

  @Test
  void aStoredCardWithoutErrorsOpens() {
    Path stored = Kit.root().resolve("cli/src/test/resources/v3/no-hindsight.json");
    assertThat(Cli.run("inspect {}", stored).ok().out())
        .contains("against NN")
        .doesNotContain("mean error");
  }
}
