package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GreatCircle;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Point;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The coordinates of vertices, as a file gives them one by one. */
public final class Places {
  private final DoubleColumn east = new DoubleColumn(Double.NaN);
  private final DoubleColumn north = new DoubleColumn(Double.NaN);

  public void set(int vertex, double x, double y) {
    east.set(vertex, x);
    north.set(vertex, y);
  }

  public Point point(int vertex, boolean degrees) {
    return new Point(east.get(vertex), north.get(vertex), degrees);
  }

  /** Whether the first so many vertices can lie on the Earth. */
  public boolean fitDegrees(int count) {
    return IntStream.range(0, count)
        .allMatch(v -> Coordinates.areDegrees(east.get(v), north.get(v)));
  }

  /** Metres for degrees, and otherwise the straight distance. */
  public double distance(int u, int v, boolean degrees) {
    return degrees
        ? GreatCircle.metres(east.get(u), north.get(u), east.get(v), north.get(v))
        : Math.hypot(east.get(u) - east.get(v), north.get(u) - north.get(v));
  }

  /** The coordinates of these vertices, unless one of them has none. */
  public @Nullable Coordinates of(int[] vertices, boolean degrees) {
    boolean all =
        Arrays.stream(vertices)
            .allMatch(v -> Limits.isCost(4 * (Math.abs(east.get(v)) + Math.abs(north.get(v)))));
    return all
        ? Coordinates.of(
            Arrays.stream(vertices).mapToDouble(east::get).toArray(),
            Arrays.stream(vertices).mapToDouble(north::get).toArray(),
            degrees)
        : null;
  }

  public @Nullable Coordinates first(int count, boolean degrees) {
    return of(IntStream.range(0, count).toArray(), degrees);
  }

  /** The complete graph of the points, with costs on demand. */
  public Graph joined(Labels labels, boolean degrees) {
    Coordinates points = first(labels.size(), degrees);
    if (points == null) {
      throw new InputException("a coordinate is too large");
    }
    return degrees
        ? new CompleteGraph(labels, (u, v) -> distance(u, v, true), points, true)
        : CompleteGraph.euclidean(labels, points);
  }
}
