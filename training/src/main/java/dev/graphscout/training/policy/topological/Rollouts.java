package dev.graphscout.training.policy.topological;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.solver.metric.Metric;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Plays a run to its end with a sharpened NN, on the true costs of a small training graph. One
 * sorted list for each vertex is all that this needs.
 */
final class Rollouts {
  static final int LARGEST = 600;

  // NN is chaotic, so each value is a mean over versions of it that break near-ties differently.
  private static final int VERSIONS = 6;
  private static final double NOISE = 0.5;

  private static final double EAGERNESS = 0.35;
  private static final int SHAKEN = 24;

  private final boolean closed;
  private final double[][] distances;
  private final int[][][] nearest;

  /**
   * A part of a large graph is not {@code closed}: the way home from it is no cost of this choice.
   */
  Rollouts(Graph graph, boolean closed, SplittableRandom random) {
    this.closed = closed;
    int n = graph.vertexCount();
    distances = new double[n][n];
    nearest = new int[VERSIONS][n][];
    nearest[0] = new int[n][n];
    Dijkstra dijkstra = new Dijkstra();
    for (int u = 0; u < n; u++) {
      dijkstra.start(u);
      for (int k = 0, v; (v = dijkstra.poll()) >= 0; k++) {
        dijkstra.relax(graph, v, Double.POSITIVE_INFINITY);
        distances[u][v] = dijkstra.distance(v);
        nearest[0][u][k] = v;
      }
    }
    // It pays to take a remote vertex while it is near, so the runs that are played out do that.
    double[] remoteness =
        IntStream.range(0, n)
            .mapToDouble(
                v ->
                    n > 2
                        ? EAGERNESS
                            * (distances[v][nearest[0][v][1]] + distances[v][nearest[0][v][2]])
                        : 0)
            .toArray();
    for (int version = VERSIONS - 1; version >= 0; version--) {
      for (int u = 0; u < n; u++) {
        nearest[version][u] =
            shaken(
                nearest[0][u],
                distances[u],
                remoteness,
                Math.min(n, Math.max(SHAKEN, graph.degree(u) + 1)),
                random);
      }
    }
  }

  private static int[] shaken(
      int[] sorted, double[] distance, double[] remoteness, int count, SplittableRandom random) {
    int[] order = sorted.clone();
    double[] keys = new double[order.length];

    for (int k = 0; k < count; k++) {
      keys[order[k]] =
          distance[order[k]] * (1 + NOISE * random.nextDouble()) - remoteness[order[k]];
    }
    DoubleArrays.quickSortIndirect(order, keys, 0, count);
    return order;
  }

  /** For each candidate, the cost of going there and finishing the run. */
  double[] values(KnownGraph known, Observation observation) {
    boolean[] explored = new boolean[distances.length];
    for (int k = 0; k < known.exploredCount(); k++) {
      explored[known.explored(k)] = true;
    }
    double[] values = observation.distances().clone();
    for (int i = 0; i < values.length; i++) {
      for (int[][] version : nearest) {
        values[i] +=
            finish(version, explored.clone(), observation.candidates()[i], known) / VERSIONS;
      }
    }
    return values;
  }

  private double finish(int[][] lists, boolean[] explored, int first, KnownGraph known) {
    double cost = 0;
    int at = first;
    for (int left = explored.length - known.exploredCount() - 1; left > 0; left--) {
      explored[at] = true;
      int[] list = lists[at];
      int k = 0;
      while (explored[list[k]]) {
        k++;
      }
      cost += distances[at][list[k]];
      at = list[k];
    }
    return cost + (closed ? distances[at][known.start()] : 0);
  }

  /**
   * For each candidate, what it costs to go there first and then keep to the plan, up to a
   * constant.
   */
  static double[] alongPlan(Metric metric, int[] plan, Observation observation) {
    double[] values = observation.distances().clone();
    for (int i = 0; i < values.length; i++) {
      int vertex = observation.candidates()[i];
      int at = IntArrayList.wrap(plan).indexOf(vertex);
      values[i] += metric.distance(vertex, plan[0]);
      if (at > 0) {
        values[i] -=
            metric.distance(plan[at - 1], vertex)
                + metric.distance(vertex, plan[at + 1])
                - metric.distance(plan[at - 1], plan[at + 1]);
      }
    }
    return values;
  }
}
