package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.Json;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small files of the kinds that are easily misread, each with its right result. */
class InputsTest {
  @TempDir Path folder;

  private static Path input(String name) {
    return Kit.root().resolve("cli/src/test/resources/inputs/" + name);
  }

  @ParameterizedTest(name = "{0} {1}")
  @CsvFileSource(
      resources = "/inputs-read.psv",
      delimiter = '|',
      numLinesToSkip = 1,
      quoteCharacter = '`')
  void isReadRightly(
      String name, String options, int vertices, int edges, int samples, double mst, String told) {
    Cli run = Cli.run("inspect {} --json " + (options == null ? "" : options), input(name));
    JsonNode facts = run.json();
    assertThat(Stream.of("vertices", "edges", "samples").map(field -> facts.path(field).asInt()))
        .containsExactly(vertices, edges, samples);
    assertThat(facts.get(samples > 0 ? "summedMst" : "mst").asDouble())
        .isCloseTo(mst, within(mst < 100 ? 1e-3 : 0.5));
    if (told == null) {
      assertThat(run.err()).doesNotContain("warning");
    } else {
      assertThat(run.err()).contains(told);
    }
  }

  @ParameterizedTest(name = "{0}")
  @CsvFileSource(
      resources = "/inputs-refused.psv",
      delimiter = '|',
      numLinesToSkip = 1,
      quoteCharacter = '`')
  void isRefusedWithItsCause(String name, String message) {
    Cli run = Cli.run("inspect {}", input(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message).doesNotContain("--weight speed");
  }

  @Test
  void aGrownMapIsMatchedByPlace() {
    Path world = input("ros-room-grown.yaml");
    Path map = input("ros-room-old.yaml");
    JsonNode run = Cli.run("explore {} --map {} --json", world, map).json();
    assertThat(run.get("cost").asDouble()).isEqualTo(30);
    assertThat(Stream.of("closedEdges", "newEdges").map(field -> run.findValue(field).asInt(-1)))
        .containsOnly(0);
    assertThat(Cli.run("evaluate --graphs {} {} --map {} --json", world, map, map).lines())
        .filteredOn(row -> row.get("name").asText().endsWith(".yaml"))
        .extracting(row -> row.get("cost").asDouble())
        .containsExactly(30.0, 30.0);
  }

  @Test
  void aWalkKeepsToTheDirectionsOrSaysWhatItIgnores() {
    assertThat(Cli.run("explore {} --directed --json", input("osm-oneway.osm")).json().get("order"))
        .map(JsonNode::asText)
        .containsExactly("1", "4", "3", "2");
    assertThat(Cli.run("explore {}", input("osm-oneway.osm")).ok().err())
        .contains("wrong way on 4");
    Path uphill = input("matrix-uphill.csv");
    assertThat(Cli.run("explore {} --directed --json", uphill).cost()).isEqualTo(45);
    assertThat(Cli.run("explore {}", uphill).ok().err()).contains("210");
  }

  @Test
  void noWalkPassesAZone() {
    assertThat(Cli.run("explore {} --start 2 --json", input("zones_net.tntp")).cost())
        .isEqualTo(6000);
    assertThat(Cli.run("inspect {} --json", input("zones_net.tntp")).json().get("degrees").asText())
        .isEqualTo("false");
  }

  @Test
  void aWorkbookMayCountFrom1904() {
    CostSamples days = SampleFiles.read(input("xlsx-1904.xlsx"), ReadOptions.defaults());
    assertThat(List.of(days.name(0), days.name(2))).containsExactly("2025-03-03", "2025-03-05");
  }

  @ParameterizedTest
  @ValueSource(strings = {"cut-utf8.jsonl", "cut-nul.jsonl"})
  void aCutJournalKeepsItsLabels(String name) {
    assertThat(Cli.run("replay {} --json", input(name)).json().get("order").toString())
        .startsWith("[\"Büro\",\"Küche\",\"Flur\"");
    assertThat(SampleFiles.read(input(name), ReadOptions.defaults()).topology().labels().asList())
        .containsExactly("Büro", "Küche", "Flur", "Gäste");
  }

  @Test
  void aWalkAcross180DegreesIsCutThere() throws IOException {
    for (String name : List.of("w.geojson", "w.gpx")) {
      Cli.run("explore {} --walk {}", input("geojson-180-walk.geojson"), folder.resolve(name)).ok();
    }
    assertThat(folder.resolve("w.gpx"))
        .content()
        .contains("lon=\"-180\"")
        .doesNotContain("lon=\"180");
    JsonNode lines =
        Json.MAPPER.readTree(folder.resolve("w.geojson").toFile()).findValue("coordinates");
    assertThat(lines)
        .hasSize(3)
        .allSatisfy(
            line ->
                assertThat(line.valueStream().map(point -> point.get(0).asDouble() > 0).distinct())
                    .hasSize(1));
  }

  @Test
  void aTrackIsWellFormedAndPackedInAnyLetterCase() throws Exception {
    Path track = folder.resolve("n.gpx.GZ");
    Cli.run("explore {} --walk {}", input("nonchar.geojson"), track).ok();
    try (InputStream in = new GZIPInputStream(Files.newInputStream(track))) {
      assertThat(
              DocumentBuilderFactory.newInstance()
                  .newDocumentBuilder()
                  .parse(in)
                  .getElementsByTagName("name")
                  .item(1)
                  .getTextContent())
          .isEqualTo("a?");
    }
  }

  @Test
  void aPaddedLabelSurvivesSamplingAndTraining() {
    Path samples = folder.resolve("s.csv");
    Path model = folder.resolve("m.json");
    Cli.run("sample {} --count 3 --out {}", input("odd.yaml"), samples).ok();
    Cli.run("train tree --samples {} --out {}", samples, model).ok();
    assertThat(
            Cli.run("explore {} --model {} --json", input("odd.geojson"), model)
                .json()
                .get("order"))
        .anyMatch(label -> label.asText().equals(" pad "));
  }

  @Test
  void tooManyRunsAreRefusedBeforeTheyFillTheMemory() {
    assertThat(Cli.run("run {} --dry-run", input("too-many-runs.yaml")).err())
        .contains("more than 50,000,000 runs, the limit");
  }
}
