package dev.graphscout.experiment.report;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Roads;
import java.util.stream.IntStream;

/** Tells whether a graph's places and costs are in metres. */
final class Metres {
  private static final int CHECKED_EDGES = 500;
  // Allows for the projection and for rounded costs, but not for yards.
  private static final double TOLERANCE = 0.03;

  private Metres() {}

  /** Degrees are projected to metres, and a robot's map is in metres by convention. */
  static boolean inCoordinates(Coordinates points) {
    return points.inDegrees() || points.roads().frame().isPresent();
  }

  /** Few files name their unit, so this asks whether most edges cost their length on the map. */
  static boolean inCosts(Graph graph, Coordinates points) {
    int stride = Math.max(1, graph.vertexCount() / CHECKED_EDGES);
    int[] checked =
        IntStream.iterate(0, u -> u < graph.vertexCount(), u -> u + stride)
            .filter(u -> graph.degree(u) > 0)
            .toArray();
    return inCoordinates(points)
        && 2 * IntStream.of(checked).filter(u -> costsItsLength(graph, points, u)).count()
            > checked.length;
  }

  private static boolean costsItsLength(Graph graph, Coordinates points, int from) {
    int to = graph.neighbor(from, 0);
    double x = points.x()[from];
    double y = points.y()[from];
    double length = 0;
    for (Point bend : Roads.of(graph, from, to).bends()) {
      Point next = points.projected(bend);
      length += Math.hypot(next.x() - x, next.y() - y);
      x = next.x();
      y = next.y();
    }
    length += Math.hypot(points.x()[to] - x, points.y()[to] - y);
    return Math.abs(graph.cost(from, 0) - length) <= TOLERANCE * length;
  }
}
