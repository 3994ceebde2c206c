package dev.graphscout.experiment.folder;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MatchedDifference;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.synthetic.NoisyCosts;
import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MatchedTest extends StudyTest {
  private static final String MATCH = "synthetic matched to ";

  @Test
  @Tag("slow")
  void eachModelGetsAPredictionOfItsOwnErrorAndKind() throws IOException {
    Comparison comparison =
        run("""
        samples: {distribution: %s, train: 2, test: 4}
        models: [{train: tree}, {map: {generate: street, size: 24}}]
        synthetic: {errors: [matched, 0.3]}
        lambdas: 1
        """
                .formatted(TOWN))
            .comparisons()
            .get(0);
    for (String model : List.of("tree", "map")) {
      assertThat(column("wanted_error", "method", MATCH + model, "kind", "synthetic"))
          .containsExactly(column("relative_error", "method", model));
    }
    double[] errors = column("relative_error", "method", "map");
    assertThat(column("relative_error", "method", MATCH + "map"))
        .containsExactly(
            Arrays.stream(errors).map(error -> Math.max(0, error)).toArray(), within(0.005));
    double[] learned = column("against_nn", "method", "map", "scheme", "modified");
    double[] synthetic = column("against_nn", "method", MATCH + "map", "scheme", "modified");
    assertThat(comparison.studies().matched())
        .hasSize(6)
        .filteredOn(each -> each.label().equals("map, modified 1"))
        .extracting(MatchedDifference::difference)
        .containsExactly(
            Interval.of(
                IntStream.range(0, 4).mapToDouble(k -> learned[k] - synthetic[k]).toArray()));
    assertThat(comparison.verdict())
        .contains("matched synthetic predictions differ most for", "95% interval");
    assertThat(comparison.studies().findings())
        .hasSize(2)
        .allMatch(text -> text.contains("in modified 1 ("));
  }

  @Test
  @Tag("slow")
  void aMatchIsTrustedAsItsModelIs() throws IOException {
    run(
        "samples: {distribution: %s, train: 100, test: 4}\nmodels: {train: tree}\nsynthetic: {errors: matched}"
            .formatted(TOWN.replace("0.4", "1.2")));
    Model model = Model.load(out().resolve("models/samples-tree.json"));
    assertThat(model.card().validation().surelyLoses()).isTrue();
    // With low trust, the scheme takes only NN's steps.
    assertThat(column("cost", "method", MATCH + "tree", "scheme", "guarded"))
        .containsExactly(column("cost", "method", "nn"));
  }

  @Test
  void noisyCostsHaveTheErrorOfTheirSigma() throws IOException {
    run("graphs: {generate: street, size: 60}\nsynthetic: {kinds: costs, errors: [0, 0.8]}");
    assertThat(column("cost_error", "wanted_error", "0")).containsOnly(0);
    assertThat(mean("relative_error", "wanted_error", "0")).isCloseTo(0, within(0.01));
    assertThat(mean("relative_error", "wanted_error", "0.8")).isGreaterThan(0.02);
    NoisyCosts noisy = new NoisyCosts(Generator.GRID.generate(10_000, 1), 0.8, 1);
    assertThat(NoisyCosts.sigmaOf(noisy.error().orElseThrow().relative()))
        .isCloseTo(0.8, within(0.02));
  }

  @Test
  void predictedCostsAreMatchedByNoiseIfThatKindIsNamed() throws IOException {
    Kit.write(folder, "true.csv", "source,target,mon\na,b,10\nb,c,10\nc,a,10\n");
    Kit.write(folder, "guess.csv", "source,target,mon\na,b,12\nb,c,8\nc,a,12\n");
    run(
        "samples: {test: true.csv}\n"
            + "models: {predicted-costs: guess.csv, name: p}\n"
            + "synthetic: {kinds: costs, errors: matched}");
    // 4Φ(0.2513 / 2) − 2 is 0.2.
    assertThat(mean("wanted_error", "method", MATCH + "p")).isCloseTo(0.2513, within(1e-4));
    assertThat(mean("cost_error", "method", MATCH + "p")).isPositive();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "errors: matched | there is no model",
        "errors: [0, matchd] | did you mean 'matched'",
        "errors: 11, kinds: costs | from 0 to 10"
      })
  void aMistakeIsNamed(String keys, String message) {
    assertThatThrownBy(() -> plan("graphs: {generate: grid, size: 9}\nsynthetic: {" + keys + "}"))
        .hasMessageContaining(message);
  }
}
