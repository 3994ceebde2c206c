package dev.graphscout.prediction.forecast;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class LandmarksTest {
  /** The landmarks after the first of some points, given as x and y in turn, were explored. */
  private static Landmarks after(int explored, double... xy) {
    int n = xy.length / 2;
    Coordinates points =
        new Coordinates(
            IntStream.range(0, n).mapToDouble(v -> xy[2 * v]).toArray(),
            IntStream.range(0, n).mapToDouble(v -> xy[2 * v + 1]).toArray());
    PlainKnownGraph known =
        new PlainKnownGraph(CompleteGraph.euclidean(Labels.numbered(0, n), points), "0");
    IntStream.range(1, explored).forEach(known::explore);
    return new Landmarks(known);
  }

  @Test
  void oneLandmarkGivesLittleMoreThanTheLowerBound() {
    // The two points lie 5 and 13 from the landmark, so between 8 and 18 apart.
    Landmarks landmarks = after(1, 0, 0, 3, 4, -12, 5);
    double estimate = 8 + 18 / 500.0;
    assertThat(landmarks.estimate(1, 2)).isCloseTo(estimate, within(1e-9));
    assertThat(landmarks.features())
        .containsExactly(
            new double[] {8 / estimate, 8 / estimate, 0, 18 / estimate, 0, 0, 0, 0, 1, 0},
            within(1e-9));
  }

  @Test
  void theCornersOfARectangleRecoverThePlane() {
    // The points (-4, 5) and (8, 0) lie 13 apart, and the corner (-4, 2) bounds that from below.
    Landmarks landmarks = after(4, 4, 2, -4, 2, -4, -2, 4, -2, -4, 5, 8, 0);
    double lower = Math.hypot(12, 2) - 3;
    double upper = Math.hypot(8, 3) + Math.hypot(4, 2);
    double estimate = (lower + 13) / 2 + upper / 500;
    double spread = Math.hypot(4, 2) / (Math.hypot(4, 5) + 8 + estimate);
    assertThat(landmarks.estimate(5, 4)).isCloseTo(estimate, within(1e-6));
    assertThat(landmarks.estimate(4, 5)).isCloseTo(estimate, within(1e-6));
    assertThat(landmarks.features())
        .containsExactly(
            new double[] {
              lower / estimate,
              13 / estimate,
              13 / estimate,
              upper / estimate,
              0,
              spread,
              0.25,
              0,
              4,
              0
            },
            within(1e-6));
  }

  @Test
  void landmarksOnALineCannotTellMirrorImagesApart() {
    Landmarks landmarks = after(3, 0, 0, 10, 0, 20, 0, 3, 4, 3, -4);
    assertThat(landmarks.estimate(3, 4)).isCloseTo(10 / 500.0, within(1e-6));
  }

  @Test
  void thereAreAtMostSixteenAndNoTwoInOnePlace() {
    Landmarks many = after(25, new SplittableRandom(1).doubles(60).toArray());
    many.estimate(28, 29);
    assertThat(many.features()[8]).isEqualTo(16);
    Landmarks twins = after(4, 0, 0, 0, 0, 5, 0, 5, 0, 1, 1, 2, 2);
    twins.estimate(4, 5);
    assertThat(twins.features()[8]).isEqualTo(2);
  }

  @Test
  void costsOfZeroGiveAPositiveEstimateAndFiniteFeatures() {
    Landmarks landmarks = after(2, new double[8]);
    assertThat(landmarks.estimate(2, 3)).isPositive();
    assertThat(Arrays.stream(landmarks.features())).allMatch(Double::isFinite);
  }
}
