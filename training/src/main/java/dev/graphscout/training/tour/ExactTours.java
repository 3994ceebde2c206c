package dev.graphscout.training.tour;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.solver.tour.Tours;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The order that truly minimises FP's summed cost. A step's cost depends only on set, position and
 * target.
 */
public final class ExactTours {
  public static final int EXHAUSTIVE_LIMIT = 10;
  public static final int EXACT_LIMIT = 20;

  // Sets that agree in their highest bits form a block, which one thread works through.
  private static final int BLOCK_BITS = 10;

  private final int n;
  private final int samples;
  private final boolean directed;
  private final int full;
  private final int lowBits;
  private final int[] vertices;
  private final RestrictedDistances direct;
  private final double[] home;

  private interface SetVisitor {
    void visit(int set, RestrictedDistances distances);
  }

  public ExactTours(CostSamples data, int start) {
    Topology topology = data.topology();
    n = topology.vertexCount();
    samples = data.count();
    directed = topology.isDirected();
    full = (1 << (n - 1)) - 1;
    lowBits = Math.max(0, n - 1 - BLOCK_BITS);
    InputException.require(
        affordableThreads() > 0,
        "an exact tour of "
            + Figures.count(samples)
            + " samples needs more memory; use --method search, or raise -Xmx in JAVA_OPTS");
    vertices = Tours.rotated(IntStream.range(0, n).toArray(), start);
    direct = new RestrictedDistances(n, samples, directed);
    for (int k = 0; k < samples; k++) {
      Graph graph = data.graph(k);
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < u; v++) {
          direct.set(u, v, k, graph.costBetween(vertices[u], vertices[v]));
          direct.set(v, u, k, graph.costBetween(vertices[v], vertices[u]));
        }
      }
    }
    RestrictedDistances all = distances(full, 0);
    home = IntStream.range(0, n).mapToDouble(v -> v == 0 ? 0 : all.total(v, 0)).toArray();
  }

  private long affordableThreads() {
    long tables = Runtime.getRuntime().maxMemory() / 2 / ((directed ? 8L : 4L) * n * n * samples);
    return (tables - 2) / (lowBits + 1);
  }

  private RestrictedDistances distances(int set, int settled) {
    RestrictedDistances result = new RestrictedDistances(n, samples, directed);
    result.open(direct, 0, 0);
    for (int v = 1; v < n; v++) {
      if (RestrictedDistances.contains(set, v)) {
        result.open(result, v, settled & ((1 << v) - 1));
      }
    }
    return result;
  }

  /** Visits every set after all its subsets. */
  private void forEachSet(int threads, SetVisitor visitor) {
    int highBits = n - 1 - lowBits;
    for (int size = 0; size <= highBits; size++) {
      int bits = size;
      int[] blocks =
          IntStream.range(0, 1 << highBits)
              .filter(high -> Integer.bitCount(high) == bits)
              .toArray();
      Parallel.each(
          (int) Math.min(threads, affordableThreads()),
          blocks.length,
          i -> visitBlock(blocks[i] << lowBits, visitor));
    }
  }

  /** Counting upward, a set less its lowest member is the latest one seen of its size. */
  private void visitBlock(int high, SetVisitor visitor) {
    RestrictedDistances[] bySize = new RestrictedDistances[lowBits + 1];
    Arrays.setAll(
        bySize,
        size -> size == 0 ? distances(high, high) : new RestrictedDistances(n, samples, directed));
    for (int low = 0; low < 1 << lowBits; low++) {
      int size = Integer.bitCount(low);
      if (size > 0) {
        bySize[size].open(bySize[size - 1], Integer.numberOfTrailingZeros(low) + 1, high | low);
      }
      visitor.visit(high | low, bySize[size]);
    }
  }

  /** The dynamic program, in O(2ⁿ · n² · m). */
  public int[] byDynamicProgram(int threads) {
    double[] best = new double[(full + 1) * n];
    byte[] previous = new byte[best.length];
    Arrays.fill(best, 1, best.length, Double.POSITIVE_INFINITY);
    forEachSet(
        threads,
        (set, distances) -> {
          for (int at = 0; at < n; at++) {
            double sofar = best[set * n + at];
            for (int next = 1; sofar < Double.POSITIVE_INFINITY && next < n; next++) {
              int state = (set | 1 << (next - 1)) * n + next;
              if (!RestrictedDistances.contains(set, next) && sofar < best[state]) {
                double cost = sofar + distances.total(at, next);
                previous[state] = cost < best[state] ? (byte) at : previous[state];
                best[state] = Math.min(best[state], cost);
              }
            }
          }
        });
    int at = 0;
    for (int last = 1; last < n; last++) {
      at = best[full * n + last] + home[last] < best[full * n + at] + home[at] ? last : at;
    }
    int[] order = new int[n];
    for (int i = n - 1, set = full; i > 0; i--) {
      order[i] = at;
      at = previous[set * n + at];
      set &= ~(1 << (order[i] - 1));
    }
    return Arrays.stream(order).map(v -> vertices[v]).toArray();
  }

  /** Tries all (n - 1)! orders. */
  public int[] byTryingAll(int threads) {
    double[][] steps = new double[full + 1][n * n];
    forEachSet(
        threads,
        (set, distances) ->
            Arrays.setAll(
                steps[set],
                pair ->
                    RestrictedDistances.contains(set, pair / n)
                            && !RestrictedDistances.contains(set, pair % n)
                        ? distances.total(pair / n, pair % n)
                        : 0));
    int[] best = new int[n];
    extend(steps, new int[n], 0, 0, best, Double.POSITIVE_INFINITY);
    return Arrays.stream(best).map(v -> vertices[v]).toArray();
  }

  /** Completes an order in every way, and returns the least cost so far. */
  private double extend(
      double[][] steps, int[] order, int set, double cost, int[] best, double record) {
    int length = Integer.bitCount(set) + 1;
    int at = order[length - 1];
    if (set == full && cost + home[at] < record) {
      System.arraycopy(order, 0, best, 0, n);
      return cost + home[at];
    }
    double least = record;
    for (int next = 1; next < n; next++) {
      if (!RestrictedDistances.contains(set, next)) {
        order[length] = next;
        least =
            extend(
                steps, order, set | 1 << (next - 1), cost + steps[set][at * n + next], best, least);
      }
    }
    return least;
  }
}
