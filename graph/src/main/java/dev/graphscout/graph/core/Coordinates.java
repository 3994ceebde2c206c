package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Where each vertex lies. A strategy sees only a {@link Point} for each vertex that it knows.
 *
 * @param x eastward, by vertex
 * @param y northward, by vertex, in the unit of {@code x}
 * @param shrink where the file had degrees, a degree of longitude ÷ one of latitude; otherwise 0
 * @param roads how the edges run between the vertices
 * @param unplaced the vertices whose place is not known; {@code x} and {@code y} only guess it
 */
@Internal
public record Coordinates(double[] x, double[] y, double shrink, Roads roads, BitSet unplaced) {
  private static final double METRES = 111_195;
  private static final int FARTHEST_GUESS = 100;

  /** Coordinates that are lengths. */
  public Coordinates(double[] x, double[] y) {
    this(x, y, 0, Roads.NONE, new BitSet());
  }

  /** Projects degrees so that both axes are in metres, which is close enough for one region. */
  public static Coordinates ofDegrees(double[] longitude, double[] latitude) {
    double shrink = Math.cos(Math.toRadians(Arrays.stream(latitude).average().orElse(0)));
    // A region on both sides of 180° must not be torn apart.
    boolean split =
        Arrays.stream(longitude).allMatch(x -> Math.abs(x) > 135)
            && Arrays.stream(longitude).anyMatch(x -> x > 0);
    return new Coordinates(
        Arrays.stream(longitude)
            .map(x -> (split && x < 0 ? x + 360 : x) * shrink * METRES)
            .toArray(),
        Arrays.stream(latitude).map(y -> y * METRES).toArray(),
        shrink,
        Roads.NONE,
        new BitSet());
  }

  /**
   * The coordinates of so many vertices, or null if fewer than half have a point. A point of
   * another kind than the first counts as none.
   */
  public static @Nullable Coordinates of(int count, IntFunction<Optional<Point>> points) {
    double[] east = new double[count];
    double[] north = new double[count];
    BitSet unplaced = new BitSet();
    Point first = null;
    for (int v = 0; v < count; v++) {
      Point point = points.apply(v).orElse(null);
      first = first == null ? point : first;
      if (point == null || first == null || point.degrees() != first.degrees()) {
        unplaced.set(v);
      } else {
        east[v] = point.x();
        north[v] = point.y();
      }
    }
    if (first == null || 2 * unplaced.cardinality() > count) {
      return null;
    }
    for (int v : unplaced.stream().toArray()) {
      east[v] = first.x();
      north[v] = first.y();
    }
    Coordinates all = first.degrees() ? ofDegrees(east, north) : new Coordinates(east, north);
    return new Coordinates(all.x, all.y, all.shrink, Roads.NONE, unplaced);
  }

  /** The same with each unplaced vertex amid its neighbours, so that it can be drawn. */
  Coordinates guessed(int[] sources, int[] targets) {
    if (unplaced.isEmpty()) {
      return this;
    }
    Coordinates guess = new Coordinates(x.clone(), y.clone(), shrink, roads, unplaced);
    BitSet open = (BitSet) unplaced.clone();
    for (int round = 0; round < FARTHEST_GUESS && !open.isEmpty(); round++) {
      int[] neighbours = new int[x.length];
      for (int edge = 0; edge < sources.length; edge++) {
        if (open.get(sources[edge]) != open.get(targets[edge])) {
          int v = open.get(sources[edge]) ? sources[edge] : targets[edge];
          int placed = sources[edge] + targets[edge] - v;
          neighbours[v]++;
          guess.x[v] += (guess.x[placed] - guess.x[v]) / neighbours[v];
          guess.y[v] += (guess.y[placed] - guess.y[v]) / neighbours[v];
        }
      }
      IntStream.range(0, x.length).filter(v -> neighbours[v] > 0).forEach(open::clear);
    }
    return guess;
  }

  /** Whether two numbers can be a longitude and a latitude. */
  public static boolean areDegrees(double east, double north) {
    return Math.abs(east) <= 180 && Math.abs(north) <= 90;
  }

  public Coordinates with(Roads others) {
    return new Coordinates(x, y, shrink, others, unplaced);
  }

  /** A point that is no vertex, as {@link #x} and {@link #y} would hold it. */
  public Point projected(Point point) {
    if (!inDegrees()) {
      return point;
    }
    double first = x[0] / shrink / METRES;
    double east =
        Math.abs(point.x() - first) > 270 ? point.x() + Math.copySign(360, first) : point.x();
    return new Point(east * shrink * METRES, point.y() * METRES, false);
  }

  public boolean inDegrees() {
    return shrink != 0;
  }

  /** A vertex's longitude, or its x. */
  public double east(int vertex) {
    if (!inDegrees()) {
      return x[vertex];
    }
    double nanos = Math.rint(x[vertex] / shrink / METRES * 1e9);
    return (nanos > 180e9 ? nanos - 360e9 : nanos) / 1e9;
  }

  /** A vertex's latitude, or its y. */
  public double north(int vertex) {
    return inDegrees() ? Math.rint(y[vertex] / METRES * 1e9) / 1e9 : y[vertex];
  }

  /** Where a vertex lies, if that is known. */
  public Optional<Point> point(int vertex) {
    return unplaced.get(vertex)
        ? Optional.empty()
        : Optional.of(new Point(east(vertex), north(vertex), inDegrees()));
  }

  /** The coordinates of the given vertices, in that order. */
  public Coordinates select(int[] vertices) {
    BitSet unknown = new BitSet();
    IntStream.range(0, vertices.length)
        .filter(k -> unplaced.get(vertices[k]))
        .forEach(unknown::set);
    return new Coordinates(
        Arrays.stream(vertices).mapToDouble(v -> x[v]).toArray(),
        Arrays.stream(vertices).mapToDouble(v -> y[v]).toArray(),
        shrink,
        roads,
        unknown);
  }

  /** The straight distance between two vertices. */
  public double distance(int u, int v) {
    double dx = x[u] - x[v];
    double dy = y[u] - y[v];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
