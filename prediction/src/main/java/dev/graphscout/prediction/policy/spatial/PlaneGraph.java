package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.policy.observation.FrontierAdjacency;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The known edges in their order round each explored vertex, so that a face can be walked. An edge
 * is an arc at each explored end. Crossing edges only merge some faces, and edges without a
 * direction are left out.
 */
final class PlaneGraph {
  static final int NO_ARC = -1;

  private static final double STRAIGHT = 0.5;

  private final KnownGraph known;
  private final Projection plane;
  private final IntColumn firsts = new IntColumn(0);
  private final IntColumn ends = new IntColumn(0);
  private final IntArrayList tails = new IntArrayList();
  private final IntArrayList heads = new IntArrayList();
  private final IntArrayList twins = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final DoubleArrayList angles = new DoubleArrayList();
  private final IntArrayList strokes = new IntArrayList();

  // For each arc and each of the two ways round: the face's next arc, and how far it turns outward.
  private final IntArrayList nexts = new IntArrayList();
  private final DoubleArrayList turns = new DoubleArrayList();

  PlaneGraph(KnownGraph known, Projection plane) {
    this.known = known;
    this.plane = plane;
  }

  /** Adds the arcs of an explored vertex whose neighbours have been placed. */
  void add(int vertex) {
    list(vertex);
    // A one-way street is revealed at its tail, which may be long after its head was listed.
    for (int arc = first(vertex); known.isDirected() && arc < end(vertex); arc++) {
      if (isStub(arc) && end(head(arc)) > first(head(arc))) {
        list(head(arc));
      }
    }
  }

  /** Gives a vertex new arcs, in place of any that it had. */
  private void list(int vertex) {
    int degree = known.degree(vertex);
    double[] directions = new double[degree < FrontierAdjacency.CROWDED ? degree : 0];
    IntArrayList edges = new IntArrayList(directions.length);
    for (int i = 0; i < directions.length; i++) {
      int other = known.neighbor(vertex, i);
      if (plane.distance(vertex, other) > 0) {
        directions[i] =
            StrictMath.atan2(plane.y(other) - plane.y(vertex), plane.x(other) - plane.x(vertex));
        edges.add(i);
      }
    }
    edges.sort((int a, int b) -> Double.compare(directions[a], directions[b]));
    firsts.set(vertex, heads.size());
    for (int k = 0; k < edges.size(); k++) {
      tails.add(vertex);
      heads.add(known.neighbor(vertex, edges.getInt(k)));
      twins.add(NO_ARC);
      costs.add(known.cost(vertex, edges.getInt(k)));
      angles.add(directions[edges.getInt(k)]);
    }
    ends.set(vertex, heads.size());
    // Setting a list's size would copy it whole each time.
    while (nexts.size() < 2 * heads.size()) {
      nexts.add(NO_ARC);
      turns.add(0);
    }
    for (int arc = first(vertex); arc < end(vertex); arc++) {
      int twin = arc(head(arc), vertex);
      if (twin != NO_ARC) {
        twins.set(arc, twin);
        twins.set(twin, arc);
        link(twin);
      }
      link(arc);
    }
    for (int arc = first(vertex); arc < end(vertex); arc++) {
      int stroke = 0;
      for (int back = first(vertex); back < end(vertex); back++) {
        if (Math.abs(Math.abs(angle(arc) - angle(back)) - Math.PI) < STRAIGHT) {
          stroke = Math.max(stroke, 1 + (isStub(back) ? 0 : stroke(twins.getInt(back))));
        }
      }
      strokes.add(stroke);
    }
  }

  /**
   * A face goes on from the far end of an edge, or from the near end if the far one is unexplored.
   */
  private void link(int arc) {
    int back = isStub(arc) ? arc : twins.getInt(arc);
    int vertex = tail(back);
    int after = back + 1 == end(vertex) ? first(vertex) : back + 1;
    int before = back == first(vertex) ? end(vertex) - 1 : back - 1;
    double straight = isStub(arc) ? 0 : Math.PI;
    nexts.set(2 * arc, after);
    nexts.set(2 * arc + 1, before);
    turns.set(2 * arc, gap(back) - straight);
    turns.set(2 * arc + 1, gap(before) - straight);
  }

  /** The arcs of a vertex are numbered from this up to {@link #end}, anticlockwise. */
  int first(int vertex) {
    return firsts.get(vertex);
  }

  int end(int vertex) {
    return ends.get(vertex);
  }

  int arc(int from, int to) {
    for (int arc = first(from); arc < end(from); arc++) {
      if (head(arc) == to) {
        return arc;
      }
    }
    return NO_ARC;
  }

  /** The arc that has taken the place of one whose tail was listed again. */
  int current(int arc) {
    return arc == NO_ARC || arc >= first(tail(arc)) ? arc : arc(tail(arc), head(arc));
  }

  int tail(int arc) {
    return tails.getInt(arc);
  }

  int head(int arc) {
    return heads.getInt(arc);
  }

  double cost(int arc) {
    return costs.getDouble(arc);
  }

  double angle(int arc) {
    return angles.getDouble(arc);
  }

  /** The angle to the next arc of the same vertex. */
  double gap(int arc) {
    return arc + 1 == end(tail(arc))
        ? angle(first(tail(arc))) + 2 * Math.PI - angle(arc)
        : angle(arc + 1) - angle(arc);
  }

  /** How many edges the street of an arc has run nearly straight before it. */
  int stroke(int arc) {
    return strokes.getInt(arc);
  }

  /** Whether the arc leads out of the plane graph, which as a rule means to the frontier. */
  boolean isStub(int arc) {
    return twins.getInt(arc) == NO_ARC;
  }

  /** The next arc of the face, to the left for side 0 and to the right for side 1. */
  int next(int arc, int side) {
    return nexts.getInt(2 * arc + side);
  }

  /**
   * The turn on the way to that arc. The turns of an inner face sum to -2π, and the outer face's to
   * 2π.
   */
  double turn(int arc, int side) {
    return turns.getDouble(2 * arc + side);
  }
}
