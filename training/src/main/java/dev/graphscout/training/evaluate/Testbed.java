package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.solve.SpanningTree;
import dev.graphscout.graph.solve.TourSearch;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Instances on which strategies are compared. Baselines are computed once, when first needed. */
public final class Testbed {
  private static final double[] LAMBDAS = {0.05, 0.25, 1, 4, 16};

  private final int count;
  private final IntFunction<Graph> graphs;
  private final IntUnaryOperator starts;
  private final Supplier<Function<Graph, int[]>> solver;
  private final int threads;
  private final double[] mst;
  private final double[] nn;
  private @Nullable List<int[]> tours;
  private double[] perfectTours = {};

  private Testbed(
      int count,
      IntFunction<Graph> graphs,
      IntUnaryOperator starts,
      Supplier<Function<Graph, int[]>> solver,
      int threads) {
    this.count = count;
    this.graphs = graphs;
    this.starts = starts;
    this.solver = solver;
    this.threads = threads;
    mst = each(k -> SpanningTree.minimum(graph(k)).weight());
    nn = costs(Algorithms.nearestNeighbor());
  }

  /** Each sample, from one start. */
  public static Testbed of(CostSamples samples, int start, long seed, int threads) {
    return new Testbed(
        samples.count(),
        samples::graph,
        k -> start,
        () -> new HindsightSolver(samples, seed)::tour,
        threads);
  }

  /** Each graph from several starts: the given one, and then seeded random ones. */
  public static Testbed of(
      List<Graph> all,
      @Nullable String first,
      int startsEach,
      long seed,
      double effort,
      int threads) {
    IntFunction<Graph> graphs = k -> all.get(k % all.size());
    IntUnaryOperator starts =
        k ->
            k < all.size()
                ? Explorer.startOf(graphs.apply(k).labels(), first)
                : Seeds.stream(seed, k).nextInt(graphs.apply(k).vertexCount());
    Supplier<Function<Graph, int[]>> solver =
        () -> {
          List<int[]> solved =
              Parallel.map(
                  threads, all.size(), k -> new TourSearch(seed, effort, null).solve(all.get(k)));
          return graph -> solved.get(all.indexOf(graph));
        };
    return new Testbed(all.size() * startsEach, graphs, starts, solver, threads);
  }

  /** Graphs that are made on demand, each from one random start. */
  public static Testbed ofVariations(int count, IntFunction<Graph> graphs, long seed, int threads) {
    return new Testbed(
        count,
        graphs,
        k -> Seeds.stream(seed, k).nextInt(graphs.apply(k).vertexCount()),
        () -> TourSearch.seeded(seed)::solve,
        threads);
  }

  /** A strategy's mean cost over samples. */
  public static double meanCost(CostSamples samples, Strategy strategy, int start, int threads) {
    return Interval.mean(
        Parallel.doubles(
            threads, samples.count(), k -> Explorer.cost(samples.graph(k), strategy, start)));
  }

  public int count() {
    return count;
  }

  public int threads() {
    return threads;
  }

  public Graph graph(int k) {
    return graphs.apply(k);
  }

  public int start(int k) {
    return starts.applyAsInt(k);
  }

  public double mst(int k) {
    return mst[k];
  }

  /** The solver's tour of an instance. */
  public int[] tour(int k) {
    return tours().get(k);
  }

  private synchronized List<int[]> tours() {
    if (tours == null) {
      Function<Graph, int[]> solve = solver.get();
      tours = Parallel.map(threads, count, k -> solve.apply(graph(k)));
    }
    return tours;
  }

  public double[] each(IntToDoubleFunction measure) {
    return Parallel.doubles(threads, count, measure);
  }

  public double[] costs(Strategy strategy) {
    return each(k -> Explorer.cost(graph(k), strategy, start(k)));
  }

  /** The mean of cost ÷ NN's cost, with its interval. */
  public Interval againstNn(double[] costs) {
    return Interval.of(
        IntStream.range(0, count).mapToDouble(k -> Ratios.of(costs[k], nn[k])).toArray());
  }

  /** Each η: FP's cost with a prediction, less its cost with a perfect one of the same kind. */
  public double[] errors(PredictionProvider provider, double[] costs) {
    return HindsightSolver.isTree(provider)
        ? each(k -> costs[k] - HindsightSolver.treeCost(graph(k), start(k)))
        : tourErrors(costs);
  }

  public double[] tourErrors(double[] costs) {
    if (perfectTours.length < count) {
      List<int[]> solved = tours();
      perfectTours = each(k -> HindsightSolver.cost(graph(k), solved.get(k), start(k)));
    }
    return IntStream.range(0, count).mapToDouble(k -> costs[k] - perfectTours[k]).toArray();
  }

  /** The mean of η ÷ MST. */
  public double relative(double[] errors) {
    return IntStream.range(0, count)
        .mapToDouble(k -> Ratios.relativeError(errors[k], 0, mst[k]))
        .average()
        .orElse(0);
  }

  /** The figures for a model's card. */
  public Card.Validation validate(Model model) {
    Strategy follow = Follow.of(model);
    double[] costs = costs(follow);
    double[] errors = errors(model, costs);
    Interval ratio = againstNn(costs);
    double[] robust =
        Arrays.stream(LAMBDAS)
            .map(lambda -> Interval.mean(costs(Robust.modified(follow, lambda))))
            .toArray();
    int best =
        IntStream.range(0, robust.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> robust[i]))
            .orElseThrow();
    return new Card.Validation(
        count,
        Interval.mean(costs),
        Interval.mean(nn),
        ratio.mean(),
        ratio.low(),
        ratio.high(),
        Interval.mean(errors),
        relative(errors),
        LAMBDAS[best]);
  }
}
