package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PredictedCostsTest {
  @TempDir Path folder;
  private Path days;
  private Path guess;

  /** The guess has another order of columns, rows and ends, and is off by 1 on Monday. */
  @BeforeEach
  void write() {
    days =
        Kit.write(
            folder,
            "days.csv",
            "source,target,mon,tue\na,b,1,2\nb,c,3,closed\na,c,4,6\nc,d,2,2\nb,d,5,2\n");
    guess =
        Kit.write(
            folder,
            "guess.csv",
            "source,target,tue,wed,mon\n"
                + "d,b,2,9,6\n"
                + "b,a,2,9,2\n"
                + "b,c,closed,9,2\n"
                + "a,c,6,9,5\n"
                + "c,d,2,9,3\n");
  }

  @Test
  void eachSampleIsPlannedOnThePredictionOfItsName() {
    List<JsonNode> runs =
        Cli.run("explore --samples {} --predicted-costs {} --json", days, guess).lines();
    List<JsonNode> nn = Cli.run("explore --samples {} --json", days).lines();
    assertThat(runs).extracting(run -> run.get("costError").asDouble()).containsExactly(1.0, 0.0);
    assertThat(runs.get(0).get("relativeCostError").asDouble()).isCloseTo(1 / 3.0, within(1e-12));
    assertThat(runs).extracting(run -> run.get("cost").asDouble()).containsExactly(12.0, 12.0);
    assertThat(runs.get(0).get("againstNn").asDouble())
        .isEqualTo(12 / nn.get(0).get("cost").asDouble());
    assertThat(runs.get(1).at("/difference/closedEdges").asInt()).isZero();
    assertThat(Cli.run("explore --samples {} --predicted-costs {}", days, guess).out())
        .containsPattern("against NN .*\\Rcost error +0.500 \\(16.7%\\)");
  }

  @Test
  void aGraphIsNamedByItsFile() throws IOException {
    Path monday =
        Kit.write(folder, "mon.csv", "source,target,cost\na,b,1\nb,c,3\na,c,4\nc,d,2\nb,d,5\n");
    assertThat(
            Cli.run("explore {} --predicted-costs {} --json", monday, guess)
                .json()
                .get("costError")
                .asDouble())
        .isEqualTo(1);
    Path alone = Files.createDirectory(folder.resolve("alone"));
    for (Path same :
        List.of(
            Kit.write(alone, "mon.csv", "source,target,cost\na,b,4\n"),
            Kit.write(alone, "mon.tsv", "source,target,cost,reverse_cost\na,b,4,-1\n"),
            Kit.write(alone, "mon.txt", ",a,b\na,0,4\nb,4,0\n"))) {
      assertThat(
              Cli.run("explore {} --predicted-costs {} --json", monday, same)
                  .json()
                  .get("costError")
                  .asDouble())
          .isEqualTo(3);
    }
  }

  /** A long table of a path of two edges, each of which costs its sample's place in the list. */
  private Path longTable(String name, String columns, String... samples) {
    StringBuilder text = new StringBuilder(columns + ",source,target,cost\n");
    for (int k = 0; k < samples.length; k++) {
      text.append("%1$s,a,b,%2$d\n%1$s,b,c,%2$d\n".formatted(samples[k], k + 1));
    }
    return Kit.write(folder, name, text.toString());
  }

  private static List<Double> errors(Path truth, Path predicted) {
    return Cli.run("explore --samples {} --predicted-costs {} --json", truth, predicted)
        .lines()
        .stream()
        .map(run -> run.get("costError").asDouble())
        .toList();
  }

  @Test
  void timesAreMatchedHoweverTheyAreWritten() {
    Path local =
        longTable(
            "local.csv", "timestamp", "2025-01-01T09:00:00+01:00", "2025-01-01T10:00:00+01:00");
    Path utc =
        longTable(
            "utc.csv", "timestamp", "2025-01-01T08:00Z", "2025-01-01T09:00Z", "2025-01-01T10:00Z");
    Path wide =
        Kit.write(
            folder,
            "wide.csv",
            "source,target,2025-01-01 08:00:00,2025-01-01 09:00:00,2025-01-01 10:00:00\n"
                + "a,b,7,1,2\n"
                + "b,c,7,1,2\n");
    Path oneDay = longTable("one.csv", "date,hour", "2025-01-01,09", "2025-01-01,10");
    Path twoDays =
        longTable("two.csv", "date,hour", "2025-01-01,9", "2025-01-01,10", "2025-01-02,9");
    assertThat(errors(local, utc)).containsExactly(0.0, 0.0);
    assertThat(errors(local, wide)).containsExactly(0.0, 0.0);
    assertThat(errors(oneDay, twoDays)).containsExactly(0.0, 0.0);
    assertThat(errors(oneDay, longTable("hours.csv", "hour", "9", "10"))).containsExactly(0.0, 0.0);
  }

  @ParameterizedTest
  @CsvSource({"date,2025-01-01,2025-06-30", "weekday,mon,tue"})
  void theSameHoursOfAnotherDayAreNoMatch(String column, String day, String other) {
    Path truth = longTable("truth.csv", column + ",hour", day + ",8", day + ",9");
    Path wrong = longTable("wrong.csv", column + ",hour", other + ",8", other + ",9");
    assertThat(Cli.run("explore --samples {} --predicted-costs {}", truth, wrong).err())
        .contains("no prediction for '" + day + " 8'");
  }

  @Test
  void aClockIsComparedInItsOwnZoneAndADateCoversItsDay() {
    Path zoned =
        longTable(
            "zoned.csv",
            "timestamp",
            "2025-03-28T08:00+01:00",
            "2025-03-31T07:00+02:00",
            "2025-03-31T08:00+02:00");
    assertThat(
            errors(
                longTable("plain.csv", "timestamp", "2025-03-28 08:00", "2025-03-31 07:00"), zoned))
        .containsExactly(0.0, 0.0);
    Path dates = longTable("dates.csv", "date", "2025-03-28", "2025-03-31");
    assertThat(Cli.run("explore --samples {} --predicted-costs {}", dates, zoned).err())
        .contains("several predictions for '2025-03-31'");
    Path west =
        longTable("west.csv", "timestamp", "2025-01-06T18:00-08:00", "2025-01-07T18:00-08:00");
    Path east =
        longTable(
            "east.csv", "timestamp", "2025-01-06T02:00Z", "2025-01-07T02:00Z", "2025-01-08T02:00Z");
    String daily = "explore --samples {} --predicted-costs {} --every 1d";
    assertThat(Cli.run(daily, west, east).err())
        .contains("no prediction for '2025-01-06 in UTC-8'");
    Cli.run(daily, west, west).ok();
    Path summer =
        longTable("summer.csv", "timestamp", "2025-03-31T08:00+02:00", "2025-04-01T08:00+02:00");
    assertThat(Cli.run(daily, summer, zoned).err())
        .contains("no prediction for '2025-03-31 in UTC+2'", "'2025-03-31 in UTC+1'");
    Path compact =
        Kit.write(folder, "compact.csv", "source,target,20250106,20250107\na,b,1,2\nb,c,1,2\n");
    assertThat(errors(longTable("same.csv", "date", "20250106", "20250107"), compact))
        .containsExactly(0.0, 0.0);
  }

  @Test
  void aSecondColumnOfDatesGetsAWarning() {
    Path truth = longTable("truth.csv", "timestamp", "2025-01-01 08:00", "2025-01-01 09:00");
    Path ahead =
        longTable(
            "ahead.csv",
            "issued_at,timestamp",
            "2025-01-01 07:00,2025-01-01 08:00",
            "2025-01-01 08:00,2025-01-01 09:00",
            "2025-01-01 09:00,2025-01-01 10:00");
    String explore = "explore --samples {} --predicted-costs {} --json";
    assertThat(Cli.run(explore, truth, ahead).err())
        .contains("matched by 'issued_at'; if 'timestamp'");
    assertThat(Cli.run(explore + " --sample timestamp", truth, ahead).lines())
        .extracting(run -> run.get("costError").asDouble())
        .containsExactly(0.0, 0.0);
  }

  @Test
  void theTitleOfACostColumnNamesNoSample() {
    String table = "source,target,minutes\na,b,1\nb,c,3\n";
    Path tuesday = Kit.write(folder, "tuesday.csv", table);
    String explore = "explore --samples {} --predicted-costs {}";
    assertThat(Cli.run(explore, tuesday, Kit.write(folder, "monday.csv", table)).err())
        .contains("no prediction for 'tuesday.csv'", "'monday.csv'");
    Cli.run(explore, tuesday, Kit.write(folder, "p.csv", table.replace("minutes", "tuesday"))).ok();
  }

  @Test
  void noPredictionFillsTheGapsOfAnother() {
    String gap = "source,target,mon,tue\na,b,1,2\nb,c,3,1\na,c,4,6\nc,d,,%d\nb,d,5,2\n";
    List<JsonNode> mondays =
        Stream.of(2, 900)
            .map(
                cost ->
                    Cli.run(
                            "explore --samples {} --predicted-costs {} --json",
                            days,
                            Kit.write(folder, "gap.csv", gap.formatted(cost)))
                        .lines()
                        .get(0))
            .toList();
    assertThat(mondays.get(0)).isEqualTo(mondays.get(1));
    assertThat(mondays.get(0).get("costError").asDouble()).isZero();
    assertThat(mondays.get(0).get("costCoverage").asDouble()).isEqualTo(0.8);
    Path shifted =
        Kit.write(folder, "shifted.csv", "source,target,mon,tue\na,b,,1\nb,c,,3\nc,d,,2\n");
    assertThat(
            Cli.run("explore --samples {} --predicted-costs {} --format wide", days, shifted).err())
        .contains("no predicted cost for 'mon'");
  }

  @Test
  void anEmptyCellNeedsNoOtherPrediction() throws IOException {
    Path monday = Kit.write(folder, "mon.csv", "source,target,cost\na,b,1\nb,c,3\n");
    Path own = Files.createDirectory(folder.resolve("own"));
    Path gap = Kit.write(own, "mon.csv", "source,target,cost\na,b,2\nb,c,\n");
    JsonNode run = Cli.run("explore {} --predicted-costs {} --json", monday, gap).json();
    assertThat(run.get("costCoverage").asDouble()).isEqualTo(0.5);
    assertThat(run.at("/difference/newEdges").asInt()).isZero();
  }

  @Test
  void eachFileOfAFolderIsAPredictionOfItsOwnGraph() throws IOException {
    Path towns = Files.createDirectory(folder.resolve("towns"));
    Path first = towns.resolve("first.graphml");
    Cli.run("generate street --size 30 --seed 1 --out {}", first).ok();
    Cli.run("generate street --size 30 --seed 2 --out {}", towns.resolve("second.graphml")).ok();
    Path other = Kit.write(towns, "other.csv", "source,target,cost\nx,y,1\ny,z,2\n");
    String explore = "explore {} --predicted-costs {} --json";
    assertThat(Cli.run(explore, first, towns).json())
        .isEqualTo(Cli.run(explore, first, first).json());
    JsonNode both =
        Cli.run("evaluate --graphs {} {} --predicted-costs {} --json", first, other, towns)
            .lines()
            .get(3);
    assertThat(both.get("costError").asDouble()).isZero();
    assertThat(both.get("costCoverage").asDouble()).isEqualTo(1);
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "--directed"})
  void aPredictionThatIsCutApartKeepsAllItsParts(String option) throws IOException {
    String ring = "source,target,cost\na,b,1\nb,c,1\nc,d,2\nd,a,10\n";
    Path truth = Kit.write(folder, "mon.csv", ring);
    Path own = Files.createDirectory(folder.resolve("own"));
    Kit.write(own, "mon.csv", "source,target,cost\na,b,5\nb,a,5\nb,c,closed\nc,d,2\nd,a,closed\n");
    String explore = ("explore {} --predicted-costs {} --json " + option).trim();
    JsonNode run = Cli.run(explore, truth, own).json();
    assertThat(run.get("order")).hasSize(4);
    assertThat(run.get("costError").asDouble()).isEqualTo(2);
    assertThat(run.at("/difference/newVertices").asInt()).isZero();
    JsonNode part = Cli.run(explore + " --largest-component", truth, own).json();
    assertThat(part.at("/difference/newVertices").asInt()).isPositive();
    Kit.write(own, "mon.csv", ring.replaceAll("\\d", ""));
    for (String command : List.of(explore, explore + " --largest-component")) {
      assertThat(Cli.run(command, truth, own).err()).contains("no predicted cost for 'mon'");
    }
  }

  @Test
  void oneTableCanHoldTheTruthAndThePrediction() {
    Path both =
        Kit.write(
            folder,
            "both.csv",
            "day,source,target,cost,guess\nmon,a,b,1,3\nmon,b,c,2,4\ntue,a,b,1,1\ntue,b,c,2,4\n");
    assertThat(
            Cli.run(
                    "explore --samples {} --predicted-costs {} --weight cost --predicted-weight"
                        + " guess --json",
                    both,
                    both)
                .lines())
        .extracting(run -> run.get("costError").asDouble())
        .containsExactly(2.0, 1.0);
  }

  @Test
  void aConfigSaysWhichDatasetThePredictionsAreFor() {
    String datasets =
        "samples: [{name: one, test: days.csv}, {name: two, test: days.csv, directed: true,"
            + " largest-component: true}]\n";
    Path config =
        Kit.write(folder, "c.yaml", datasets + "models: [{predicted-costs: guess.csv, for: one}]");
    assertThat(Cli.run("run {} --dry-run", config).ok().out())
        .contains("predicted costs on one")
        .doesNotContain("predicted costs on two");
    Kit.write(folder, "c.yaml", datasets + "models: [{predicted-costs: guess.csv}]");
    assertThat(Cli.run("run {} --dry-run", config).err()).contains("the same 'directed'");
  }

  @Test
  void evaluateAndRunStateTheSameError() throws IOException {
    JsonNode row =
        Cli.run("evaluate --samples {} --predicted-costs {} --json", days, guess).lines().get(3);
    assertThat(row.get("costError").asDouble()).isEqualTo(0.5);
    assertThat(row.get("relativeCostError").asDouble()).isCloseTo(0.5 / 3, within(1e-12));
    Path config =
        Kit.write(
            folder,
            "c.yaml",
            "samples: {test: days.csv}\nmodels: [{predicted-costs: {file: guess.csv}}]");
    JsonNode summary = Cli.run("run {} --out {} --json", config, folder.resolve("out")).json();
    assertThat(summary.findParents("costError"))
        .hasSize(2)
        .allSatisfy(
            standing -> assertThat(standing.get("costError")).isEqualTo(row.get("costError")));
    assertThat(Files.readAllLines(folder.resolve("out/results.csv")).get(0))
        .endsWith(",cost_error,relative_cost_error");
    assertThat(folder.resolve("out/report.html"))
        .content()
        .contains("predicted costs is 0.500 (16.7%)");
  }

  @Test
  void theTrueCostsGiveTheHindsightTourAndAWarning() {
    Path drawn = folder.resolve("drawn.csv");
    Path noise =
        Kit.write(
            folder,
            "noise.yaml",
            "graph: {generate: street, size: 30}\ncosts: {kind: lognormal, sigma: 0.6}");
    Cli.run("sample {} --count 4 --out {}", noise, drawn).ok();
    Cli result = Cli.run("evaluate --samples {} --predicted-costs {} --json", drawn, drawn);
    JsonNode guarded = result.lines().get(3);
    assertThat(Math.abs(guarded.get("eta").asDouble()))
        .isLessThan(0.01 * guarded.get("cost").asDouble());
    assertThat(result.err()).contains("has the true costs");
  }

  @Test
  void missingNamesAndStrangeLabelsAreRefused() {
    Path other = Kit.write(folder, "other.csv", "source,target,thu,fri\na,b,1,2\nb,c,1,2\n");
    Path config =
        Kit.write(
            folder, "c.yaml", "samples: {test: days.csv}\nmodels: [{predicted-costs: other.csv}]");
    for (Cli refused :
        List.of(
            Cli.run("explore --samples {} --predicted-costs {}", days, other),
            Cli.run("evaluate --samples {} --predicted-costs {}", days, other),
            Cli.run("run {} --dry-run", config))) {
      assertThat(refused.status()).isEqualTo(2);
      assertThat(refused.err()).contains("no prediction for 'mon', 'tue'", "'thu', 'fri'");
    }
    Path strange = Kit.write(folder, "strange.csv", "source,target,mon,tue\nx,y,1,2\ny,z,1,2\n");
    assertThat(Cli.run("explore --samples {} --predicted-costs {}", days, strange).err())
        .contains("none of the graph's labels");
  }
}
