package dev.graphscout.prediction.policy.topological;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.forecast.ObservedCosts;
import dev.graphscout.prediction.forecast.Replanner;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.List;

/** The candidates and features that come from history: the tour, the forecast and the medians. */
final class HistoryFeatures {
  private final KnownGraph known;
  private final HistoryIndex historyIndex;
  private final Replanner forecast;
  private final Predictor tour;
  private final ObservedCosts observed;
  private int planned;
  private int toured;
  private double level;

  HistoryFeatures(KnownGraph known, HistoryIndex historyIndex) {
    this.known = known;
    this.historyIndex = historyIndex;
    forecast = new Replanner(known, historyIndex);
    tour = historyIndex.tour(known);
    observed = forecast.observed();
  }

  /** Follows the run, and gives the forecast's and the tour's choices. */
  int[] choices() {
    planned = forecast.next();
    toured = tour.next();
    level = Math.exp(observed.congestion());
    return new int[] {planned, toured};
  }

  void adapt(Disturbance disturbance) {
    forecast.adapt(disturbance);
  }

  List<String> plan() {
    return forecast.plan();
  }

  /** An ordinary step at today's level of costs. */
  double unit() {
    return historyIndex.unit() * level;
  }

  /** The median cost between two vertices at today's level, or infinity if they have no edge. */
  double expected(int u, int v) {
    int a = observed.mapping().inModel(u);
    int b = observed.mapping().inModel(v);
    int edge = a < 0 || b < 0 ? -1 : historyIndex.topology().edgeBetween(a, b);
    return edge < 0 ? Double.POSITIVE_INFINITY : historyIndex.median(edge) * level;
  }

  void describe(int candidate, double distance, FeatureRow row) {
    row.flag(candidate == planned).flag(candidate == toured);
    int v = observed.mapping().inModel(candidate);
    if (v < 0) {
      return;
    }
    // The cheapest expected links onward say how hard the vertex is to reach later.
    double[] onward = new double[4];
    Arrays.fill(onward, 30 * unit());
    Topology topology = historyIndex.topology();
    int open = 0;
    for (int i = 0; i < topology.degree(v); i++) {
      if (!observed.isExplored(topology.neighbor(v, i))) {
        open++;
        double cost = historyIndex.median(topology.edge(v, i)) * level;
        if (cost < onward[3]) {
          onward[3] = cost;
          Arrays.sort(onward);
        }
      }
    }
    double expected = expected(known.position(), candidate);
    row.cost(onward[0])
        .cost(onward[1])
        .cost(onward[3])
        .number(open / 8.0)
        .number(2 * observed.slowness(v));
    row.cost(Double.isFinite(expected) ? distance - expected : 0);
    row.number(3.0 * known.exploredCount() / topology.vertexCount());
  }
}
