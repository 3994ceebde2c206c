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
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The coordinates of vertices, as a file gives them one by one. */
public final class Places {
  private static final double MERCATOR_RADIUS = 6_378_137;

  private final DoubleColumn east = new DoubleColumn(Double.NaN);
  private final DoubleColumn north = new DoubleColumn(Double.NaN);

  public void set(int vertex, double x, double y) {
    east.set(vertex, x);
    north.set(vertex, y);
  }

  public Point point(int vertex, boolean degrees) {
    return new Point(east.get(vertex), north.get(vertex), degrees);
  }

  private boolean has(int vertex) {
    return Limits.isCost(4 * (Math.abs(east.get(vertex)) + Math.abs(north.get(vertex))));
  }

  /** How many of the first so many vertices have a place. */
  public long placed(int count) {
    return IntStream.range(0, count).filter(this::has).count();
  }

  /** Whether the first so many vertices can lie on the Earth. */
  public boolean fitDegrees(int count) {
    return IntStream.range(0, count)
        .allMatch(v -> !has(v) || Coordinates.areDegrees(east.get(v), north.get(v)));
  }

  /**
   * Whether they look like degrees, where a file does not say. A region in degrees is a patch far
   * from the origin, which lies in the ocean, and it is seldom at round numbers.
   */
  public boolean resembleDegrees(int count) {
    int[] placed = IntStream.range(0, count).filter(this::has).toArray();
    if (placed.length == 0 || !fitDegrees(count)) {
      return false;
    }
    double away = Math.hypot(east.get(placed[0]), north.get(placed[0]));
    return away > 5
        && Arrays.stream(placed)
            .allMatch(v -> distance(placed[0], v, false) < Math.max(5, away / 4))
        && Arrays.stream(placed).anyMatch(v -> east.get(v) * 100 != Math.rint(east.get(v) * 100));
  }

  /**
   * Turns so many places from Web Mercator into degrees, and says whether it did. It leaves those
   * around the origin alone: nothing is stretched there, and robots give that name to a local
   * frame.
   */
  public boolean undoMercator(int count) {
    boolean far =
        IntStream.range(0, count).anyMatch(v -> Math.hypot(east.get(v), north.get(v)) > 1e5);
    for (int v = 0; far && v < count; v++) {
      set(
          v,
          Math.IEEEremainder(Math.toDegrees(east.get(v) / MERCATOR_RADIUS), 360),
          Math.toDegrees(Math.atan(Math.sinh(north.get(v) / MERCATOR_RADIUS))));
    }
    return far;
  }

  /** Metres for degrees, and otherwise the straight distance. */
  public double distance(int u, int v, boolean degrees) {
    return degrees
        ? GreatCircle.metres(east.get(u), north.get(u), east.get(v), north.get(v))
        : Math.hypot(east.get(u) - east.get(v), north.get(u) - north.get(v));
  }

  /** The coordinates of these vertices, unless most of them have none. */
  public @Nullable Coordinates of(int[] vertices, boolean degrees) {
    return Coordinates.of(
        vertices.length,
        k -> has(vertices[k]) ? Optional.of(point(vertices[k], degrees)) : Optional.empty());
  }

  /** As {@link #first(int, boolean)}, with a note if the places of some vertices are lost. */
  public @Nullable Coordinates first(int count, boolean degrees, Consumer<String> notes) {
    Coordinates points = first(count, degrees);
    if (points == null && placed(count) > 0) {
      notes.accept("most vertices have no coordinates, so those of the others are not used");
    }
    return points;
  }

  public @Nullable Coordinates first(int count, boolean degrees) {
    return of(IntStream.range(0, count).toArray(), degrees);
  }

  /** The complete graph of the points, with costs on demand. */
  public Graph joined(Labels labels, boolean degrees) {
    Coordinates points = first(labels.size(), degrees);
    if (points == null || !points.unplaced().isEmpty()) {
      throw new InputException("a coordinate is too large");
    }
    return degrees
        ? new CompleteGraph(labels, (u, v) -> distance(u, v, true), points, true)
        : CompleteGraph.euclidean(labels, points);
  }
}
