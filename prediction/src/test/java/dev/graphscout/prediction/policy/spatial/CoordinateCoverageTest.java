package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.ForwardingKnownGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.provider.Predictor;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CoordinateCoverageTest {
  private static final Graph TOWN = Generator.STREET.generate(300, 1);

  private static Network linear(int features) {
    SplittableRandom random = new SplittableRandom(features);
    float[][] weights = new float[features][1];
    for (float[] row : weights) {
      row[0] = (float) random.nextGaussian();
    }
    return new Network(List.of(new Network.Layer(weights, new float[1])));
  }

  private static KnownGraph showing(
      KnownGraph known, BiFunction<KnownGraph, Integer, Optional<Point>> points) {
    return new ForwardingKnownGraph(known) {
      @Override
      public Optional<Point> coordinates(int vertex) {
        return points.apply(known, vertex);
      }
    };
  }

  private static List<Integer> walk(
      boolean second, BiFunction<KnownGraph, Integer, Optional<Point>> points) {
    PolicyParameters policy =
        new PolicyParameters(
            linear(SpatialFeatureExtractor.features(false, false)),
            null,
            false,
            true,
            null,
            null,
            second ? linear(Observation.FEATURES) : null);
    PlainKnownGraph known = new PlainKnownGraph(TOWN, TOWN.label(0));
    List<Integer> order = new ArrayList<>();
    try (Predictor predictor = policy.prepare(new Labels()).apply(showing(known, points))) {
      while (known.frontierSize() > 0) {
        int next = predictor.next();
        order.add(next);
        known.explore(next);
      }
    }
    return order;
  }

  /** For each step of NN, whether the coordinates suffice if only some vertices have them. */
  private static List<Boolean> verdicts(IntPredicate placed) {
    PlainKnownGraph known = new PlainKnownGraph(TOWN, TOWN.label(0));
    CoordinateCoverage coverage =
        new CoordinateCoverage(
            showing(known, (view, v) -> view.coordinates(v).filter(point -> placed.test(v))));
    List<Boolean> verdicts = new ArrayList<>();
    for (; known.frontierSize() > 0; known.explore(known.nearest())) {
      verdicts.add(coverage.suffices());
    }
    return verdicts;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void coordinatesThatGiveNoDirectionAreAsGoodAsNone(boolean second) {
    List<Integer> none = walk(second, (known, v) -> Optional.empty());
    assertThat(walk(second, KnownGraph::coordinates)).isNotEqualTo(none);
    assertThat(walk(second, (known, v) -> Optional.of(new Point(3, 4, false)))).isEqualTo(none);
    assertThat(walk(second, (known, v) -> known.coordinates(v).filter(at -> known.isExplored(v))))
        .as("a client that knows only where it stands")
        .isEqualTo(none);
  }

  @Test
  void aFewGapsAreBorneAndManyAreNot() {
    assertThat(verdicts(v -> true)).containsOnly(true);
    assertThat(verdicts(v -> v % 100 != 99)).containsOnly(true);
    assertThat(verdicts(v -> v % 3 != 1).stream().skip(20)).containsOnly(false);
  }

  @Test
  void aStartWithoutCoordinatesDoesNotWasteTheRest() {
    List<Boolean> verdicts = verdicts(v -> v != 0);
    assertThat(verdicts).startsWith(false);
    assertThat(verdicts.stream().skip(20)).containsOnly(true);
  }
}
