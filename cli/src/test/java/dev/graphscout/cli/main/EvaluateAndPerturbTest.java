package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class EvaluateAndPerturbTest {
  @TempDir Path folder;

  private Path town(int size) {
    Path graph = folder.resolve("town" + size + ".graphml");
    Cli.run("generate street --size {} --out {}", size, graph).ok();
    return graph;
  }

  private static double cost(List<JsonNode> rows, String name) {
    List<JsonNode> named =
        rows.stream().filter(row -> row.get("name").asText().equals(name)).toList();
    assertThat(named).hasSize(1);
    return named.get(0).get("cost").asDouble();
  }

  @Test
  @Tag("slow")
  void withoutLearningAPolicyWalksAsItsTeacherNnDoes() {
    String line = "evaluate --graphs {} {} --model streets --robust none --json";
    Object[] towns = {town(100), town(150)};
    List<JsonNode> on = Cli.run(line, towns).lines();
    List<JsonNode> off = Cli.run(line + " --no-learning", towns).lines();
    assertThat(cost(off, "streets"))
        .isEqualTo(cost(off, "nn"))
        .isEqualTo(cost(on, "nn"))
        .isNotEqualTo(cost(on, "streets"));
  }

  @Test
  void aTourHasNoLearningToSwitchOff() {
    Path graph = town(60);
    Path model = folder.resolve("tour.json");
    Cli.run("perturb tour {} --error 0.3 --out {}", graph, model).ok();
    String line = "evaluate --graphs {} {} --model {} --json";
    assertThat(Cli.run(line + " --no-learning", graph, graph, model).lines())
        .hasSize(4)
        .isEqualTo(Cli.run(line, graph, graph, model).lines());
  }

  @Test
  void everyMethodRunsOnEveryGraphFromEachStart() {
    assertThat(
            Cli.run("evaluate --graphs {} {} --starts 3 --model streets --json", town(40), town(60))
                .lines())
        .extracting(row -> row.get("instances").asInt())
        .containsExactly(6, 6, 6, 6);
  }

  @Test
  void aMatchedPredictionIsPairedWithItsModel() {
    String line = "evaluate --graphs {} {} --model streets --robust modified --errors {}";
    Cli result = Cli.run(line + " --json", town(40), town(60), "matched,0.5");
    List<JsonNode> rows = result.lines();
    assertThat(rows.stream().skip(2).map(row -> row.get("name").asText()).distinct())
        .containsExactly("streets", "synthetic matched to streets", "synthetic 0.5");
    assertThat(rows.get(3).at("/againstMatched/mean").asDouble(9))
        .isCloseTo(
            rows.get(3).get("againstNn").asDouble() - rows.get(5).get("againstNn").asDouble(),
            within(1e-12));
    assertThat(result.err())
        .contains("The cost of streets differs from that of its matched synthetic");
    assertThat(Cli.run(line, town(40), town(60), "much").err()).contains("numbers and 'matched'");
  }

  @Test
  void zeroStartsAreRefused() {
    Cli result = Cli.run("evaluate --graphs {} --starts 0", town(40));
    assertThat(result.status()).isEqualTo(2);
    assertThat(result.err()).contains("--starts");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tour", "tree"})
  void measuringByLengthAimsAtTheLengthErrorAndNotTheRelativeOne(String kind) {
    Path graph = town(300);
    Path model = folder.resolve("noisy.json");
    JsonNode made =
        Cli.run("perturb {} {} --measure length --error 0.1 --out {} --json", kind, graph, model)
            .json();
    assertThat(made.get("reached").asBoolean()).isTrue();
    assertThat(made.get("lengthError").asDouble()).isCloseTo(0.1, within(0.005));
    assertThat(made.get("relativeError").asDouble()).isNotCloseTo(0.1, within(0.005));
    assertThat(Cli.run("explore {} --model {} --robust none --json", graph, model).cost())
        .isEqualTo(made.get("cost").asDouble());
  }

  @Test
  void theLengthErrorIsTheExtraLengthInMsts() {
    // The best tour of this rectangle is 14 long, another is 16, and the MST weighs 10.
    Path graph =
        Kit.write(
            folder,
            "rectangle.csv",
            "source,target,cost\na,b,3\nb,c,4\nc,d,3\nd,a,4\na,c,5\nb,d,5");
    JsonNode made =
        Cli.run(
                "perturb tour {} --measure length --error 0.2 --out {} --json",
                graph,
                folder.resolve("noisy.json"))
            .json();
    assertThat(made.get("lengthError").asDouble()).isEqualTo(0.2);
    assertThat(made.get("cost").asDouble()).isEqualTo(16);
  }
}
