package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.topological.EpisodeCollector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyTest {
  private static final List<Graph> STREETS =
      IntStream.range(0, 10).mapToObj(seed -> Generator.STREET.generate(120, seed)).toList();

  @TempDir Path folder;

  private static Model train(int steps, int threads, Path checkpoint, Consumer<String> progress) {
    return learner(steps, threads, checkpoint, progress).learn(STREETS);
  }

  private static PolicyLearner learner(
      int steps, int threads, Path checkpoint, Consumer<String> progress) {
    return new PolicyLearner(
        new Settings("s", null, 1, threads, 0.05, Double.NaN, progress, true),
        new Budget(steps, null),
        PolicyForm.TOPOLOGICAL,
        checkpoint);
  }

  @Test
  void aTimeThatSufficesForNothingGivesNoUntrainedModel() {
    assertThatThrownBy(() -> PolicyLearner.defaults().time(Duration.ofNanos(1)).learn(STREETS))
        .hasMessageContaining("raise --time");
  }

  @Test
  void aLateRoundPlaysOnlyItsFirstGraph() {
    EpisodeCollector episodes = new EpisodeCollector(random -> STREETS.get(0));
    assertThat(episodes.round(episodes.teacher(), 1, 2, () -> true))
        .isNotEmpty()
        .hasSameSizeAs(episodes.play(episodes.teacher(), Seeds.stream(1, 0)));
  }

  @Test
  void anEmpiricalCostWithoutTimeIsLeftOutOfTheFile() throws IOException {
    Schedule over = new Schedule(Budget.of(null, Duration.ZERO));
    Model model = Model.load(Path.of("../models/streets.json"));
    Path file = folder.resolve("late.json");
    new Model(
            new Labels(),
            model.parameters(),
            model.card().measured(over.empiricalCost(() -> 1.0), null))
        .save(file);
    assertThat(over.parts().caveats())
        .containsExactly("the time did not suffice to measure the empirical cost; raise --time");
    assertThat(Model.load(file).card().empiricalCost()).isNull();
    assertThat(Json.MAPPER.readTree(file.toFile()).get("version").asInt()).isEqualTo(3);
  }

  @Test
  void aFewStepsGiveAValidatedPolicyThatIgnoresCoordinates() {
    Model model = train(2, 1, null, line -> {});
    assertThat(model.card().method()).isEqualTo("rollouts");
    assertThat(model.card().settings()).isEqualTo(Map.of("steps", "2", "teacher", "nn"));
    assertThat(model.card().validation()).isNotNull();
    assertThat(model.usesCoordinatesOf(STREETS.get(0))).isFalse();
  }

  @Test
  @Tag("slow")
  void aShortRunBeatsTheUntrainedNetworkAndIgnoresScaleAndLabels() {
    Model trained = train(120, 2, null, line -> {});
    Model untrained =
        new Model(
            new Labels(),
            new PolicyParameters(new GraphNet(EpisodeCollector.DESIGN, 1).export(), null, false),
            trained.card());
    Graph unseen = Generator.STREET.generate(600, 77).mapCosts(cost -> cost + Math.sin(cost) / 2);
    Strategy follow = Follow.of(trained);
    assertThat(Explorer.cost(unseen, follow, 0))
        .isLessThan(0.95 * Explorer.cost(unseen, Follow.of(untrained), 0));
    SparseGraph listed = unseen.listed();
    TrainingGraph edges =
        TrainingGraph.of(listed.topology(), listed.mapCosts(cost -> cost * 1024).costs());
    assertThat(Explorer.run(edges.graph(Labels.numbered(5000, 600)), follow, 0, false).vertices())
        .isEqualTo(Explorer.run(unseen, follow, 0, false).vertices());
  }

  @Test
  @Tag("slow")
  void aStoppedRunResumesToTheSameModelOnAnyNumberOfThreads() throws IOException {
    Path checkpoint = folder.resolve("checkpoint");
    assertThatThrownBy(
            () ->
                train(
                    90,
                    2,
                    checkpoint,
                    line -> InputException.require(!Files.exists(checkpoint), "stopped")))
        .hasMessage("stopped");
    assertThatThrownBy(() -> train(95, 2, checkpoint, line -> {}))
        .hasMessageContaining("with --steps 90, not --steps 95");
    List<String> progress = new ArrayList<>();
    train(90, 2, checkpoint, progress::add).save(folder.resolve("resumed"));
    train(90, 1, null, line -> {}).save(folder.resolve("unbroken"));
    assertThat(progress.get(0)).startsWith("resuming");
    assertThat(Files.mismatch(folder.resolve("resumed"), folder.resolve("unbroken"))).isEqualTo(-1);
    assertThatThrownBy(() -> learner(90, 2, checkpoint, line -> {}).learn(STREETS.subList(0, 9)))
        .hasMessageContaining("other data");
  }
}
