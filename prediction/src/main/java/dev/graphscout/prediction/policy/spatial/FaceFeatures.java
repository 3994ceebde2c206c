package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.prediction.policy.observation.FeatureRow;

/**
 * What a walk round a candidate's face finds. A small closed face with few frontier edges is a
 * pocket.
 */
record FaceFeatures(PlaneGraph graph, Projection plane) {
  static final int SIDED = 14;
  static final int WHOLE = 6;

  private static final int SHORT_WALK = 14;
  private static final int LONG_WALK = 48;
  private static final int LONGEST_FACE = 200;

  /** The next two frontier edges on one side of a candidate's arc, and how the face bends there. */
  void side(int start, int side, double length, FeatureRow row) {
    int candidate = graph.head(start);
    // The edge beside the candidate's, at the vertex that both leave.
    int beside = graph.next(start, side);
    row.plain(graph.turn(start, side) - 2)
        .flag(graph.isStub(beside))
        .nearness(2 * graph.cost(beside) / row.unit());
    FeatureRow bends = row.skip(4);
    double way = 0;
    double turn = 0;
    int stubs = 0;
    for (int step = 1, arc = start; step <= LONG_WALK; step++) {
      turn += graph.turn(arc, side);
      arc = graph.next(arc, side);
      if (!graph.isStub(arc)) {
        way += graph.cost(arc);
      } else if (++stubs <= 2) {
        row.nearness(way / row.unit() / 3)
            .number(turn)
            .nearness(plane.distance(candidate, graph.head(arc)) / length);
        if (stubs == 1) {
          row.flag(graph.head(arc) == candidate);
        }
      }
      if (step == SHORT_WALK || step == LONG_WALK) {
        bends.number(turn / 2).number(5.0 * stubs / step);
      }
    }
  }

  /**
   * Whether the face closes soon, and if so, how much room and how many frontier edges it holds.
   */
  void whole(int start, double length, FeatureRow row) {
    double turn = 0;
    int stubs = 0;
    int steps = 0;
    int arc = start;
    do {
      turn += graph.turn(arc, 0);
      stubs += graph.isStub(arc) ? 1 : 0;
      arc = graph.next(arc, 0);
    } while (arc != start && ++steps < LONGEST_FACE);
    row.flag(arc == start && turn > 1);
    if (arc == start && turn < -1) {
      double area = area(start) / (length * length);
      row.flag(true)
          .nearness(stubs - 1.0)
          .nearness(Math.sqrt(area) / 2)
          .nearness(area / stubs / 2)
          .nearness(steps / 30.0);
    }
  }

  private double area(int start) {
    double twice = 0;
    int arc = start;
    do {
      int u = graph.tail(arc);
      int v = graph.head(arc);
      twice += graph.isStub(arc) ? 0 : plane.x(u) * plane.y(v) - plane.x(v) * plane.y(u);
      arc = graph.next(arc, 0);
    } while (arc != start);
    return Math.abs(twice) / 2;
  }
}
