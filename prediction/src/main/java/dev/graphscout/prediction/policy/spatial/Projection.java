package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import org.jspecify.annotations.Nullable;

/** The known vertices in a plane whose origin is the first of them that has coordinates. */
final class Projection {
  private final KnownGraph known;
  private final DoubleColumn xs = new DoubleColumn(Double.NaN);
  private final DoubleColumn ys = new DoubleColumn(Double.NaN);
  private @Nullable Point origin;

  Projection(KnownGraph known) {
    this.known = known;
  }

  /** Looks a vertex up, and says whether that has placed it for the first time. */
  boolean place(int vertex) {
    Point point = has(vertex) ? null : known.coordinates(vertex).orElse(null);
    if (point == null) {
      return false;
    }
    origin = origin == null ? point : origin;
    double east = point.x() - origin.x();
    xs.set(
        vertex,
        origin.degrees()
            ? Math.IEEEremainder(east, 360) * StrictMath.cos(Math.toRadians(origin.y()))
            : east);
    ys.set(vertex, point.y() - origin.y());
    return has(vertex);
  }

  boolean has(int vertex) {
    return Double.isFinite(xs.get(vertex) + ys.get(vertex));
  }

  double x(int vertex) {
    return xs.get(vertex);
  }

  double y(int vertex) {
    return ys.get(vertex);
  }

  /** The straight distance, which is NaN unless both vertices are placed. */
  double distance(int u, int v) {
    return norm(x(u) - x(v), y(u) - y(v));
  }

  static double norm(double dx, double dy) {
    return Math.sqrt(dx * dx + dy * dy);
  }
}
