package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.prediction.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as version 1 of each format wrote them. They are never to be written again. */
class StoredFormatsTest {
  private static final Path V1 = Kit.root().resolve("cli/src/test/resources/v1");
  private static final Path GRAPH = V1.resolve("town.csv");

  @TempDir Path folder;

  private Path copy(String name) throws IOException {
    return Cli.copy(V1, name, folder);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "tour", "forecast", "policy"})
  void modelsOpenWholeAndWalkAsTheyDid(String kind) throws IOException {
    Path file = V1.resolve(kind + ".json");
    JsonNode run = Cli.run("explore {} --model {} --robust none --json", GRAPH, file).json();
    JsonNode order = Json.MAPPER.readTree(V1.resolve("orders.json").toFile()).get(kind);
    if (kind.equals("forecast")) {
      // It runs on today's planner, which may choose another order of about the same cost.
      Strategy old = Follow.tour(order.valueStream().map(JsonNode::asText).toList());
      assertThat(run.get("cost").asDouble())
          .isCloseTo(Explorer.cost(GraphFiles.read(GRAPH), old, 0), withinPercentage(1));
      assertThat(run.get("fallbacks").asInt()).isZero();
    } else {
      assertThat(run.get("order")).isEqualTo(order);
    }
    Model.load(file).save(folder.resolve("again.json.gz"));
    assertThat(
            Cli.run("inspect {} --json", folder.resolve("again.json.gz")).json().get("validation"))
        .isEqualTo(Json.MAPPER.readTree(file.toFile()).at("/card/validation"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "tour", "forecast", "policy"})
  void mutatedModelsRunOrAreRefused(String kind) throws IOException {
    Graph graph = GraphFiles.read(GRAPH);
    Kit.fuzz(
        folder,
        "m.json",
        Files.readString(V1.resolve(kind + ".json")),
        kind.startsWith("t") ? 1500 : 300,
        file ->
            assertThat(Explorer.explore(graph, Robust.guarded(Follow.of(Model.load(file)))).order())
                .hasSize(graph.vertexCount()));
  }

  @Test
  void aTruncatedOrNewerModelIsRefusedAsSuch() throws IOException {
    String text = Files.readString(V1.resolve("tour.json"));
    assertThatThrownBy(
            () -> Model.load(Kit.write(folder, "m", text.substring(0, text.length() / 2))))
        .hasMessageContaining("truncated");
    assertThatThrownBy(
            () ->
                Model.load(
                    Kit.write(
                        folder,
                        "m",
                        text.replace(
                            "\"version\":1", "\"version\":" + (StoredFormat.MODEL.version() + 1)))))
        .hasMessageContainingAll("newer", "upgrade");
    assertThatThrownBy(
            () -> Model.load(Kit.write(folder, "m", text.replace("\"order\"", "\"other\""))))
        .hasMessageContaining("'parameters.order' is missing");
  }

  @Test
  void aJournalResumes() throws IOException {
    assertThat(
            Cli.feed(
                    "{\"status\":true}", "live --algorithm dfs --journal {}", copy("journal.jsonl"))
                .json()
                .get("next")
                .asText())
        .isEqualTo("c");
  }

  @Test
  @Tag("slow")
  void aCheckpointResumes() throws IOException {
    copy("resumed.json.checkpoint");
    assertThat(
            Cli.run(
                    "train policy --samples {} --steps 60 --out {}",
                    V1.resolve("samples.csv"),
                    folder.resolve("resumed.json"))
                .ok()
                .err())
        .contains("resuming at step");
    assertThat(folder.toFile().list()).containsExactly("resumed.json");
  }

  @Test
  void aConfigAndItsResultFolderResume() throws IOException {
    Path out = copy("results");
    Files.delete(out.resolve("results.csv"));
    assertThat(Cli.run("run {} --out {}", V1.resolve("config.yaml"), out).ok().err())
        .contains("resuming");
    assertThat(out.resolve("results.csv"))
        .hasSameTextualContentAs(V1.resolve("results/results.csv"));
  }

  @Test
  void aResultFolderKeepsTheShippedModelThatItWasMadeWith() throws IOException {
    Path out = copy("streets-results");
    Files.delete(out.resolve("results.csv"));
    Cli.run("run {} --out {}", V1.resolve("streets.yaml"), out).ok();
    assertThat(out.resolve("results.csv"))
        .hasSameTextualContentAs(V1.resolve("streets-results/results.csv"));
  }
}
