package dev.graphscout.training.learn;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.Testbed;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A card's 95% interval must hold the true ratio in about 95% of all trainings. */
@Tag("slow")
class CoverageTest {
  private static final int TRIALS = 300;
  private static final String WORLD =
      "graph: {generate: grid, size: 9}\ncosts: {kind: lognormal, sigma: 0.2}";

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theIntervalCoversTheTrueRatio(boolean resampled) {
    Distribution world = Distribution.read(Kit.write(folder, "world.yaml", WORLD), note -> {});
    Testbed truth = Testbed.of(world.draw(4000, 0), 0, 1, 1);
    Path resample =
        Kit.write(folder, "resample.yaml", "samples: days.csv\ncosts: {kind: resample}");
    Map<String, Double> trueRatios = new HashMap<>();
    int covered = 0;
    for (int trial = 1; trial <= TRIALS; trial++) {
      CostSamples samples = world.draw(50, trial);
      if (resampled) {
        SampleFiles.write(folder.resolve("days.csv"), samples);
        samples = Distribution.read(resample, note -> {}).draw(300, trial);
      }
      Model model = new TreeLearner(Settings.defaults().with("1", 1, 1)).learn(samples);
      double ratio =
          trueRatios.computeIfAbsent(
              Json.line(model.parameters()),
              tree -> truth.estimate(Follow.of(model)).againstNn().mean());
      Card.Validation card = model.card().validation();
      assertThat(card.samples()).isEqualTo(10);
      covered += card.low() <= ratio && ratio <= card.high() ? 1 : 0;
    }
    assertThat((double) covered / TRIALS).isBetween(0.91, 0.985);
  }
}
