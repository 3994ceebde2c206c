package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.prediction.policy.observation.FeatureRow;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FaceFeaturesTest {
  private static final int INSIDE = 4;
  private static final int OUTSIDE = 5;
  private static final double LENGTH = 2;

  /** A square of side 4, from whose first corner one frontier edge leads in and one out. */
  private static Drawing square() {
    return Drawing.of(
        4,
        new double[] {0, 4, 4, 0, 2, -1},
        new double[] {0, 0, 4, 4, 1, -1},
        "a b 4",
        "b c 4",
        "c d 4",
        "d a 4",
        "a in 1",
        "a out 1");
  }

  private static float[] whole(Drawing drawing, int candidate) {
    float[] features = new float[FaceFeatures.WHOLE];
    new FaceFeatures(drawing.arcs(), drawing.plane())
        .whole(drawing.arcs().arc(0, candidate), LENGTH, new FeatureRow(features, 0, 1));
    return features;
  }

  private static float[] side(Drawing drawing, int candidate, int side) {
    float[] features = new float[FaceFeatures.SIDED];
    new FaceFeatures(drawing.arcs(), drawing.plane())
        .side(drawing.arcs().arc(0, candidate), side, LENGTH, new FeatureRow(features, 0, 1));
    return features;
  }

  @Test
  void anInnerFaceTellsItsFrontierEdgesItsAreaAndItsLength() {
    // It has no other frontier edge, an area of 4 ordinary squares, and 4 edges.
    assertThat(whole(square(), INSIDE))
        .containsExactly(new float[] {0, 1, 2, 1, 2 / 3f, 2 / (1 + 4 / 30f)}, within(1e-6f));
  }

  @Test
  void theOuterFaceIsOnlyFlagged() {
    assertThat(whole(square(), OUTSIDE)).containsExactly(1, 0, 0, 0, 0, 0);
  }

  @ParameterizedTest
  @ValueSource(ints = {0, 1})
  void aWalkRoundAPocketMeetsItsOwnCandidateOnEachLap(int side) {
    double angle = side == 0 ? Math.atan(2) : Math.atan(0.5);
    float[] expected = new float[FaceFeatures.SIDED];
    FeatureRow row = new FeatureRow(expected, 0, 1);
    row.plain(angle - 2).flag(false).nearness(2 * 4);
    // A lap takes 5 steps and turns by -2π. Step 14 is 3 corners into a lap, and step 48 is 2.
    row.number((angle - 5.5 * Math.PI) / 2).number(5.0 * 2 / 14);
    row.number((angle - 19 * Math.PI) / 2).number(5.0 * 9 / 48);
    row.nearness(16 / 3.0).number(-2 * Math.PI).nearness(0).flag(true);
    row.nearness(32 / 3.0).number(-4 * Math.PI).nearness(0);
    assertThat(side(square(), INSIDE, side)).containsExactly(expected, within(1e-5f));
  }

  @Test
  void atAForkTheOtherBranchComesFirst() {
    Drawing fork = Drawing.of(1, new double[] {0, 3, 0}, new double[] {0, 0, 4}, "a b 3", "a c 4");
    float[] expected = new float[FaceFeatures.SIDED];
    FeatureRow row = new FeatureRow(expected, 0, 1);
    row.plain(Math.PI / 2 - 2).flag(true).nearness(2 * 4);
    row.number(7 * Math.PI).number(5).number(24 * Math.PI).number(5);
    row.nearness(0).number(Math.PI / 2).nearness(5 / LENGTH).flag(false);
    row.nearness(0).number(2 * Math.PI).nearness(0);
    assertThat(side(fork, 1, 0)).containsExactly(expected, within(1e-5f));
  }
}
