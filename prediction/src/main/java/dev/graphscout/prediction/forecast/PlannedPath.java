package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** The order in which the rest of a tour is meant to go, repaired a few stops at a time. */
final class PlannedPath {
  private static final int WINDOW = 10;
  private static final int LONGEST_MOVED = 3;
  // A repair must save this share of the hops it removes; less is within the estimates' noise.
  private static final double MARGIN = 1e-3;

  private final int[] stops;
  private final IntPredicate done;
  private int head;

  /** Plans the stops in this order. The last one is where the path ends, and is never skipped. */
  PlannedPath(int[] stops, IntPredicate done) {
    this.stops = stops;
    this.done = done;
  }

  /** The stops still to come, with the end. */
  int[] remaining() {
    return IntStream.range(head, stops.length)
        .filter(i -> i == stops.length - 1 || !done.test(stops[i]))
        .map(i -> stops[i])
        .toArray();
  }

  /** The next stop, or {@link KnownGraph#NONE} if only the end is left. */
  int first() {
    while (head < stops.length - 1 && done.test(stops[head])) {
      head++;
    }
    return head < stops.length - 1 ? stops[head] : KnownGraph.NONE;
  }

  /** Drops the next stop. */
  void skip() {
    head++;
  }

  /** Reorders the next stops by 2-opt and Or-opt, given a way to estimate their distances. */
  void repair(int position, Function<int[], double[][]> distances) {
    IntArrayList window = IntArrayList.of(position);
    int end = head;
    for (; end < stops.length - 1 && (window.size() <= WINDOW || done.test(stops[end])); end++) {
      if (!done.test(stops[end])) {
        window.add(stops[end]);
      }
    }
    window.add(stops[end]);
    if (window.size() < 4) {
      return;
    }
    double[][] d = distances.apply(window.toIntArray());
    int[] path = IntStream.range(0, window.size()).toArray();
    int moves = 0;
    while (moves < 4 * WINDOW && (reverseStretch(path, d) || moveStretch(path, d))) {
      moves++;
    }
    head = end - (path.length - 2);
    for (int i = 1; i < path.length - 1; i++) {
      stops[head + i - 1] = window.getInt(path[i]);
    }
  }

  private static boolean saves(double removed, double added) {
    return added < removed * (1 - MARGIN);
  }

  private static boolean reverseStretch(int[] p, double[][] d) {
    for (int i = 1; i < p.length - 2; i++) {
      for (int j = i + 1; j < p.length - 1; j++) {
        if (saves(d[p[i - 1]][p[i]] + d[p[j]][p[j + 1]], d[p[i - 1]][p[j]] + d[p[i]][p[j + 1]])) {
          IntArrays.reverse(p, i, j + 1);
          return true;
        }
      }
    }
    return false;
  }

  /** Swaps the stretches from i to j and from j + 1 to k, one of which is short. */
  private static boolean moveStretch(int[] p, double[][] d) {
    for (int i = 1; i < p.length - 2; i++) {
      for (int j = i; j < p.length - 2; j++) {
        for (int k = j + 1;
            k < p.length - 1 && (j - i < LONGEST_MOVED || k - j <= LONGEST_MOVED);
            k++) {
          double removed = d[p[i - 1]][p[i]] + d[p[j]][p[j + 1]] + d[p[k]][p[k + 1]];
          if (saves(removed, d[p[i - 1]][p[j + 1]] + d[p[k]][p[i]] + d[p[j]][p[k + 1]])) {
            IntArrays.reverse(p, i, j + 1);
            IntArrays.reverse(p, j + 1, k + 1);
            IntArrays.reverse(p, i, k + 1);
            return true;
          }
        }
      }
    }
    return false;
  }
}
