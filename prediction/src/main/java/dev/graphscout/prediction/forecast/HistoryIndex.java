package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.solve.SpanningTree;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.provider.Predictor;
import java.util.function.IntFunction;

/** A history, arranged for the runs that share it. */
public final class HistoryIndex {
  final Labels labels;
  final History history;
  final BoostedTrees trees;
  final SparseGraph means;
  final Topology topology;
  final IntFunction<int[]> orders;
  private final double unit;

  public HistoryIndex(Labels labels, History history, BoostedTrees trees) {
    this.labels = labels;
    this.history = history;
    this.trees = trees;
    means = history.means().graph(labels);
    topology = means.topology();
    orders = history.tour().orders(labels);
    double hop =
        SpanningTree.minimum(topology.withCosts(history.medians())).weight() / labels.size();
    unit = hop > 0 ? hop : 1;
  }

  public Topology topology() {
    return topology;
  }

  /** The cost of an ordinary step on an ordinary day; never 0. */
  public double unit() {
    return unit;
  }

  public double median(int edge) {
    return history.medians()[edge];
  }

  /** The learned tour for this run. */
  public Predictor tour(KnownGraph known) {
    return new TourPredictor(
        known, labels, orders.apply(labels.indexOf(known.label(known.start()))));
  }

  /**
   * How far a cost lies from an edge's median: a logarithm that zeros and outliers cannot upset.
   */
  double deviation(int edge, double cost) {
    return Math.log((cost + unit / 100) / (median(edge) + unit / 100));
  }
}
