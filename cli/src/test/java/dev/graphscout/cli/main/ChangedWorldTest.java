package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Old maps, and samples in which edges are closed. */
class ChangedWorldTest {
  private static final String DIFFERENCE =
      "{\"closedEdges\":2,\"newEdges\":1,\"goneVertices\":1,\"newVertices\":1,\"changedShare\":0.75}";

  @TempDir Path folder;

  private Path map() {
    return Kit.write(folder, "old.csv", "source,target,cost\na,b,1\nb,c,1\nc,a,1\nc,gone,1\n");
  }

  private Path closures() {
    Path table = folder.resolve("days.csv");
    Cli.run(
            "sample {} --count 12 --out {}",
            Kit.write(
                folder,
                "d.yaml",
                "graph: {generate: street, size: 12}\n"
                    + "costs: [{kind: closures, probability: 0.25}, {kind: gamma, shape: 20}]"),
            table)
        .ok();
    return table;
  }

  @Test
  void exploreAndLivePlanOnAMapAndSayHowTheWorldDiffered() {
    Path today = Kit.write(folder, "today.csv", "source,target,cost\na,b,1\nb,c,1\nc,new,2\n");
    JsonNode run = Cli.run("explore {} --map {} --json", today, map()).json();
    assertThat(run.get("difference")).hasToString(DIFFERENCE);
    assertThat(run.get("fallbacks").asInt()).isZero();
    String reports =
        """
        {"vertex":"a","edges":[{"to":"b","cost":1}]}
        {"vertex":"b","edges":[{"to":"a","cost":1},{"to":"c","cost":1}]}
        {"vertex":"c","edges":[{"to":"b","cost":1},{"to":"new","cost":2}]}
        {"vertex":"new","edges":[{"to":"c","cost":2}]}
        """;
    JsonNode last = Cli.feed(reports, "live --map {}", map()).lines().get(3);
    assertThat(last.get("difference")).hasToString(DIFFERENCE);
    assertThat(last.get("cost").asDouble()).isEqualTo(8).isEqualTo(run.get("cost").asDouble());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "tree --eta-max 1e9",
        "tour --eta-max 1e9",
        "tour --method search",
        "forecast",
        "policy --steps 2"
      })
  @Tag("slow")
  void everyLearnerTakesSamplesThatFallApartAndClaimsNoGuarantee(String kind) {
    Path days = closures();
    Path model = folder.resolve("m.json");
    JsonNode card = Cli.run("train " + kind + " --samples {} --out {} --json", days, model).json();
    assertThat(card.get("exact").asBoolean() || card.at("/pac/guaranteed").asBoolean()).isFalse();
    List<JsonNode> runs =
        Cli.run("explore --samples {} --model {} --robust none --json", days, model).lines();
    assertThat(runs)
        .allMatch(run -> run.get("order").size() + run.get("unreachable").asInt() == 12)
        .anyMatch(run -> run.get("unreachable").asInt() > 0);
    JsonNode row =
        Cli.run("evaluate --samples {} --model {} --errors 0.1 --json", days, model).lines().get(2);
    for (String figure : List.of("cost", "unreachable")) {
      assertThat(row.get(figure).asDouble())
          .isCloseTo(
              runs.stream().mapToDouble(run -> run.get(figure).asDouble()).average().orElseThrow(),
              within(1e-6));
    }
  }

  @Test
  void anExperimentCountsWhatIsCutOffAndPlotsCostAgainstChange() {
    closures();
    Kit.write(
        folder,
        "t.txt",
        IntStream.rangeClosed(1, 12).mapToObj(v -> v + "\n").collect(Collectors.joining()));
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            """
            samples:
              - {name: storm, test: days.csv}
              - {name: calm, test: 2, distribution: {graph: &town {generate: street, size: 12}, costs: []}}
            models: [{map: *town}, {tours: t.txt, expand: true}]
            starts: {count: 3}
            """);
    JsonNode summary = Cli.run("run {} --out {} --json", config, folder.resolve("out")).json();
    assertThat(summary.at("/comparisons/0/caveats").toString()).contains("Closures cut off");
    assertThat(summary.at("/changes/0/points").findValuesAsText("world"))
        .containsExactly("calm", "storm");
    assertThat(summary.at("/changes/0/points/0/changedShare").asDouble()).isZero();
    assertThat(folder.resolve("out/results.csv")).content().contains(",error,unreachable\n");
  }

  @Test
  void theReadyExperimentIsValid() {
    assertThat(
            Cli.run("run {} --dry-run", Kit.root().resolve("configs/outdated-map.yaml")).ok().out())
        .contains("run map on 30% closed");
  }

  @Test
  void whatIsCutOffIsNeitherClosedNorGone() {
    Path map = Kit.write(folder, "path.csv", "source,target,cost\na,b,1\nb,c,1\nc,d,1\n");
    Path day = Kit.write(folder, "day.csv", "source,target,mon\na,b,closed\nb,c,1\nc,d,1\n");
    JsonNode run = Cli.run("explore --samples {} --map {} --json", day, map).json();
    assertThat(
            Stream.of("/difference/closedEdges", "/difference/goneVertices", "/unreachable")
                .map(field -> run.at(field).asInt()))
        .containsExactly(1, 0, 3);
  }

  @Test
  void noiseNeverOpensAnEdgeThatWasAlwaysClosed() {
    Kit.write(folder, "days.csv", "source,target,mon,tue\na,b,1,2\nb,c,closed,closed\n");
    Cli.run(
            "sample {} --count 2 --out {}",
            Kit.write(
                folder, "noise.yaml", "samples: days.csv\ncosts: {kind: uniform, spread: 0.1}"),
            folder.resolve("drawn.csv"))
        .ok();
    assertThat(folder.resolve("drawn.csv")).content().contains("b,c,closed,closed");
  }
}
