package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.Topology;

/** The closures that one run has found, beside their history. Edges have the model's numbers. */
public final class ObservedClosures {
  static final int FEATURES = 8;

  // Evidence spreads over two edges, but not through a vertex with more edges than this.
  private static final int CROWDED = 8;

  private final HistoryIndex index;
  private final Topology topology;

  // For each vertex, of the revealed edges at it and of those near it: how many there are, and how
  // many more of them are closed than history expects.
  private final double[][] seen;
  private final double[][] excess;
  private final double[] features = new double[FEATURES];
  private int count;
  private int closed;
  private double expected;

  ObservedClosures(HistoryIndex index) {
    this.index = index;
    topology = index.topology;
    int vertices = index.history.closures() == null ? 0 : topology.vertexCount();
    seen = new double[2][vertices];
    excess = new double[2][vertices];
  }

  void reveal(int edge, boolean isClosed) {
    count++;
    closed += isClosed ? 1 : 0;
    expected += index.history.closure(edge);
    if (index.history.closures() != null) {
      double surprise = (isClosed ? 1 : 0) - index.history.closure(edge);
      spread(topology.source(edge), surprise, 0);
      spread(topology.target(edge), surprise, 0);
    }
  }

  private void spread(int vertex, double surprise, int hops) {
    double weight = hops == 2 ? 0.5 : 1;
    seen[Math.min(hops, 1)][vertex] += weight;
    excess[Math.min(hops, 1)][vertex] += weight * surprise;
    for (int i = 0;
        hops < 2 && topology.degree(vertex) <= CROWDED && i < topology.degree(vertex);
        i++) {
      spread(topology.neighbor(vertex, i), surprise, hops + 1);
    }
  }

  /**
   * What the trees see of a hidden edge of a history that has closures, given its usual chance. The
   * array is reused.
   */
  public double[] features(int edge, double usual) {
    int u = topology.source(edge);
    int v = topology.target(edge);
    features[0] = usual;
    features[1] = (closed + 1) / (expected + 1);
    features[2] = count;
    for (int ring = 0; ring < 2; ring++) {
      features[3 + 2 * ring] = seen[ring][u] + seen[ring][v];
      features[4 + 2 * ring] = (excess[ring][u] + excess[ring][v]) / (features[3 + 2 * ring] + 1);
    }
    features[7] = excess[1][u] + excess[1][v];
    return features;
  }

  /** A hidden edge's chance of being closed. */
  double chance(int edge) {
    if (index.closureTrees == null || index.history.closures() == null) {
      return index.history.closure(edge);
    }
    double chance = index.closureTrees.predict(features(edge, index.history.closure(edge)));
    return chance > 0 ? Math.min(chance, 1) : 0;
  }
}
