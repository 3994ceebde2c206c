package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.FrontierAdjacency;
import org.jspecify.annotations.Nullable;

/**
 * All that coordinates say of a candidate. Directions count from the edge by which it was last
 * seen, and lengths in ordinary edges, so moving, turning or scaling the map changes nothing. Nor
 * does mirroring it, since the two sides are sorted.
 */
final class GeometricFeatures {
  private static final int SIDED =
      FaceFeatures.SIDED + SectorFeatures.SIDED + BearingFeatures.SIDED;
  private static final int COUNT =
      7 + FaceFeatures.WHOLE + SectorFeatures.WHOLE + BearingFeatures.WHOLE + 2 * SIDED;

  private static final int DISTRICT = 50;

  private final KnownGraph known;
  private final Projection plane;
  private final PlaneGraph graph;
  private final FaceFeatures faces;
  private final SectorFeatures sectors;
  private final BearingFeatures bearings;
  private final @Nullable LatticeFeatures lattice;
  private final @Nullable OneWayFeatures oneWays;
  private final IntColumn lastArcs = new IntColumn(PlaneGraph.NO_ARC);

  // The straight length of an ordinary edge hereabouts, and how many vertices it rests on.
  private double length;
  private int measured;
  private int followed;

  static int count(boolean grid, boolean oneWay) {
    return COUNT + (grid ? LatticeFeatures.COUNT : 0) + (oneWay ? OneWayFeatures.COUNT : 0);
  }

  GeometricFeatures(KnownGraph known, boolean grid, boolean oneWay) {
    this.known = known;
    plane = new Projection(known);
    graph = new PlaneGraph(known, plane);
    faces = new FaceFeatures(graph, plane);
    sectors = new SectorFeatures(known, plane);
    bearings = new BearingFeatures(plane);
    lattice = grid ? new LatticeFeatures(known, plane) : null;
    oneWays = oneWay ? new OneWayFeatures(known, graph) : null;
  }

  void catchUp() {
    while (followed < known.exploredCount()) {
      int vertex = known.explored(followed++);
      sight(vertex);
      if (plane.has(vertex)) {
        explore(vertex);
      }
    }
  }

  private void sight(int vertex) {
    if (plane.place(vertex)) {
      sectors.sight(vertex);
      bearings.sight(vertex);
    }
  }

  private void explore(int vertex) {
    for (int i = 0, degree = known.degree(vertex);
        degree < FrontierAdjacency.CROWDED && i < degree;
        i++) {
      sight(known.neighbor(vertex, i));
    }
    graph.add(vertex);
    double sum = 0;
    for (int arc = graph.first(vertex); arc < graph.end(vertex); arc++) {
      sum += plane.distance(vertex, graph.head(arc));
      lastArcs.set(graph.head(arc), arc);
    }
    if (sum > 0) {
      length +=
          (sum / (graph.end(vertex) - graph.first(vertex)) - length)
              / Math.min(++measured, DISTRICT);
    }
    sectors.explore(vertex, graph, length);
    bearings.explore(vertex);
    if (lattice != null) {
      lattice.explore(vertex);
    }
  }

  /** Writes the features, or leaves them 0 if the candidate or the searcher has no place. */
  void describe(int candidate, double distance, FeatureRow row) {
    int arc = graph.current(lastArcs.get(candidate));
    if (arc == PlaneGraph.NO_ARC || !plane.has(known.position())) {
      return;
    }
    double straight = plane.distance(graph.tail(arc), candidate);
    double ux = (plane.x(candidate) - plane.x(graph.tail(arc))) / straight;
    double uy = (plane.y(candidate) - plane.y(graph.tail(arc))) / straight;
    row.flag(true)
        .number(straight / length)
        .number(3 * (graph.cost(arc) / row.unit() - straight / length));
    row.number(distance / row.unit() - plane.distance(known.position(), candidate) / length);
    row.number(4 * (graph.cost(arc) / row.unit() / (straight / length) - 1));
    row.flag(graph.stroke(arc) > 0).number(Math.min(graph.stroke(arc), DISTRICT) / 2.0);
    faces.whole(arc, length, row.skip(FaceFeatures.WHOLE));
    sectors.look(candidate, ux, uy, length);
    sectors.whole(row);
    bearings.whole(candidate, known.position(), ux, uy, length, row);
    for (int side = 0; side < 2; side++) {
      faces.side(arc, side, length, row.skip(FaceFeatures.SIDED));
      sectors.side(side, row);
      bearings.side(candidate, ux, uy, 1 - 2 * side, length, row);
    }
    int firstSide = row.sortLastTwo(SIDED) ? 1 : 0;
    if (oneWays != null) {
      oneWays.describe(arc, firstSide, row);
    }
    if (lattice != null) {
      lattice.describe(candidate, row);
    }
  }
}
