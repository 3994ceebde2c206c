package dev.graphscout.training.forecast;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.forecast.Landmarks;
import dev.graphscout.prediction.forecast.ObservedCosts;
import dev.graphscout.prediction.provider.Predictor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The rows that the trees learn from: what a run could see of a hidden cost, and the truth. */
final class TrainingExamples {
  static final int ROWS = 60_000;

  // Rare huge costs would otherwise be all that least squares cares about.
  private static final double HIGHEST_FACTOR = 4;
  private static final int AHEAD = 12;

  private TrainingExamples() {}

  /**
   * Follows the learned tour through one sample, asking about hidden edges a little way ahead.
   *
   * @param chances if given, the rows are about closures; otherwise they are about costs
   */
  static List<double[]> ofSample(
      CostSamples samples,
      int k,
      HistoryIndex index,
      @Nullable ClosureChances chances,
      int rows,
      SplittableRandom random) {
    List<double[]> examples = new ArrayList<>();
    Topology topology = samples.topology();
    double[] costs = samples.costs(k);
    BitSet gaps = samples.gaps(k);
    int[] order = index.history().order();
    RevealedGraph known = new RevealedGraph(topology.withOpenCosts(costs), order[0], false);
    ObservedCosts observed = new ObservedCosts(known, index);
    Predictor tour = index.tour(known);
    int[] places = new int[order.length];
    IntStream.range(0, order.length).forEach(place -> places[order[place]] = place);
    while (known.frontierSize() > 0) {
      observed.catchUp(explored -> {});
      int next = tour.next();
      for (double due = (double) rows / order.length - random.nextDouble(); due > 0; due--) {
        int v = order[Math.min(order.length - 1, places[next] + random.nextInt(AHEAD))];
        int edge = topology.edge(v, random.nextInt(topology.degree(v)));
        boolean closed = costs[edge] == Closures.CLOSED;
        double mean = index.history().means().costs()[edge];
        if (observed.isRevealed(edge) || gaps.get(edge)) {
          continue;
        }
        if (chances != null) {
          examples.add(
              row(
                  observed.closures().features(edge, chances.without(edge, closed)),
                  closed ? 1 : 0));
        } else if (!closed && mean > 0) {
          examples.add(row(observed.features(edge), costs[edge] / mean));
        }
      }
      known.explore(next);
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
