package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.prediction.parameters.VertexMapping;
import java.util.Arrays;
import java.util.function.IntConsumer;

/** One run's revealed costs beside their history. Vertices and edges have the model's numbers. */
public final class ObservedCosts {
  static final int FEATURES = 8;

  private final KnownGraph known;
  private final HistoryIndex historyIndex;
  private final Topology topology;
  private final VertexMapping mapping;
  private final double[] revealed;
  private final double[] deviations;
  private final int[] counts;

  private final double[] features = new double[FEATURES];
  private final ObservedClosures closures;
  private double deviation;
  private double recent;
  private int count;

  public ObservedCosts(KnownGraph known, HistoryIndex historyIndex) {
    this.known = known;
    this.historyIndex = historyIndex;
    topology = historyIndex.topology;
    mapping = new VertexMapping(known, historyIndex.labels);
    revealed = new double[topology.edgeCount()];
    Arrays.fill(revealed, Double.NaN);
    deviations = new double[topology.vertexCount()];
    counts = new int[deviations.length];
    closures = new ObservedClosures(historyIndex);
  }

  public VertexMapping mapping() {
    return mapping;
  }

  public ObservedClosures closures() {
    return closures;
  }

  /** Takes in what is new, and hands each newly explored vertex of the run to {@code explored}. */
  public void catchUp(IntConsumer explored) {
    mapping.catchUp(
        sighted -> {},
        vertex -> {
          reveal(vertex);
          explored.accept(vertex);
        });
  }

  private void reveal(int vertex) {
    int u = mapping.inModel(vertex);
    for (int i = 0; u >= 0 && i < topology.degree(u); i++) {
      int edge = topology.edge(u, i);
      int v = topology.neighbor(u, i);
      if (Double.isNaN(revealed[edge])) {
        // An edge that has gone from the map costs infinity.
        revealed[edge] = known.costBetween(vertex, mapping.inRun(v));
        closures.reveal(edge, !Double.isFinite(revealed[edge]));
        double off =
            Double.isFinite(revealed[edge])
                ? historyIndex.deviation(edge, revealed[edge])
                : congestion();
        count++;
        deviation += off;
        recent += (off - recent) / Math.min(count, 8);
        deviations[v] += off;
        counts[v]++;
      }
    }
  }

  public boolean isExplored(int vertex) {
    return known.isExplored(mapping.inRun(vertex));
  }

  public boolean isRevealed(int edge) {
    return !Double.isNaN(revealed[edge]);
  }

  /** The mean logarithm of revealed cost ÷ median. */
  public double congestion() {
    return deviation / Math.max(1, count);
  }

  /** How much more than that the revealed edges into an unexplored vertex are slowed. */
  public double slowness(int vertex) {
    return counts[vertex] == 0 ? 0 : deviations[vertex] / counts[vertex] - congestion();
  }

  /** What the trees see of a hidden edge. The array is reused. */
  public double[] features(int edge) {
    int u = topology.source(edge);
    int v = topology.target(edge);
    features[0] = historyIndex.deviation(edge, historyIndex.means.edgeCost(edge));
    features[1] = historyIndex.history.spreads()[edge];
    features[2] = congestion();
    features[3] = count;
    features[4] = recent;
    features[5] = Math.max(slowness(u), slowness(v));
    features[6] = Math.min(slowness(u), slowness(v));
    features[7] = counts[u] + counts[v];
    return features;
  }
}
