package dev.graphscout.training.policy;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.Checkpoint;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.topological.Decision;
import dev.graphscout.training.policy.topological.EpisodeCollector;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PolicyTest {
  private static final List<Graph> STREETS =
      IntStream.range(0, 10).mapToObj(seed -> Generator.STREET.generate(120, seed)).toList();

  @TempDir Path folder;

  private static List<Decision> decisions() {
    return new EpisodeCollector(random -> STREETS.get(0), null, "")
        .play(new PolicyParameters(null, null, false), new SplittableRandom(1))
        .subList(20, 28);
  }

  private static Model train(int steps, int threads, Path checkpoint, Consumer<String> progress) {
    return new PolicyLearner(
            new Settings("s", null, 1, threads, 0.05, Double.NaN, progress),
            new Budget(steps, null),
            PolicyForm.TOPOLOGICAL,
            checkpoint)
        .learn(STREETS);
  }

  @Test
  void theExportScoresAsDl4jDoes() {
    GraphNet net = new GraphNet(EpisodeCollector.DESIGN, 1);
    List<Decision> batch = decisions();
    List<Observation> observations = batch.stream().map(Decision::observation).toList();
    net.descend(
        net.flatGradient(observations, (k, scores) -> batch.get(k).imitation(scores)),
        observations.size(),
        0,
        0.05);
    List<float[]> expected = net.scores(observations);
    for (int k = 0; k < observations.size(); k++) {
      assertThat(net.export().scores(observations.get(k)))
          .containsExactly(expected.get(k), within(1e-4f));
    }
  }

  @Test
  void theGradientMatchesFiniteDifferences() {
    GraphNet net = new GraphNet(EpisodeCollector.DESIGN, 2);
    List<Decision> batch = decisions();
    List<Observation> observations = batch.stream().map(Decision::observation).toList();
    float[] gradient =
        net.gradient(observations, (k, scores) -> batch.get(k).improvement(scores))
            .gradient()
            .toFloatVector();
    float[] weights = net.weights();
    BiFunction<Integer, Float, Double> loss =
        (index, shift) -> {
          float[] moved = weights.clone();
          moved[index] += shift;
          net.restore(moved, net.momentum());
          Network plain = net.export();
          return batch.stream()
              .mapToDouble(decision -> decision.expectedCost(plain.scores(decision.observation())))
              .sum();
        };
    double error = 0;
    double size = 0;
    // The first layer's gradient has passed back through both rounds of messages.
    for (int index = 0; index < weights.length; index += index < 1000 ? 7 : 41) {
      error +=
          Math.abs((loss.apply(index, 2e-3f) - loss.apply(index, -2e-3f)) / 4e-3 - gradient[index]);
      size += Math.abs(gradient[index]);
    }
    assertThat(error).isLessThan(0.02 * size);
  }

  @Test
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
    assertThatThrownBy(() -> Checkpoint.read(checkpoint, "another job"))
        .hasMessageContaining("other data");
  }
}
