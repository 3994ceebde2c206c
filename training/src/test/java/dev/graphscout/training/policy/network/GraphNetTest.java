package dev.graphscout.training.policy.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.training.policy.StreetMaps;
import dev.graphscout.training.policy.spatial.SampledChoice;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import dev.graphscout.training.policy.topological.Decision;
import dev.graphscout.training.policy.topological.EpisodeCollector;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class GraphNetTest {
  private static final List<Decision> DECISIONS =
      new EpisodeCollector(random -> Generator.STREET.generate(120, 0))
          .play(new PolicyParameters(null, null, false), new SplittableRandom(1))
          .subList(20, 28);

  @Test
  void theExportScoresAsDl4jDoes() {
    GraphNet net = new GraphNet(EpisodeCollector.DESIGN, 1);
    List<Decision> batch = DECISIONS;
    List<Observation> observations = batch.stream().map(Decision::observation).toList();
    net.descend(
        net.gradient(observations, (k, scores) -> batch.get(k).gradient(scores, true)),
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
  void aNetworkThatBeginsWithAnotherMakesItsChoicesLessSurely() {
    SpatialEpisodes plain = new SpatialEpisodes(List.of(StreetMaps.of(60, 1)), false);
    SpatialEpisodes oneWay = new SpatialEpisodes(List.of(StreetMaps.of(60, 1, true)), false);
    Network first = new GraphNet(plain.design(), 1).export();
    GraphNet net = new GraphNet(oneWay.design(), 2);
    net.beginWith(first);
    RevealedGraph known = new RevealedGraph(StreetMaps.of(60, 1, true), 0, false);
    IntStream.range(0, 20).forEach(step -> known.explore(known.nearest()));
    Observation wide = oneWay.teacher().observer(known).look();
    int width = plain.design().features();
    float[] features = new float[wide.nodes() * width];
    for (int node = 0; node < wide.nodes(); node++) {
      System.arraycopy(
          wide.features(), node * oneWay.design().features(), features, node * width, width);
    }
    float[] expected =
        first.scores(
            new Observation(
                wide.nodes(),
                features,
                wide.adjacency(),
                wide.candidates(),
                wide.distances(),
                -1,
                1));
    IntStream.range(0, expected.length).forEach(i -> expected[i] /= 4);
    assertThat(net.export().scores(wide))
        .hasSizeGreaterThan(1)
        .containsExactly(expected, within(1e-5f));
  }

  @Test
  void theGradientMatchesFiniteDifferences() {
    GraphNet net = new GraphNet(EpisodeCollector.DESIGN, 2);
    List<Decision> batch = DECISIONS;
    List<Observation> observations = batch.stream().map(Decision::observation).toList();
    float[] gradient =
        net.gradient(observations, (k, scores) -> batch.get(k).gradient(scores, false));
    float[] weights = net.weights();
    BiFunction<Integer, Float, Double> loss =
        (index, shift) -> {
          float[] moved = weights.clone();
          moved[index] += shift;
          net.setWeights(moved);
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

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theExportScoresAsDl4jDoesAndAStepMakesACheapChoiceLikelier(boolean linear) {
    SpatialEpisodes episodes = new SpatialEpisodes(List.of(StreetMaps.of(60, 1)), linear);
    List<SampledChoice> batch =
        episodes.round(episodes.teacher(), 1, 1, () -> false).subList(0, 30);
    GraphNet net = new GraphNet(episodes.design(), 1);
    List<float[]> outputs = net.scores(batch.stream().map(Example::observation).toList());
    for (int k = 0; k < batch.size(); k++) {
      float[] scores = net.export().scores(batch.get(k).observation());
      assertThat(scores)
          .containsExactly(Arrays.copyOf(outputs.get(k), scores.length), within(1e-4f));
    }
    Observation seen = batch.get(5).observation();
    double before = Example.softmax(net.export().scores(seen))[1];
    SampledChoice cheap = new SampledChoice(seen, 1, before, -10, batch.get(5).hidden());
    net.descend(
        net.gradient(List.of(seen), (k, scores) -> cheap.gradient(scores, false)), 1, 0, 1e-3);
    assertThat(Example.softmax(net.export().scores(seen))[1]).isGreaterThan(before);
  }
}
