package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Graph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Operations on a cyclic order of vertices. */
public final class Tours {
  private Tours() {}

  /** Gives the vertices of a path, without its first and with its last. */
  public interface Paths {
    int[] between(int u, int v);
  }

  /** The same cycle, beginning at {@code start} if that is on it. */
  public static int[] rotated(int[] tour, int start) {
    int at = Math.max(0, IntArrayList.wrap(tour).indexOf(start));
    return IntStream.range(0, tour.length).map(i -> tour[(at + i) % tour.length]).toArray();
  }

  /** The same cycle from the same first vertex, the other way round. */
  public static int[] reversed(int[] tour) {
    return IntStream.range(0, tour.length)
        .map(i -> tour[(tour.length - i) % tour.length])
        .toArray();
  }

  /** How many vertices of an order, the first apart, have no edge from an earlier one. */
  public static int unreachable(Graph graph, int[] order) {
    Graph into = graph.reversed();
    BitSet earlier = new BitSet();
    int count = 0;
    for (int v : order) {
      count +=
          earlier.isEmpty()
                  || IntStream.range(0, into.degree(v))
                      .anyMatch(i -> earlier.get(into.neighbor(v, i)))
              ? 0
              : 1;
      earlier.set(v);
    }
    return count;
  }

  /** Replaces each hop by its path, from {@code start} on, and keeps the first visits. */
  public static int[] expanded(int[] tour, int start, Paths paths) {
    IntArrayList order = IntArrayList.of(start);
    BitSet seen = new BitSet();
    seen.set(start);

    BitSet listed = new BitSet();
    Arrays.stream(tour).forEach(listed::set);
    int ahead = tour.length - (listed.get(start) ? 1 : 0);
    int at = start;
    for (int next : rotated(tour, start)) {
      if (ahead == 0) {
        break;
      }
      for (int v : paths.between(at, next)) {
        if (!seen.get(v)) {
          seen.set(v);
          order.add(v);
          ahead -= listed.get(v) ? 1 : 0;
        }
      }
      at = next;
    }
    return order.toIntArray();
  }
}
