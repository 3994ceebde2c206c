package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The reference tables, each of one kind that people keep. */
class TablesTest {
  @TempDir Path folder;

  private static Path table(String name) {
    return Kit.root().resolve("cli/src/test/resources/tables/" + name);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "hour-column-as-sample.csv | '' | 4 | 4 | 3 | 405 | one for each 'hour'",
        "dates-collapse.csv | '' | 4 | 4 | 3 | 405 | one for each 'date'",
        "date-and-hour.csv | '' | 4 | 4 | 4 | 570 | one for each 'date', 'hour'",
        "hourly-with-spread.csv | '' | 4 | 4 | 3 | 4050 | left out 'sd_travel_time'",
        "origin-name.csv | '' | 3 | 2 | 2 | 150 | ends in 'origin_name', 'dest_name'",
        "length-beside-days.csv | --format wide | 4 | 4 | 3 | 405 | left out 'length'",
        "attributes-as-samples.csv | --weight length_m | 4 | 4 | 0 | 12000 | one graph",
        "nan-gap.csv | '' | 4 | 4 | 3 | 405 | 1 missing cost",
        "clock-durations.csv | '' | 4 | 4 | 0 | 7200 | left out 'line'",
        "durations-with-units.csv | '' | 4 | 4 | 0 | 7200 | (as seconds)",
        "blank-end.csv | '' | 4 | 4 | 0 | 120 | skipped 1 row",
        "edge-id-first.txt | '' | 4 | 5 | 0 | 121.5 | ends in columns 2, 3",
        "minus-one.csv | --missing -1 | 4 | 4 | 0 | 120 | a square matrix",
        "r-matrix.csv | '' | 3 | 3 | 0 | 70 | a square matrix",
        "matrix-extra-column.csv | '' | 3 | 3 | 0 | 70 | left out 'address'",
        "graph-level-data.graphml | '' | 3 | 2 | 0 | 3 | ''",
        "default-without-type.graphml | '' | 2 | 1 | 0 | 3 | ''",
        "group-node.graphml | '' | 2 | 1 | 0 | 1 | ''"
      })
  void eachIsReadRightlyAndSaysHow(
      String name, String options, int vertices, int edges, int samples, double mst, String told) {
    Cli run = Cli.run("inspect {} --json " + options, table(name));
    assertThat(
            Stream.of("vertices", "edges", "samples", samples > 0 ? "summedMst" : "mst")
                .map(field -> run.json().path(field).asDouble()))
        .containsExactly((double) vertices, (double) edges, (double) samples, mst);
    assertThat(run.err()).contains(told);
    assertThat(run.json().has("reading")).isEqualTo(!name.endsWith("graphml"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "attributes-as-samples.csv | --weight free_time_h",
        "cost-vectors.csv | no column holds an edge's end",
        "minus-one.csv | --missing -1"
      })
  void whatIsUnclearIsRefused(String name, String message) {
    Cli run = Cli.run("inspect {}", table(name));
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }

  @Test
  void trainingPrintsTheCommandForEachReading() {
    Path file =
        Kit.write(
            folder,
            "my roads.csv",
            "no,from,to,length_m,free_time_h\n1,A,B,3000,0.03\n2,B,C,4000,0.04\n");
    assertThat(Cli.run("train tree --samples {} --out m.json", file).err())
        .contains("  scout train tree --samples '" + file + "' --out m.json --weight length_m\n");
  }

  @Test
  void theCardRecordsTheReading() {
    JsonNode data =
        Cli.run(
                "train tree --shuffle --samples {} --out {} --json",
                table("length-beside-days.csv"),
                folder.resolve("m.json"))
            .json()
            .get("data");
    assertThat(data.get("samples").asInt()).isEqualTo(3);
    assertThat(data.get("reading").asText()).endsWith("left out 'length'");
  }

  @Test
  void aConfigTakesTheSameOptions() {
    Kit.write(
        folder,
        "log.csv",
        "at,from,to,x,y2\n"
            + "01/02/2025 08:10,A,B,1,2\n"
            + "01/02/2025 08:20,B,C,1,2\n"
            + "02/01/2025 09:10,A,B,3,4\n"
            + "02/01/2025 09:20,B,C,3,4\n");
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "samples: {test: log.csv, sample: at, columns: [x, y2], every: 1h, dates: mdy,"
                + " encoding: utf-8}\n"
                + "algorithms: [nn]\n");
    assertThat(Cli.run("run {} --dry-run", config).ok().err()).contains("4 samples, one for each");
  }
}
