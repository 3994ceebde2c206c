package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import java.util.Arrays;

/**
 * How near things are in each of eight directions from a candidate, counted from the direction in
 * which it is entered. Close by, it tells explored vertices, frontier vertices and walls apart.
 * Farther out it sees a sample of the explored vertices.
 */
final class SectorFeatures {
  private static final int SECTORS = 8;
  private static final int CHANNELS = 5;
  static final int SIDED = 3 * CHANNELS;
  static final int WHOLE = 2 * CHANNELS;

  private static final int WALL = -1;
  private static final int MOST_POINTS = 120;
  private static final int RETRIES = 3;

  // For each of three ranges: its radius in ordinary edges, and every how many explored vertices it
  // holds.
  private static final double[] RADII = {3.6, 10, 30};
  private static final int[] STRIDES = {1, 10, 90};

  private final KnownGraph known;
  private final Projection plane;
  private final Quadtree[] ranges = {new Quadtree(), new Quadtree(), new Quadtree()};
  private final double[] nearness = new double[CHANNELS * SECTORS];
  private int explored;

  SectorFeatures(KnownGraph known, Projection plane) {
    this.known = known;
    this.plane = plane;
  }

  void sight(int vertex) {
    ranges[0].add(plane.x(vertex), plane.y(vertex), vertex);
  }

  /**
   * A wide angle without an edge suggests a wall. On a grid, these points are the blocked cells.
   */
  void explore(int vertex, PlaneGraph graph, double length) {
    for (int arc = graph.first(vertex); arc < graph.end(vertex); arc++) {
      long parts = Math.round(graph.gap(arc) / (Math.PI / 2) - 0.1);
      for (int k = 1; k < parts; k++) {
        double angle = graph.angle(arc) + graph.gap(arc) * k / parts;
        ranges[0].add(
            plane.x(vertex) + length * StrictMath.cos(angle),
            plane.y(vertex) + length * StrictMath.sin(angle),
            WALL);
      }
    }
    for (int range = 1; range < ranges.length; range++) {
      if (explored % STRIDES[range] == 0) {
        ranges[range].add(plane.x(vertex), plane.y(vertex), vertex);
      }
    }
    explored++;
  }

  /** Looks round a candidate that is entered in the direction of a unit vector. */
  void look(int candidate, double ux, double uy, double length) {
    for (int range = 0; range < ranges.length; range++) {
      int channel = range == 0 ? 0 : range + 2;
      double radius = RADII[range] * length;
      // A crowded circle is shrunk, since a part of it would depend on how the map is turned.
      boolean seen = false;
      for (int attempt = 0; !seen; attempt++) {
        Arrays.fill(nearness, channel * SECTORS, nearness.length, 0);
        seen =
            attempt == RETRIES
                || ranges[range].within(
                    plane.x(candidate),
                    plane.y(candidate),
                    radius / (1 << attempt),
                    MOST_POINTS,
                    (tag, dx, dy) -> {
                      if (tag != candidate) {
                        note(
                            channel > 0 ? channel : tag == WALL ? 2 : known.isExplored(tag) ? 0 : 1,
                            (dx * ux + dy * uy) / radius,
                            (dy * ux - dx * uy) / radius);
                      }
                    });
      }
    }
  }

  /**
   * A point counts for the two sectors beside it, so that no feature jumps when it moves a little.
   */
  private void note(int channel, double ahead, double left) {
    double distance = Projection.norm(ahead, left);
    if (distance < 1e-6) {
      return;
    }
    double along = Math.abs(ahead);
    double across = Math.abs(left);
    double diagonal = Math.min(along, across) / Math.max(along, across);
    int axis = along >= across ? (ahead > 0 ? 0 : 4) : left > 0 ? 2 : 6;
    int corner = left > 0 ? (ahead > 0 ? 1 : 3) : ahead > 0 ? 7 : 5;
    double weight = 2 * (1 - distance) * (1 - distance);
    int at = channel * SECTORS;
    nearness[at + axis] = Math.max(nearness[at + axis], weight * Math.min(1, 2 - 2 * diagonal));
    nearness[at + corner] = Math.max(nearness[at + corner], weight * Math.min(1, 2 * diagonal));
  }

  void side(int side, FeatureRow row) {
    for (int at = 0; at < nearness.length; at += SECTORS) {
      for (int k = 1; k < SECTORS / 2; k++) {
        row.plain(nearness[at + (side == 0 ? k : SECTORS - k)]);
      }
    }
  }

  /** What lies straight ahead and straight behind. */
  void whole(FeatureRow row) {
    for (int at = 0; at < nearness.length; at += SECTORS / 2) {
      row.plain(nearness[at]);
    }
  }
}
