package dev.graphscout.graph.core;

import java.util.Arrays;

/**
 * Which cost stands for parallel edges, and for the two directions of a pair in an undirected
 * graph.
 */
public enum Merge {
  /** The least cost. */
  MIN,
  /** The arithmetic mean of the costs. */
  MEAN,
  /** The greatest cost. */
  MAX;

  /**
   * Merges raw costs into one for each edge. NaN means "not measured" on both sides.
   *
   * @param edgeOf the edge of each raw cost, or -1 to drop it
   */
  @Internal
  public double[] apply(double[] raw, int[] edgeOf, int edges) {
    double[] merged = new double[edges];
    Arrays.fill(merged, Double.NaN);
    int[] counts = new int[edges];
    for (int i = 0; i < edgeOf.length; i++) {
      int edge = edgeOf[i];
      if (edge >= 0 && !Double.isNaN(raw[i])) {
        merged[edge] = ++counts[edge] == 1 ? raw[i] : combine(merged[edge], raw[i], counts[edge]);
      }
    }
    return merged;
  }

  /** Merges the {@code count}-th cost into what the earlier ones gave. */
  @Internal
  public double combine(double sofar, double cost, int count) {
    return switch (this) {
      case MIN -> Math.min(sofar, cost);
      case MAX -> Math.max(sofar, cost);
      case MEAN -> (sofar * (count - 1) + cost) / count;
    };
  }
}
