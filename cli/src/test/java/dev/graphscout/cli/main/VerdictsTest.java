package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.kit.Kit;
import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** A verdict must speak of what will really run. */
class VerdictsTest {
  @TempDir Path folder;

  private Path samples(String name, String graph, double sigma, int seed) {
    Path world =
        Kit.write(
            folder,
            "world.yaml",
            "graph: " + graph + "\ncosts: {kind: lognormal, sigma: " + sigma + "}");
    Cli.run("sample {} --count 20 --seed {} --out {}", world, seed, folder.resolve(name)).ok();
    return folder.resolve(name);
  }

  @Test
  void aTourOfALadderRunsAsItsCardAndEvaluateSay() {
    StringBuilder ladder = new StringBuilder("source,target,cost\na0,b0,1\n");
    for (int i = 1; i < 20; i++) {
      ladder.append("a%2$d,b%2$d,1\na%1$d,a%2$d,3\nb%1$d,b%2$d,3\n".formatted(i - 1, i));
    }
    Kit.write(folder, "ladder.csv", ladder.toString());
    Path model = folder.resolve("tour.json");
    JsonNode card =
        Cli.run(
                "train tour --samples {} --out {} --json",
                samples("train.csv", "ladder.csv", 0.05, 1),
                model)
            .json()
            .get("validation");
    assertThat(card.at("/guarded/ratio").asDouble())
        .isEqualTo(card.get("ratio").asDouble())
        .isLessThan(0.9);
    assertThat(card.at("/guarded/high")).isEqualTo(card.get("high"));
    assertThat(card.get("eta").asDouble()).isZero();
    assertThat(Cli.run("inspect {}", model).ok().out())
        .contains("in the guarded scheme")
        .doesNotContain("e-1", "makes a difference");
    assertThat(
            Cli.run(
                    "evaluate --samples {} --model {}",
                    samples("test.csv", "ladder.csv", 0.05, 2),
                    model)
                .ok()
                .out())
        .contains("In the guarded scheme, " + model + " beats NN")
        .doesNotContain("Alone, ");
  }

  @Test
  void whereTheSchemeMakesADifferenceEveryVerdictLeadsWithItAndSaysSo() {
    String graph = "{generate: euclidean, size: 25}";
    Path model = folder.resolve("tree.json");
    assertThat(
            Cli.run("train tree --samples {} --out {}", samples("train.csv", graph, 1, 1), model)
                .ok()
                .out())
        .containsPattern(
            "against NN +0.0% .*in the guarded scheme\\Ralone +\\+.*makes a difference");
    assertThat(
            Cli.run("evaluate --samples {} --model {}", samples("test.csv", graph, 1, 2), model)
                .ok()
                .out())
        .contains(
            "In the guarded scheme, " + model + " ties with NN. Alone, " + model + " loses to NN");
    assertThat(comparison("samples: {test: test.csv}\nmodels: tree.json").get("caveats").toString())
        .contains("tree has 0.0% in the guarded scheme, which is the default, but +");
  }

  private JsonNode comparison(String config) {
    return Cli.run(
            "run {} --out {} --json --fresh",
            Kit.write(folder, "c.yaml", config),
            folder.resolve("out"))
        .json()
        .at("/comparisons/0");
  }

  @Test
  @Tag("slow")
  void aModelWinsInTheDefaultSchemeIfItRanThere() {
    String config = "graphs: {generate: street, size: 150, count: 3}\nmodels: streets\n";
    assertThat(comparison(config).get("winner").asText()).isEqualTo("streets, guarded");
    assertThat(comparison(config + "schemes: none").get("winner").asText()).isEqualTo("streets");
  }

  @Test
  void aFileFromPerturbCannotWin() {
    Path graph = folder.resolve("town.csv");
    Path model = folder.resolve("noisy.json");
    Cli.run("generate street --size 80 --out {}", graph).ok();
    Cli.run("perturb tour {} --error 0 --out {}", graph, model).ok();
    assertThat(Cli.run("evaluate --graphs {} --model {}", graph, model).ok().out())
        .contains("cannot win")
        .doesNotContain("beats");
    assertThat(
            comparison("graphs: town.csv\nmodels: noisy.json\nalgorithms: nn")
                .get("winner")
                .asText())
        .isEqualTo("nn");
  }

  @Test
  void aTrainingDayIsRecognisedWithoutTheEdgesThatItClosed() {
    Path train =
        Kit.write(folder, "train.csv", "source,target,mon,tue\na,b,1,2\nb,c,2,3\nc,a,4,closed\n");
    Path model = folder.resolve("tour.json");
    Cli.run("train tour --samples {} --out {}", train, model).ok();
    Path day = Kit.write(folder.resolve("days"), "tue.csv", "source,target,cost\nb,c,3\na,b,2\n");
    Path other = Kit.write(folder, "wed.csv", "source,target,cost\nb,c,3\na,b,1\n");
    assertThat(Cli.run("evaluate --graphs {} {} --model {}", day, other, model).ok().out())
        .contains("trained on 1 of the 2 test graphs");
    assertThat(Cli.run("evaluate --samples {} --model {}", day.getParent(), model).ok().out())
        .contains("trained on 1 of the 1");
    assertThat(Cli.run("evaluate --samples {} --model {}", train, model).ok().out())
        .contains("trained on 2 of the 2");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void theStepsAfterAPredictorsCrashCountAsNns() {
    Path graph = Kit.write(folder, "g.csv", "source,target,cost\na,b,1\nb,c,2\n");
    assertThat(Cli.run("explore {} --predictor false", graph).ok().out())
        .contains("own steps 0, NN 3 with the fallbacks, the way home 3", "2 steps were NN's");
  }
}
