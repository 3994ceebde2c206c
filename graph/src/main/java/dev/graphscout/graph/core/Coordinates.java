package dev.graphscout.graph.core;

import java.util.Arrays;

/**
 * Where each vertex lies, for maps and spatial noise. No strategy sees this.
 *
 * @param x eastward, by vertex
 * @param y northward, by vertex, in the unit of {@code x}
 */
@Internal
public record Coordinates(double[] x, double[] y) {
  /** Projects degrees so that both axes are in metres, which is close enough for one region. */
  public static Coordinates ofDegrees(double[] longitude, double[] latitude) {
    double metres = 111_195;
    double shrink = Math.cos(Math.toRadians(Arrays.stream(latitude).average().orElse(0)));
    return new Coordinates(
        Arrays.stream(longitude).map(x -> x * shrink * metres).toArray(),
        Arrays.stream(latitude).map(y -> y * metres).toArray());
  }

  /** The coordinates of the given vertices, in that order. */
  public Coordinates select(int[] vertices) {
    return new Coordinates(
        Arrays.stream(vertices).mapToDouble(v -> x[v]).toArray(),
        Arrays.stream(vertices).mapToDouble(v -> y[v]).toArray());
  }

  /** The straight distance between two vertices. */
  public double distance(int u, int v) {
    double dx = x[u] - x[v];
    double dy = y[u] - y[v];
    return Math.sqrt(dx * dx + dy * dy);
  }
}
