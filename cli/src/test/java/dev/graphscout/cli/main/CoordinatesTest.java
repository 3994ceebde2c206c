package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Coordinates reach every kind of prediction, and only while they are allowed. */
class CoordinatesTest {
  @TempDir Path folder;
  private Path town;

  @BeforeEach
  void generate() {
    town = folder.resolve("town.graphml");
    Cli.run("generate street --size 150 --out {}", town).ok();
  }

  private JsonNode order(String options) {
    return Cli.run("explore {} --json " + options, town).json().get("order");
  }

  /** The reports of a client that walks in this order. */
  private String reports(JsonNode order, boolean placed) {
    Graph graph = GraphFiles.read(town);
    StringBuilder lines = new StringBuilder();
    for (JsonNode label : order) {
      int v = graph.labels().indexOf(label.asText());
      ObjectNode report = describe(graph, v, "vertex", placed);
      IntStream.range(0, graph.degree(v))
          .forEach(
              i ->
                  report
                      .withArray("edges")
                      .add(
                          describe(graph, graph.neighbor(v, i), "to", placed)
                              .put("cost", graph.cost(v, i))));
      lines.append(report).append('\n');
    }
    return lines.toString();
  }

  private static ObjectNode describe(Graph graph, int v, String field, boolean placed) {
    ObjectNode node = Json.MAPPER.createObjectNode().put(field, graph.label(v)).put("rank", v);
    Point at = graph.coordinates(v).orElseThrow();
    return placed ? node.put("x", at.x()).put("y", at.y()) : node;
  }

  private static void assertWalkedToTheEnd(Cli session) {
    assertThat(session.lines())
        .noneMatch(reply -> reply.has("error"))
        .last()
        .matches(reply -> reply.get("done").asBoolean());
  }

  @Test
  void aLiveSessionAndItsJournalWalkAsExploreDoes() {
    JsonNode seeing = order("--model streets");
    JsonNode blind = order("--model streets --no-positions");
    assertThat(blind)
        .isNotEqualTo(seeing)
        .isEqualTo(order("--model " + Kit.root().resolve("models/0.1.0/streets.json")));
    List<String> lines = reports(seeing, true).lines().toList();
    Path journal = folder.resolve("journal.jsonl");
    Cli.feed(String.join("\n", lines.subList(0, 70)), "live --model streets --journal {}", journal)
        .ok();
    assertWalkedToTheEnd(
        Cli.feed(
            String.join("\n", lines.subList(69, lines.size())),
            "live --model streets --journal {}",
            journal));
    assertWalkedToTheEnd(Cli.feed(reports(blind, false), "live --model streets"));
    assertWalkedToTheEnd(Cli.feed(reports(blind, true), "live --model streets --no-positions"));
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void anOutsidePredictorIsToldThemUnlessTheyAreWithheld() {
    Path heard = folder.resolve("heard");
    Path script =
        Kit.write(
            folder,
            "p.sh",
            "while read line; do echo \"$line\" >" + heard + "; echo '{\"next\": null}'; done");
    Path points = Kit.write(folder, "p.csv", "id,lat,lon\na,50,8\nb,51,9\n");
    Cli.run("explore {} --predictor {}", points, "sh " + script).ok();
    assertThat(heard)
        .content()
        .contains("\"vertex\":\"a\",\"lon\":8.0,\"lat\":50.0", "\"lon\":9.0,\"lat\":51.0}");
    Cli.run("explore {} --predictor {} --no-positions", points, "sh " + script).ok();
    assertThat(heard).content().contains("\"to\":\"b\"").doesNotContain("lon");
  }

  @Test
  @Tag("slow")
  void cardsEvaluationsAndReportsSayWhenTheyAreUsed() {
    assertThat(Cli.run("inspect streets --json").json().get("usesCoordinates").asBoolean())
        .isTrue();
    assertThat(Cli.run("evaluate --graphs {} --model streets", town).ok().out())
        .contains("streets used the coordinates");
    assertThat(Cli.run("evaluate --graphs {} --model streets --no-positions", town).ok().out())
        .doesNotContain("coordinates");
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "graphs: town.graphml\n"
                + "models: [streets, {load: streets, name: blind, no-positions: true}]");
    Cli.run("run {} --out {}", config, folder.resolve("out")).ok();
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("streets used the coordinates")
        .doesNotContain("blind used");
  }

  @Test
  @Tag("slow")
  void autoKeepsTheKindThatValidatesBestAndShowsTheOthers() {
    Path samples = Kit.root().resolve("cli/src/test/resources/v1/samples.csv");
    JsonNode card =
        Cli.run(
                "train auto --samples {} --time 4s --json --out {}",
                samples,
                folder.resolve("m.json"))
            .json();
    assertThat(card.get("comparison").valueStream().map(trial -> trial.get("kind").asText()))
        .containsExactly("tree", "tour", "forecast", "policy");
    assertThat(card.at("/comparison/3/problem").asText()).contains("--time");
    assertThat(card.get("comparison").findValues("ratio"))
        .isNotEmpty()
        .allMatch(ratio -> card.at("/validation/ratio").asDouble() <= ratio.asDouble() + 0.002);
    assertThat(card.get("comparison").findValues("guarded"))
        .isNotEmpty()
        .allMatch(
            run ->
                card.at("/validation/guarded/ratio").asDouble()
                    <= run.get("ratio").asDouble() + 0.002);
    assertThat(Cli.run("inspect {}", folder.resolve("m.json")).out())
        .contains("tried tree", ": kept");
  }
}
