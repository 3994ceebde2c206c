package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.model.Model;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Directed runs, on files as version 3 wrote them. Those are never to be written again. */
class DirectedRunsTest {
  private static final Path V3 = Kit.root().resolve("cli/src/test/resources/v3");
  private static final Path TOWN = V3.resolve("town.graphml");
  private static final Path TOUR = V3.resolve("tour.json");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"tour.json", "forecast.json"})
  void modelsOpenWholeAndWalkAsTheyDid(String name) throws IOException {
    Path file = V3.resolve(name);
    Cli run = Cli.run("explore {} --directed --model {} --json", TOWN, file);
    assertThat(run.err()).isEmpty();
    assertThat(run.json().get("order"))
        .isEqualTo(Json.MAPPER.readTree(V3.resolve("orders.json").toFile()).get(name));
    assertThat(run.json().has("bound")).isFalse();
    assertThat(Cli.run("inspect {} --json", file).json().get("directed").asBoolean()).isTrue();
    Model.load(file).save(folder.resolve("again.json"));
    assertThat(Json.MAPPER.readTree(folder.resolve("again.json").toFile()))
        .isEqualTo(Json.MAPPER.readTree(file.toFile()));
  }

  @Test
  void aJournalResumesOnlyWithItsDirection() throws IOException {
    Path journal = Cli.copy(V3, "journal.jsonl", folder);
    assertThat(Cli.feed("", "live --journal {}", journal).err()).contains("made with --directed");
    JsonNode last =
        Cli.feed(
                "{\"vertex\":\"c\",\"edges\":[{\"to\":\"b\",\"cost\":4}]}",
                "live --directed --journal {}",
                journal)
            .json();
    assertThat(last.get("path").toString()).isEqualTo("[\"c\",\"b\",\"a\"]");
    assertThat(last.get("cost").asDouble()).isEqualTo(1 + 2 + 4 + 7);
    assertThat(Cli.run("inspect {} --directed", journal).err()).contains("not strongly connected");
  }

  @Test
  void aCardOfTheOtherKindEarnsAWarningAndNoHighTrust() {
    assertThat(
            Cli.run("explore {} --directed --model {} --json", TOWN, TOUR)
                .json()
                .get("strategy")
                .asText())
        .isEqualTo("guarded(tour, 4)");
    Cli other = Cli.run("explore {} --model {} --json", TOWN, TOUR);
    assertThat(other.json().get("strategy").asText()).isEqualTo("guarded(tour, 8)");
    assertThat(other.err()).contains("was made for directed graphs");
    Cli compared = Cli.run("evaluate --graphs {} --model {} --json", TOWN, TOUR);
    assertThat(compared.lines().get(3).get("lambda").asDouble()).isEqualTo(8);
    assertThat(compared.err()).contains("was made for directed graphs");
  }

  @Test
  void whatIsNotDefinedIsRefusedBeforeAnyWork() {
    String config = "directed: true\ngraphs: {generate: street, size: 9}\n";
    for (Cli run :
        List.of(
            Cli.run("explore {} --directed --algorithm hdfs", TOWN),
            Cli.feed("", "live --directed --algorithm blocking"),
            Cli.feed("", "live --directed --model {}", V3.resolveSibling("v2/tree.json")),
            Cli.run("solve {} --directed --method christofides", TOWN),
            Cli.run(
                "train tree --distribution {} --out {}",
                V3.resolve("distribution.yaml"),
                folder.resolve("t.json")),
            Cli.run("run {} --dry-run", Kit.write(folder, "a.yaml", config + "algorithms: hdfs")),
            Cli.run(
                "run {} --dry-run",
                Kit.write(folder, "b.yaml", config + "synthetic: {errors: 1, kinds: tree}")),
            Cli.run(
                "run {} --dry-run",
                Kit.write(
                    folder, "c.yaml", config + "synthetic: {errors: 1, perfect: christofides}")))) {
      assertThat(run.status()).as(run.err()).isEqualTo(2);
      assertThat(run.err()).contains("directed");
    }
  }

  @Test
  void closuresThatCouldStrandASearcherRewardNoMethod() throws IOException {
    // On the second day c has no way out, and NN would go there first.
    Kit.write(
        folder, "days.csv", "source,target,one,two\na,c,1,1\nc,a,1,closed\na,b,10,10\nb,a,20,20\n");
    Cli.run(
            "run {} --out {}",
            Kit.write(folder, "e.yaml", "samples: {test: days.csv, directed: true}"),
            folder.resolve("out"))
        .ok();
    assertThat(Files.readString(folder.resolve("out/summary.json"))).contains("none is stranded");
    JsonNode second =
        Cli.run("explore --samples {} --directed --json", folder.resolve("days.csv"))
            .lines()
            .get(1);
    assertThat(second.get("cost").asDouble()).isEqualTo(30);
    assertThat(second.get("unreachable").asInt()).isOne();
  }

  @Test
  void anUnfinishedJournalIsASampleOfWhatHasAWayBack() {
    Path journal = folder.resolve("journal.jsonl");
    Cli.feed(
            """
            {"vertex":"a","edges":[{"to":"b","cost":1}]}
            {"vertex":"b","edges":[{"to":"a","cost":7},{"to":"c","cost":2}]}
            """,
            "live --directed --journal {}",
            journal)
        .ok();
    Cli run = Cli.run("explore --samples {} --directed --json", journal);
    assertThat(run.cost()).isEqualTo(8);
    assertThat(run.err()).contains("left out 1 of 3 vertices");
  }

  @Test
  void aTrueMapIsFollowedOverItsDearestArcs() {
    Path map =
        Kit.write(
            folder,
            "dear.csv",
            "source,target,cost\na,b,1\nb,a,1000000\nd,b,2\nc,d,1000000\na,c,1\nc,b,1\n");
    assertThat(Cli.run("explore {} --directed --map {} --robust none --json", map, map).cost())
        .isEqualTo(2_000_003);
  }
}
