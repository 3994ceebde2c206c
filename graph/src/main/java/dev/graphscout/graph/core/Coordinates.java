package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.List;

/**
 * Where each vertex lies. A strategy sees only a {@link Point} for each vertex that it knows.
 *
 * @param x eastward, by vertex
 * @param y northward, by vertex, in the unit of {@code x}
 * @param shrink where the file had degrees, a degree of longitude ÷ one of latitude; otherwise 0
 * @param roads how the edges run between the vertices
 */
@Internal
public record Coordinates(double[] x, double[] y, double shrink, Roads roads) {
  private static final double METRES = 111_195;

  /** Coordinates that are lengths. */
  public Coordinates(double[] x, double[] y) {
    this(x, y, 0, Roads.NONE);
  }

  /** Projects degrees so that both axes are in metres, which is close enough for one region. */
  public static Coordinates ofDegrees(double[] longitude, double[] latitude) {
    double shrink = Math.cos(Math.toRadians(Arrays.stream(latitude).average().orElse(0)));
    return new Coordinates(
        Arrays.stream(longitude).map(x -> x * shrink * METRES).toArray(),
        Arrays.stream(latitude).map(y -> y * METRES).toArray(),
        shrink,
        Roads.NONE);
  }

  /** Degrees or lengths, as a file has them. */
  public static Coordinates of(double[] east, double[] north, boolean degrees) {
    return degrees ? ofDegrees(east, north) : new Coordinates(east, north);
  }

  /** The coordinates of some points, which are all of one kind. */
  public static Coordinates of(List<Point> points) {
    return of(
        points.stream().mapToDouble(Point::x).toArray(),
        points.stream().mapToDouble(Point::y).toArray(),
        points.stream().anyMatch(Point::degrees));
  }

  /** Whether two numbers can be a longitude and a latitude. */
  public static boolean areDegrees(double east, double north) {
    return Math.abs(east) <= 180 && Math.abs(north) <= 90;
  }

  public Coordinates with(Roads others) {
    return new Coordinates(x, y, shrink, others);
  }

  /** A point that is no vertex, as {@link #x} and {@link #y} would hold it. */
  public Point projected(Point point) {
    return inDegrees() ? new Point(point.x() * shrink * METRES, point.y() * METRES, false) : point;
  }

  public boolean inDegrees() {
    return shrink != 0;
  }

  /** A vertex's longitude, or its x. */
  public double east(int vertex) {
    return inDegrees() ? Math.rint(x[vertex] / shrink / METRES * 1e9) / 1e9 : x[vertex];
  }

  /** A vertex's latitude, or its y. */
  public double north(int vertex) {
    return inDegrees() ? Math.rint(y[vertex] / METRES * 1e9) / 1e9 : y[vertex];
  }

  public Point point(int vertex) {
    return new Point(east(vertex), north(vertex), inDegrees());
  }

  /** The coordinates of the given vertices, in that order. */
  public Coordinates select(int[] vertices) {
    return new Coordinates(
        Arrays.stream(vertices).mapToDouble(v -> x[v]).toArray(),
        Arrays.stream(vertices).mapToDouble(v -> y[v]).toArray(),
        shrink,
        roads);
  }

  /** The straight distance between two vertices. */
  public double distance(int u, int v) {
    double dx = x[u] - x[v];
    double dy = y[u] - y[v];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
