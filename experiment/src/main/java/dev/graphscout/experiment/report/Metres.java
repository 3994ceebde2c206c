package dev.graphscout.experiment.report;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GreatCircle;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Roads;

/** Tells whether a graph's places and costs are in metres. */
final class Metres {
  private static final int CHECKED_EDGES = 500;
  // Allows for rounded costs, but not for yards.
  private static final double EDGE_TOLERANCE = 0.03;
  // Allows for winding roads whose bends the file lacks, but not for penalties on some roads.
  private static final double TOTAL_TOLERANCE = 0.15;

  private Metres() {}

  /** Degrees are projected to metres, and a robot's map is in metres by convention. */
  static boolean inCoordinates(Coordinates points) {
    return points.inDegrees() || points.roads().frame().isPresent();
  }

  /** Few files name their unit, so this asks whether the edges cost their length on the map. */
  static boolean inCosts(Graph graph, Coordinates points) {
    if (!inCoordinates(points)) {
      return false;
    }
    int majority = 0;
    double costs = 0;
    double lengths = 0;
    int stride = Math.max(1, graph.vertexCount() / CHECKED_EDGES);
    for (int u = 0; u < graph.vertexCount(); u += stride) {
      if (graph.degree(u) > 0) {
        double length = length(graph, points, u, graph.neighbor(u, 0));
        majority += Math.abs(graph.cost(u, 0) - length) <= EDGE_TOLERANCE * length ? 1 : -1;
        costs += graph.cost(u, 0);
        lengths += length;
      }
    }
    return majority > 0 && Math.abs(costs - lengths) <= TOTAL_TOLERANCE * lengths;
  }

  private static double length(Graph graph, Coordinates points, int from, int to) {
    Point last = place(points, from);
    double length = 0;
    for (Point bend : Roads.of(graph, from, to).bends()) {
      length += distance(last, bend);
      last = bend;
    }
    return length + distance(last, place(points, to));
  }

  private static Point place(Coordinates points, int vertex) {
    return new Point(points.east(vertex), points.north(vertex), points.inDegrees());
  }

  private static double distance(Point a, Point b) {
    return a.degrees()
        ? GreatCircle.metres(a.x(), a.y(), b.x(), b.y())
        : Math.hypot(a.x() - b.x(), a.y() - b.y());
  }
}
