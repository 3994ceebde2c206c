package dev.graphscout.training.tour;

/**
 * For every sample, the distances whose inner vertices lie in an explored set. Vertex 0 is the
 * start, and bit v - 1 of a set stands for vertex v.
 */
final class RestrictedDistances {
  private final int n;
  private final boolean directed;
  // One array over the samples for each pair, which the processor can handle many at a time.
  private final double[][][] rows;

  RestrictedDistances(int vertices, int samples, boolean directed) {
    this.directed = directed;
    n = vertices;
    rows = new double[n][n][];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        rows[u][v] = new double[samples];
        rows[v][u] = directed ? new double[samples] : rows[u][v];
      }
    }
  }

  static boolean contains(int set, int vertex) {
    return vertex == 0 || (set >> (vertex - 1) & 1) == 1;
  }

  void set(int u, int v, int sample, double cost) {
    rows[u][v][sample] = cost;
  }

  /**
   * One Floyd–Warshall round: becomes {@code before}, which may be this, with paths through {@code
   * via} allowed. Pairs within {@code settled} are left out, since no later step needs them.
   */
  void open(RestrictedDistances before, int via, int settled) {
    for (int u = 1; u < n; u++) {
      for (int v = 0; v < u; v++) {
        if (contains(settled, u) && contains(settled, v)) {
          continue;
        }
        openPair(before, u, v, via);
        if (directed) {
          openPair(before, v, u, via);
        }
      }
    }
  }

  private void openPair(RestrictedDistances before, int u, int v, int via) {
    double[] old = before.rows[u][v];
    if (u == via || v == via) {
      System.arraycopy(old, 0, rows[u][v], 0, old.length);
    } else {
      shorten(old, before.rows[u][via], before.rows[via][v], rows[u][v]);
    }
  }

  private static void shorten(double[] old, double[] there, double[] onward, double[] result) {
    for (int k = 0; k < result.length; k++) {
      result[k] = Math.min(old[k], there[k] + onward[k]);
    }
  }

  /** The distance from a vertex to another, summed over the samples. */
  double total(int u, int v) {
    double[] row = rows[u][v];
    double even = 0;
    double odd = 0;
    for (int k = 1; k < row.length; k += 2) {
      even += row[k - 1];
      odd += row[k];
    }
    return even + odd + (row.length % 2 == 1 ? row[row.length - 1] : 0);
  }
}
