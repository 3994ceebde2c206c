package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/** A history, arranged for the runs that share it. */
public final class HistoryIndex {
  final Labels labels;
  final History history;
  final BoostedTrees trees;
  final @Nullable BoostedTrees closureTrees;
  final double hiddenWeight;
  final SparseGraph means;
  final Topology topology;
  final IntFunction<int[]> orders;
  // No path on the map costs more.
  final double longestWay;
  private final double unit;
  private final BelievedGraph map;

  /** Arranges a forecast that has a history. */
  public HistoryIndex(Labels labels, ForecastParameters forecast) {
    this.labels = labels;
    history = Objects.requireNonNull(forecast.history());
    trees = forecast.trees();
    closureTrees = forecast.closureTrees();
    hiddenWeight = forecast.weight();
    means = history.means().graph(labels);
    topology = means.topology();
    longestWay = Arrays.stream(means.costs()).sum();
    orders = history.tour().orders(labels);
    double hop =
        SpanningTree.minimum(topology.withCosts(history.medians())).weight() / labels.size();
    unit = hop > 0 ? hop : 1;
    map = new BelievedGraph(means.undirected().topology(), topology.isDirected(), this::usualCost);
  }

  private double usualCost(int u, int v) {
    int edge = topology.edgeBetween(u, v);
    return edge < 0 ? Closures.CLOSED : planningCost(edge, 1, history.closure(edge));
  }

  /** What a run believes before it has seen anything. */
  BelievedGraph map(boolean directedWorld) {
    return new BelievedGraph(map, directedWorld);
  }

  /** Plans do without such an edge until it is seen to be open. */
  boolean isMostlyClosed(int edge) {
    return history.closure(edge) > 0.5;
  }

  /**
   * What a plan pays for a hidden edge, given a factor on its mean and its chance of being closed.
   */
  double planningCost(int edge, double factor, double chance) {
    if (isMostlyClosed(edge)) {
      return Closures.CLOSED;
    }
    return Math.min(
        Limits.COST,
        hiddenWeight * (means.edgeCost(edge) * factor + Closures.surcharge(chance, unit)));
  }

  public History history() {
    return history;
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
