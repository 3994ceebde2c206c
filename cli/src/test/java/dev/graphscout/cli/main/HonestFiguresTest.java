package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.training.learn.PacBound;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Ways in which a figure could flatter a model. */
class HonestFiguresTest {
  @TempDir Path folder;

  private Path file(String name) {
    return folder.resolve(name);
  }

  private Path noise() {
    return Kit.write(
        folder, "d.yaml", "graph: {generate: grid, size: 25}\ncosts: {kind: gamma, shape: 40}");
  }

  private Path sample(int count, int seed) {
    Path table = file(count + "-" + seed + ".csv");
    Cli.run("sample {} --count {} --seed {} --out {}", noise(), count, seed, table).ok();
    return table;
  }

  private JsonNode train(String line, Object... values) {
    return Cli.run(
            "train " + line + " --json --out {}",
            Stream.concat(Stream.of(values), Stream.of(file("m.json"))).toArray())
        .json();
  }

  private JsonNode run(String config) {
    return Cli.run(
            "run {} --out {} --fresh --json", Kit.write(folder, "c.yaml", config), file("out"))
        .json()
        .at("/comparisons/0");
  }

  private String strategy() {
    return Cli.run("explore --samples {} --model {} --json", sample(1, 9), file("m.json"))
        .json()
        .get("strategy")
        .asText();
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "tour", "forecast"})
  @Tag("slow")
  void mostlyFilledSamplesGiveNoValidationFigure(String kind) {
    JsonNode card = train(kind + " --samples {}", Kit.shared("data/traps/gappy-train.csv"));
    assertThat(card.has("validation")).isFalse();
    assertThat(card.at("/data/filled").asDouble()).isBetween(0.8, 0.9);
    assertThat(card.at("/caveats/0").asText()).contains("validation costs are filled in");
  }

  @Test
  void evaluateStatesTheShareOfFilledCosts() {
    Path table = Kit.write(folder, "s.csv", "source,target,a,b\nx,y,1,\ny,z,2,3\n");
    assertThat(Cli.run("evaluate --samples {}", table).ok().out())
        .contains("25.0% of the test costs");
    assertThat(
            Cli.run("evaluate --samples {} --json", table).lines().get(0).get("filled").asDouble())
        .isEqualTo(0.25);
  }

  @ParameterizedTest
  @ValueSource(strings = {"resample", "fitted"})
  @Tag("slow")
  void drawsFromFiveDaysCountAsFiveDays(String kind) {
    Path days =
        Kit.write(
            folder,
            "days.yaml",
            "samples: " + sample(5, 1).getFileName() + "\ncosts: {kind: " + kind + "}");
    JsonNode card = train("tour --distribution {} --count 50", days);
    assertThat(card.at("/data/days").asInt()).isEqualTo(5);
    assertThat(card.at("/validation/samples").asInt()).isOne();
    assertThat(card.at("/validation/low").isNull()).isTrue();
    assertThat(Cli.run("evaluate --samples {} --model {}", sample(5, 1), file("m.json")).ok().out())
        .contains("trained on 5 of the 5");
    JsonNode comparison =
        run("samples: {distribution: days.yaml, train: 30, test: 30}\nmodels: {train: tour}");
    assertThat(comparison.get("verdict").asText())
        .doesNotContain("The winner", "p <", "trained on");
    assertThat(comparison.get("caveats").toString()).contains("count as 1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"resample", "fitted"})
  void aTableOfDrawsRemembersItsDays(String kind) {
    Kit.write(folder, "s.csv", "source,target,a,b,c,d\nx,y,1,,3,4\ny,z,2,3,,7\nz,x,5,4,6,\n");
    Path days = Kit.write(folder, "days.yaml", "samples: s.csv\ncosts: {kind: " + kind + "}");
    train("tree --distribution {}", days);
    Cli.run("sample {} --count 30 --seed 2 --out {}", days, file("test.csv")).ok();
    JsonNode row =
        Cli.run("evaluate --samples {} --model {} --json", file("test.csv"), file("m.json"))
            .lines()
            .get(2);
    assertThat(row.get("shared").asInt()).isEqualTo(30);
    assertThat(row.get("independent").asInt()).isLessThanOrEqualTo(4);
    assertThat(
            train("tree --samples {} --eta-max 10", file("test.csv")).at("/pac/epsilon").asDouble())
        .isGreaterThanOrEqualTo(PacBound.trees(3, 0.05).epsilon(4, 10));
  }

  @Test
  void noiseAroundAMostlyFilledMeanValidatesNothing() {
    Kit.write(folder, "s.csv", "source,target,a,b,c\nx,y,1,,\ny,z,,3,\nz,x,,,6\n");
    JsonNode card =
        train(
            "tour --distribution {}",
            Kit.write(folder, "mean.yaml", "samples: s.csv\ncosts: {kind: gamma, shape: 9}"));
    assertThat(card.has("validation")).isFalse();
    assertThat(card.get("caveats").toString()).contains("noise around the mean of 3", "66.7%");
  }

  @Test
  void drawsWithTheTrainingSeedAreRecognised() {
    train("tree --distribution {} --count 30", noise());
    Cli same = Cli.run("evaluate --samples {} --model {} --json", sample(6, 1), file("m.json"));
    assertThat(same.lines().get(2).get("shared").asInt()).isEqualTo(6);
    assertThat(same.err()).contains("trained on 6 of the 6 test samples");
    assertThat(Cli.run("evaluate --samples {} --model {}", sample(6, 2), file("m.json")).ok().out())
        .doesNotContain("trained on");
  }

  @Test
  void theVerdictSaysWhenTrainAndTestShareSamples() {
    String config =
        "samples: {train: "
            + sample(4, 1).getFileName()
            + ", test: "
            + sample(6, 1).getFileName()
            + "}\nmodels: {train: tree}";
    assertThat(run(config).get("verdict").asText())
        .contains("tree was trained on 4 of the 6 test samples");
  }

  @Test
  void aHeldOutCopyOfATrainingSampleValidatesNothing() {
    JsonNode card =
        train(
            "tree --samples {}",
            Kit.write(folder, "s.csv", "source,target,a,b,c\nx,y,1,2,1\ny,z,2,3,2\n"));
    assertThat(card.has("validation")).isFalse();
    assertThat(card.at("/caveats/0").asText()).contains("repeat a training sample");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tree", "tour"})
  void oneTrainingSampleRefutesEtaMax(String kind) {
    Path table =
        Kit.write(
            folder,
            "s.csv",
            "source,target,s,t,u,v,w\n"
                + "a,b,1,30,1.1,1.2,1.3\n"
                + "b,c,1,1,1,1,1\n"
                + "c,d,1,30,1,1,1\n"
                + "d,a,2,1,2,2,2\n"
                + "a,c,50,1,50,50,50\n"
                + "b,d,50,1,50,50,50\n");
    JsonNode pac = train(kind + " --samples {} --eta-max 0.001", table).get("pac");
    assertThat(pac.get("guaranteed").asBoolean()).isFalse();
    assertThat(pac.get("refusal").asText()).contains("is no bound");
  }

  @Test
  void onlyAWholeIntervalBelowNnEarnsHighTrust() {
    assertThat(train("tour --samples {}", sample(5, 1)).at("/validation/ratio").asDouble())
        .isLessThan(1);
    assertThat(strategy()).isEqualTo("guarded(tour, 8)");
    assertThat(train("tour --samples {}", sample(60, 1)).at("/validation/high").asDouble())
        .isLessThan(1);
    assertThat(strategy()).isEqualTo("guarded(tour, 4)");
  }

  @Test
  void startsAreDistinctAndGraphsCountOnce() {
    Cli.run("generate street --size 14 --out {}", file("a.csv")).ok();
    Cli.run("generate grid --size 14 --out {}", file("b.csv")).ok();
    assertThat(
            Cli.run("evaluate --graphs {} --starts 2000 --json", file("a.csv"))
                .lines()
                .get(1)
                .get("instances")
                .asInt())
        .isEqualTo(14);
    assertThat(
            Cli.run("evaluate --graphs {} {} --starts 9 --json", file("a.csv"), file("b.csv"))
                .lines()
                .get(1)
                .get("independent")
                .asInt())
        .isEqualTo(2);
  }

  @Test
  void anErrorOutOfReachIsLabelledWithTheOneReached() {
    assertThat(
            run("graphs: {generate: grid, size: 9}\nsynthetic: {errors: [0, 50], kinds: tree}")
                .findValuesAsText("label"))
        .contains("synthetic tree 0")
        .doesNotContain("synthetic tree 50")
        .anyMatch(label -> label.matches("synthetic tree 50 \\(reached 0\\.\\d\\d\\)"));
  }

  @Test
  void aTieIsATie() {
    // The far vertex makes the tour's small gain vanish in rounding.
    Kit.write(
        folder,
        "s.csv",
        "source,target,one\ns,a,1\na,b,1\nb,c,1\ns,c,9\na,d,2\nd,s,2\nc,far,50000\n");
    train("tour --samples {}", file("s.csv"));
    Cli evaluated = Cli.run("evaluate --samples {} --model {}", file("s.csv"), file("m.json")).ok();
    assertThat(evaluated.out()).contains("ties with NN").doesNotContain("-0.0%", "+0.0%", "beats");
    JsonNode comparison = run("samples: {test: s.csv}\nmodels: m.json");
    assertThat(comparison.get("winner").asText()).isEqualTo("nn");
    assertThat(comparison.get("verdict").asText()).contains("ties with");
  }

  @Test
  void shufflingChangesTheIndicesButNotTheStartOrWhatATourMeans() {
    Path grid =
        Kit.write(
            folder,
            "g.csv",
            IntStream.range(0, 30)
                .mapToObj(
                    v -> "v" + v + ",v" + (v + 1) + ",1\nv" + v + ",v" + (v + 7) % 31 + ",1\n")
                .collect(Collectors.joining()));
    JsonNode plain = Cli.run("explore {} --json", grid).json().get("order");
    JsonNode shuffled = Cli.run("explore {} --shuffle --json", grid).json();
    assertThat(shuffled.get("order"))
        .isNotEqualTo(plain)
        .isNotEqualTo(Cli.run("explore {} --shuffle --seed 2 --json", grid).json().get("order"));
    assertThat(shuffled.at("/order/0").asText()).isEqualTo("v0");
    assertThat(
            run("graphs: g.csv\nshuffle: true").findParents("label").stream()
                .filter(row -> row.get("label").asText().equals("nn"))
                .map(row -> row.get("cost").asDouble()))
        .containsExactly(shuffled.get("cost").asDouble());
    Path positions =
        Kit.write(
            folder,
            "t.txt",
            IntStream.range(0, 31).mapToObj(v -> v + "\n").collect(Collectors.joining()));
    assertThat(
            Cli.run("explore {} --tour {} --robust none --shuffle --json", grid, positions)
                .json()
                .get("order"))
        .isEqualTo(
            Cli.run("explore {} --tour {} --robust none --json", grid, positions)
                .json()
                .get("order"));
  }
}
