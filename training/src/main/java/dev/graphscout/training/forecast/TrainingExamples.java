package dev.graphscout.training.forecast;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.forecast.Landmarks;
import dev.graphscout.prediction.forecast.ObservedCosts;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** The rows that the trees learn from: what a run could see of a hidden cost, and the truth. */
final class TrainingExamples {
  static final int ROWS = 60_000;

  // Rare huge costs would otherwise be all that least squares cares about.
  private static final double HIGHEST_FACTOR = 4;
  private static final int AHEAD = 12;

  private TrainingExamples() {}

  /** Follows the learned tour through one sample, asking about hidden edges a little way ahead. */
  static List<double[]> ofSample(
      SparseGraph graph,
      HistoryIndex historyIndex,
      History history,
      int rows,
      SplittableRandom random) {
    List<double[]> examples = new ArrayList<>();
    int[] order = history.order();
    RevealedGraph known = new RevealedGraph(graph, order[0], false);
    ObservedCosts observed = new ObservedCosts(known, historyIndex);
    Topology topology = graph.topology();
    for (int step = 1; step < order.length; step++) {
      observed.catchUp();
      for (double due = (double) rows / order.length - random.nextDouble(); due > 0; due--) {
        int v = order[Math.min(order.length - 1, step + random.nextInt(AHEAD))];
        int edge = topology.edge(v, random.nextInt(topology.degree(v)));
        double mean = history.means().costs()[edge];
        if (!observed.isRevealed(edge) && mean > 0) {
          examples.add(row(observed.features(edge), graph.edgeCost(edge) / mean));
        }
      }
      known.explore(order[step]);
    }
    return examples;
  }

  /** Runs NN on a complete graph, asking mostly about pairs that look near, as a planner would. */
  static List<double[]> ofGraph(Graph graph, int rows, SplittableRandom random) {
    List<double[]> examples = new ArrayList<>();
    int n = graph.vertexCount();
    RevealedGraph known = new RevealedGraph(graph, random.nextInt(n), false);
    for (int stop = 1; stop < n - 2; stop += 1 + stop / 2) {
      while (known.exploredCount() < stop) {
        known.explore(known.nearest());
      }
      Landmarks landmarks = new Landmarks(known);
      int[] hidden = IntStream.range(0, n).filter(known::isFrontier).toArray();
      for (int i = 0; i < rows / 10; i++) {
        int u = hidden[random.nextInt(hidden.length)];
        int v =
            random
                .ints((long) Math.pow(hidden.length, random.nextDouble(0.4, 1)), 0, hidden.length)
                .mapToObj(k -> hidden[k])
                .filter(w -> w != u)
                .min(Comparator.comparingDouble(w -> landmarks.estimate(u, w)))
                .orElse(u);
        if (v != u) {
          double estimate = landmarks.estimate(u, v);
          examples.add(row(landmarks.features(), graph.costBetween(u, v) / estimate));
        }
      }
    }
    return examples;
  }

  private static double[] row(double[] features, double factor) {
    double[] row = Arrays.copyOf(features, features.length + 1);
    row[features.length] = Math.min(HIGHEST_FACTOR, factor);
    return row;
  }
}
