package dev.graphscout.solver.metric;

/** What a tour search needs to know about a graph. */
public interface Distances {
  /** Whether the way back may have another length. */
  default boolean isDirected() {
    return false;
  }

  /** The distance if it is below {@code limit}, and otherwise some value of at least that. */
  double distance(int u, int v, double limit);

  default double distance(int u, int v) {
    return distance(u, v, Double.POSITIVE_INFINITY);
  }

  /** Up to {@code count} other vertices, the nearest from {@code v}. */
  int[] nearest(int v, int count);

  /** A measure of the time spent so far that is the same on every machine. */
  long work();
}
