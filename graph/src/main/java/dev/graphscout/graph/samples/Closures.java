package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Samples in which edges are closed. A closed edge costs infinity. */
@Internal
public final class Closures {
  public static final double CLOSED = Double.POSITIVE_INFINITY;

  private static final double SURCHARGE = 3;
  private static final double HIGHEST_CHANCE = 0.95;

  private Closures() {}

  /**
   * What a plan should add to the cost of an edge that may be closed. It grows with the odds, so a
   * plan avoids an edge that is mostly closed, unless there is no other way.
   *
   * @param step the cost of an ordinary step
   */
  public static double surcharge(double chance, double step) {
    double capped = Math.min(chance, HIGHEST_CHANCE);
    return SURCHARGE * step * capped / (1 - capped);
  }

  /** Whether any sample closes an edge. */
  public static boolean occur(CostSamples samples) {
    return IntStream.range(0, samples.count()).anyMatch(k -> count(samples.costs(k)) > 0);
  }

  /** How many edges a sample closes. */
  public static int count(double[] costs) {
    int closed = 0;
    for (double cost : costs) {
      closed += cost == CLOSED ? 1 : 0;
    }
    return closed;
  }

  /** For each edge, the share of the samples that close it. */
  public static double[] shares(CostSamples samples) {
    double[] closed = new double[samples.topology().edgeCount()];
    int[] measured = new int[closed.length];
    for (int k = 0; k < samples.count(); k++) {
      double[] costs = samples.costs(k);
      BitSet gaps = samples.gaps(k);
      for (int edge = gaps.nextClearBit(0);
          edge < closed.length;
          edge = gaps.nextClearBit(edge + 1)) {
        closed[edge] += costs[edge] == CLOSED ? 1 : 0;
        measured[edge]++;
      }
    }
    Arrays.setAll(closed, edge -> closed[edge] / Math.max(1, measured[edge]));
    return closed;
  }
}
