package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code evaluate}, {@code run} and a model's card must agree. */
class OneEngineTest {
  @TempDir Path folder;

  private void assertAgree(List<JsonNode> rows, String config, Map<String, String> labels) {
    JsonNode comparison =
        Cli.run(
                "run {} --out {} --json",
                Kit.write(folder, "c.yaml", config),
                folder.resolve("out"))
            .json()
            .at("/comparisons/0");
    Map<String, JsonNode> standings = new HashMap<>();
    comparison.get("standings").forEach(row -> standings.put(row.get("label").asText(), row));
    assertThat(rows).hasSize(2 + 2 * labels.size());
    for (JsonNode row : rows) {
      String name = row.get("name").asText();
      JsonNode other =
          standings.get(labels.getOrDefault(name, name) + (row.has("lambda") ? ", guarded" : ""));
      assertThat(
              List.of(
                  row.path("cost"),
                  row.path("relativeError"),
                  row.path("againstNn"),
                  row.path("low"),
                  row.path("high")))
          .as(name)
          .containsExactly(
              other.path("cost"),
              other.path("relativeError"),
              other.at("/againstNn/mean"),
              other.at("/againstNn/low"),
              other.at("/againstNn/high"));
    }
  }

  @Test
  void evaluateAndRunAgreeOnGraphsFromSeveralStarts() {
    Path a = folder.resolve("a.csv");
    Path b = folder.resolve("b.csv");
    Cli.run("generate street --size 60 --out {}", a).ok();
    Cli.run("generate grid --size 40 --out {}", b).ok();
    assertAgree(
        Cli.run(
                "evaluate --graphs {} {} --starts 3 --model streets --errors 0.3 --seed 4 --json",
                a,
                b)
            .lines(),
        "graphs: [a.csv, b.csv]\n"
            + "starts: {count: 3}\n"
            + "models: streets\n"
            + "synthetic: {errors: 0.3}\n"
            + "seeds: 4",
        Map.of("streets", "streets", "synthetic 0.3", "synthetic tour 0.3"));
  }

  @Test
  void aCardHoldsWhatEvaluateSaysOfTheHeldOutSamples() {
    CostSamples all =
        Distribution.read(
                Kit.write(
                    folder,
                    "d.yaml",
                    "graph: {generate: grid, size: 30}\ncosts: {kind: gamma, shape: 9}"),
                note -> {})
            .draw(20, 1);
    SampleFiles.write(folder.resolve("all.csv"), all);
    SampleFiles.write(folder.resolve("first.csv"), Samples.select(all, 16, k -> k));
    SampleFiles.write(folder.resolve("last.csv"), Samples.select(all, 4, k -> 16 + k));
    Path model = folder.resolve("m.json");
    JsonNode card =
        Cli.run("train tour --samples {} --out {} --json", folder.resolve("all.csv"), model)
            .json()
            .get("validation");
    Cli.run("train tour --samples {} --out {}", folder.resolve("first.csv"), model).ok();
    List<JsonNode> rows =
        Cli.run("evaluate --samples {} --model {} --json", folder.resolve("last.csv"), model)
            .lines();
    for (String field : List.of("cost", "low", "high", "eta", "relativeError")) {
      assertThat(rows.get(2).get(field)).as(field).isEqualTo(card.get(field));
    }
    assertAgree(rows, "samples: {test: last.csv}\nmodels: m.json", Map.of(model.toString(), "m"));
  }
}
