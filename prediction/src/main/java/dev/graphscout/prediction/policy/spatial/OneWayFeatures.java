package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;

/**
 * Which way the streets round a candidate lead. A street tends to keep its kind where it runs
 * straight on, and the one-way streets round a face say from where the face can be entered again.
 */
record OneWayFeatures(KnownGraph known, PlaneGraph graph) {
  private static final int WHOLE = 5;
  private static final int SIDED = 10;
  static final int COUNT = WHOLE + 2 * SIDED;

  private static final double STRAIGHT = 0.5;
  private static final int WALK = 14;

  void describe(int start, int firstSide, FeatureRow row) {
    whole(start, row.skip(WHOLE));
    side(start, firstSide, row.skip(SIDED));
    side(start, 1 - firstSide, row.skip(SIDED));
  }

  /**
   * The street straight behind the candidate's arc, and whether that arc only forks from another.
   */
  private void whole(int start, FeatureRow row) {
    int behind = PlaneGraph.NO_ARC;
    double least = STRAIGHT;
    double sharpest = Math.PI;
    for (int arc = graph.first(graph.tail(start)); arc < graph.end(graph.tail(start)); arc++) {
      double bend = Math.abs(Math.abs(graph.angle(start) - graph.angle(arc)) - Math.PI);
      sharpest = arc == start ? sharpest : Math.min(sharpest, Math.PI - bend);
      if (bend < least) {
        least = bend;
        behind = arc;
      }
    }
    row.nearness(4 * sharpest).flag(behind != PlaneGraph.NO_ARC && graph.isStub(behind));
    if (behind != PlaneGraph.NO_ARC) {
      kind(behind, row);
    }
  }

  /** The street beside the candidate's, and those along the face up to the next two stubs. */
  private void side(int start, int side, FeatureRow row) {
    kind(graph.next(start, side), row);
    int along = 0;
    int against = 0;
    int stubs = 0;
    FeatureRow atStubs = row.skip(4);
    int arc = start;
    for (int step = 0; step < WALK; step++) {
      arc = graph.next(arc, side);
      if (!graph.isStub(arc)) {
        along += leads(graph.head(arc), graph.tail(arc)) ? 0 : 1;
        against += leads(graph.tail(arc), graph.head(arc)) ? 0 : 1;
      } else if (++stubs <= 2) {
        atStubs.flag(along == 0).flag(against == 0);
      }
    }
    row.number(along / 2.0).number(against / 2.0);
    // A wide angle without a street leaves room for a hidden one that leads in.
    row.flag(graph.turn(start, side) > 2.4 && known.degree(graph.tail(start)) < 3);
  }

  /** Whether a street only leads in, only leads out, or goes both ways; none, if that is hidden. */
  private void kind(int arc, FeatureRow row) {
    boolean out = leads(graph.tail(arc), graph.head(arc));
    boolean seen = !graph.isStub(arc);
    boolean in = seen && leads(graph.head(arc), graph.tail(arc));
    row.flag(in && !out).flag(seen && out && !in).flag(in && out);
  }

  private boolean leads(int from, int to) {
    return known.edgeTo(from, to) >= 0;
  }
}
