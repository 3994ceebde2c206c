package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.solver.metric.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntConsumer;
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

  /** The same for a tour of all vertices, whose paths are found on several threads. */
  public static int[] expanded(int[] tour, int start, Metric metric, int threads) {
    int[][] into = new int[tour.length][];
    int parts = Math.min(threads, 8);
    Parallel.each(
        threads,
        parts,
        part -> {
          Metric own = metric.fork(parts);
          for (int i = part; i < tour.length; i += parts) {
            into[tour[i]] = own.path(tour[(i + tour.length - 1) % tour.length], tour[i]);
          }
        });
    return expanded(tour, start, (from, to) -> from == to ? new int[0] : into[to]);
  }

  /** Gives each edge of the closed walk along a tour, as often as it is walked. */
  static void forEachEdge(int[] tour, Paths paths, Topology topology, IntConsumer action) {
    int at = tour[tour.length - 1];
    for (int stop : tour) {
      for (int next : paths.between(at, stop)) {
        action.accept(topology.edgeBetween(at, next));
        at = next;
      }
    }
  }

  /**
   * The vertices in the order of their first visits, going backwards from vertex 0 along a closed
   * walk, by Hierholzer's algorithm.
   *
   * @param left how often the walk takes each edge; it is used up
   */
  static int[] eulerianBackwards(Topology topology, int[] left) {
    int[] tried = new int[topology.vertexCount()];
    IntArrayList order = new IntArrayList(tried.length);
    BitSet seen = new BitSet();
    for (IntArrayList stack = IntArrayList.of(0); !stack.isEmpty(); ) {
      int v = stack.topInt();
      if (tried[v] == topology.degree(v)) {
        stack.popInt();
        if (!seen.get(v)) {
          seen.set(v);
          order.add(v);
        }
      } else if (left[topology.edge(v, tried[v])] == 0) {
        tried[v]++;
      } else {
        left[topology.edge(v, tried[v])]--;
        stack.push(topology.neighbor(v, tried[v]));
      }
    }
    return order.toIntArray();
  }
}
