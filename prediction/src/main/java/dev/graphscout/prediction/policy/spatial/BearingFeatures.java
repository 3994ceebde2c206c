package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.prediction.policy.observation.FeatureRow;

/**
 * Whether a step leads towards or away from the start, and from the centres of what the run has
 * seen.
 */
final class BearingFeatures {
  // The centres of the last few explored vertices, and of all. The start and the frontier's centre
  // follow.
  private static final int[] MEMORIES = {3, 12, 50, 300, Integer.MAX_VALUE};
  private static final int CENTRES = MEMORIES.length + 2;
  private static final int ALL = MEMORIES.length - 1;
  private static final int FRONTIER = CENTRES - 1;
  static final int SIDED = CENTRES;
  static final int WHOLE = 2 * CENTRES + 3;

  private final Projection plane;
  private final double[] xs = new double[CENTRES];
  private final double[] ys = new double[CENTRES];
  private double meanSquare;
  private double frontierX;
  private double frontierY;
  private int frontier;
  private int explored;

  BearingFeatures(Projection plane) {
    this.plane = plane;
  }

  void sight(int vertex) {
    weigh(vertex, 1);
  }

  private void weigh(int vertex, int weight) {
    frontierX += weight * plane.x(vertex);
    frontierY += weight * plane.y(vertex);
    frontier += weight;
    xs[FRONTIER] = frontierX / Math.max(1, frontier);
    ys[FRONTIER] = frontierY / Math.max(1, frontier);
  }

  void explore(int vertex) {
    weigh(vertex, -1);
    explored++;
    double x = plane.x(vertex);
    double y = plane.y(vertex);
    for (int k = 0; k < MEMORIES.length; k++) {
      xs[k] += (x - xs[k]) / Math.min(explored, MEMORIES[k]);
      ys[k] += (y - ys[k]) / Math.min(explored, MEMORIES[k]);
    }
    meanSquare += (x * x + y * y - meanSquare) / explored;
  }

  /** How far the direction of a unit vector points to the left of each centre. */
  void side(int candidate, double ux, double uy, int sign, double length, FeatureRow row) {
    for (int k = 0; k < CENTRES; k++) {
      double dx = plane.x(candidate) - xs[k];
      double dy = plane.y(candidate) - ys[k];
      row.plain(Math.max(0, sign * (dy * ux - dx * uy)) / (Projection.norm(dx, dy) + length));
    }
  }

  void whole(int candidate, int position, double ux, double uy, double length, FeatureRow row) {
    double spread =
        Math.sqrt(Math.max(0, meanSquare - xs[ALL] * xs[ALL] - ys[ALL] * ys[ALL])) + length;
    for (int k = 0; k < CENTRES; k++) {
      double dx = plane.x(candidate) - xs[k];
      double dy = plane.y(candidate) - ys[k];
      double there = Projection.norm(dx, dy);
      row.plain((dx * ux + dy * uy) / (there + length));
      row.number(
          (there - Projection.norm(plane.x(position) - xs[k], plane.y(position) - ys[k])) / length);
      if (k >= ALL) {
        row.number(there / spread);
      }
    }
  }
}
