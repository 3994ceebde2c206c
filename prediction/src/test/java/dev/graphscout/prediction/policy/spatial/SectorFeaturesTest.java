package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.prediction.policy.observation.FeatureRow;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SectorFeaturesTest {
  private static final int CANDIDATE = 1;

  // The channels.
  private static final int EXPLORED = 0;
  private static final int FRONTIER = 1;
  private static final int WALL = 2;
  private static final int MIDDLE = 3;
  private static final int FAR = 4;

  private final float[][] expected = new float[5][8];

  private static SectorFeatures sighted(Drawing drawing) {
    SectorFeatures sectors = new SectorFeatures(drawing.known(), drawing.plane());
    IntStream.rangeClosed(0, drawing.known().frontierSize()).forEach(sectors::sight);
    return sectors;
  }

  /** The start, with an edge to each other point. */
  private static Drawing star(double[] x, double[] y) {
    return Drawing.of(
        1,
        x,
        y,
        IntStream.range(1, x.length).mapToObj(v -> "0 " + v + " 1").toArray(String[]::new));
  }

  private static float nearness(double distance, double radius) {
    return (float) (2 * Math.pow(1 - distance / radius, 2));
  }

  /** Compares each channel's sectors, which count anticlockwise from straight ahead. */
  private void assertSeen(SectorFeatures sectors, double ux, double uy) {
    float[] whole = new float[SectorFeatures.WHOLE];
    float[] left = new float[SectorFeatures.SIDED];
    float[] right = new float[SectorFeatures.SIDED];
    sectors.look(CANDIDATE, ux, uy, 1);
    sectors.whole(new FeatureRow(whole, 0, 1));
    sectors.side(0, new FeatureRow(left, 0, 1));
    sectors.side(1, new FeatureRow(right, 0, 1));
    for (int c = 0; c < expected.length; c++) {
      float[] round = {
        whole[2 * c], left[3 * c], left[3 * c + 1], left[3 * c + 2],
        whole[2 * c + 1], right[3 * c + 2], right[3 * c + 1], right[3 * c]
      };
      assertThat(round).as("channel %d", c).containsExactly(expected[c], within(1e-6f));
    }
  }

  @Test
  void sectorsTurnWithTheDirectionOfEntry() {
    SectorFeatures sectors = sighted(star(new double[] {-1.8, 0, 0}, new double[] {0, 0, 0.9}));
    expected[EXPLORED][4] = 0.5f;
    expected[FRONTIER][2] = 1.125f;
    assertSeen(sectors, 1, 0);
    expected[EXPLORED] = new float[] {0, 0, 0.5f, 0, 0, 0, 0, 0};
    expected[FRONTIER] = new float[] {1.125f, 0, 0, 0, 0, 0, 0, 0};
    assertSeen(sectors, 0, 1);
  }

  @Test
  void aPointCountsForBothSectorsBesideItUnlessOneIsNearer() {
    // The start is out of range, and the last point hides behind the one before it.
    Drawing drawing = star(new double[] {-4, 0, 2, 3}, new double[] {0, 0, -0.5, -0.75});
    expected[FRONTIER][0] = nearness(Math.hypot(2, 0.5), 3.6);
    expected[FRONTIER][7] = expected[FRONTIER][0] / 2;
    assertSeen(sighted(drawing), 1, 0);
  }

  @Test
  void aDeadEndHasThreeWallsAndIsSeenFromAfar() {
    Drawing drawing = star(new double[] {-1, 0}, new double[] {0, 0});
    SectorFeatures sectors = sighted(drawing);
    sectors.explore(0, drawing.arcs(), 1);
    expected[EXPLORED][4] = nearness(1, 3.6);
    expected[WALL][3] = nearness(Math.sqrt(2), 3.6);
    expected[WALL][4] = nearness(2, 3.6);
    expected[WALL][5] = nearness(Math.sqrt(2), 3.6);
    expected[MIDDLE][4] = nearness(1, 10);
    expected[FAR][4] = nearness(1, 30);
    assertSeen(sectors, 1, 0);
  }

  @Test
  void aCrowdedCircleIsShrunk() {
    double[] x = IntStream.range(0, 200).mapToDouble(v -> 3 * Math.cos(v)).toArray();
    double[] y = IntStream.range(0, 200).mapToDouble(v -> 3 * Math.sin(v)).toArray();
    x[0] = -0.9;
    y[0] = 0;
    x[CANDIDATE] = 0;
    y[CANDIDATE] = 0;
    expected[EXPLORED][4] = 1.125f;
    assertSeen(sighted(star(x, y)), 1, 0);
  }
}
