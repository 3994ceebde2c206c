package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.model.Model;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as version 2 of each format wrote them. They are never to be written again. */
class SecondFormatsTest {
  private static final Path V2 = Kit.root().resolve("cli/src/test/resources/v2");
  private static final Path GRAPH = V2.resolve("town.graphml");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {"tree.json", "tour.json", "forecast.json", "policy.json.gz", "spatial.json.gz"})
  void modelsOpenWholeAndWalkAsTheyDid(String name) throws IOException {
    Path file = V2.resolve(name);
    assertThat(
            Cli.run("explore {} --model {} --robust none --json", GRAPH, file).json().get("order"))
        .isEqualTo(Json.MAPPER.readTree(V2.resolve("orders.json").toFile()).get(name));
    Path again = folder.resolve("again.json");
    Model.load(file).save(again);
    try (Reader stored = new TextInput(file, note -> {}).reader()) {
      assertThat(Json.MAPPER.readTree(again.toFile())).isEqualTo(Json.MAPPER.readTree(stored));
    }
  }

  @Test
  void aJournalResumesWithItsClosureSkipAndOdometer() throws IOException {
    JsonNode last =
        Cli.feed(
                "{\"vertex\":\"c\",\"edges\":[{\"to\":\"a\",\"cost\":5}]}",
                "live --journal {}",
                Cli.copy(V2, "journal.jsonl", folder))
            .json();
    assertThat(last.get("cost").asDouble()).isEqualTo(3 + 6 + 5);
    assertThat(last.get("unreached").valueStream().map(JsonNode::asText))
        .containsExactlyInAnyOrder("d", "e");
  }

  @Test
  @Tag("slow")
  void aCheckpointResumes() throws IOException {
    Cli.copy(V2, "resumed.json.checkpoint", folder);
    assertThat(
            Cli.run(
                    "train policy --graphs {} {} --linear --steps 200 --out {}",
                    GRAPH,
                    GRAPH,
                    folder.resolve("resumed.json"))
                .ok()
                .err())
        .contains("resuming at step");
  }

  @Test
  void aResultFolderKeepsTheShippedModelThatItWasMadeWith() throws IOException {
    Path out = Cli.copy(V2, "streets-results", folder);
    Files.delete(out.resolve("results.csv"));
    Cli.run("run {} --out {}", V2.resolve("streets.yaml"), out).ok();
    assertThat(out.resolve("results.csv"))
        .hasSameTextualContentAs(V2.resolve("streets-results/results.csv"));
  }

  @Test
  void anUnfinishedFolderRepeatsARunWhoseGraphWasReadDifferently() throws IOException {
    Path out = Cli.copy(V2, "results", folder);
    List<String> runs = Files.readAllLines(out.resolve("runs.jsonl"));
    String other = runs.get(1).replace("\"mst\":", "\"mst\":1").replace("\"cost\":", "\"cost\":1");
    Files.write(out.resolve("runs.jsonl"), List.of(runs.get(0), other, runs.get(2)));
    assertThat(Cli.run("run {} --out {}", V2.resolve("config.yaml"), out).ok().err())
        .contains("read the input differently");
    assertThat(Files.readString(out.resolve("results.csv"))).doesNotContain("16094.09");
  }

  @Test
  void aResultFolderResumesWithoutRunningAnything() throws IOException {
    Path out = Cli.copy(V2, "results", folder);
    Files.delete(out.resolve("results.csv"));
    Cli.run("run {} --out {}", V2.resolve("config.yaml"), out).ok();
    for (String name : List.of("results.csv", "runs.jsonl")) {
      assertThat(out.resolve(name)).hasSameTextualContentAs(V2.resolve("results").resolve(name));
    }
  }
}
