package dev.graphscout.training.tour;

import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.training.evaluate.Testbed;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The search method: good TSP tours of typical costs, then local search on FP's real cost. */
public final class TourFitter {
  private static final int SEARCH_SAMPLES = 256;
  private static final int JUDGED_SAMPLES = 2000;

  // The share of the time that the first tours take.
  private static final double SOLVING = 0.8;
  private static final double FIRST_SHARE = 0.75;

  private TourFitter() {}

  /** A tour to go on from, and the share of the solver's effort that it still needs. */
  public record WarmStart(int[] cycle, double effort) {}

  /**
   * Fits a tour with the seed, effort and threads of a search.
   *
   * @param earlier a tour of some of these samples, which a large graph's search goes on from
   */
  public static TourParameters fit(
      CostSamples samples, int start, TourSearch search, @Nullable WarmStart earlier) {
    int threads = search.threads();
    Topology topology = samples.topology();
    CostSamples judged = Samples.spread(samples, JUDGED_SAMPLES);
    ToDoubleFunction<int[]> cost =
        order -> Testbed.meanCost(judged, Follow.tour(topology.labels(), order), start, threads);
    // Tours are made on prices for closures, and judged on what FP really pays.
    CostSamples priced = PricedClosures.of(samples);
    List<SparseGraph> typical =
        Stream.of(Samples.means(priced), Samples.medians(priced)).map(topology::withCosts).toList();
    List<TourParameters> candidates = seeds(typical, start, search, earlier);
    double[] costs = candidates.stream().map(TourParameters::order).mapToDouble(cost).toArray();
    int best =
        IntStream.range(0, costs.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> costs[i]))
            .orElseThrow();
    TourParameters chosen = candidates.get(best);
    // Two searches, whatever the number of threads, so that the result does not depend on it.
    List<int[]> improved =
        Parallel.map(
            threads,
            2,
            i ->
                new OrderSearch(Samples.spread(priced, SEARCH_SAMPLES), chosen.order())
                    .improve(Seeds.stream(search.seed(), i), search.effort()));
    int[] order = chosen.order();
    double least = costs[best];
    for (int[] other : improved) {
      double paid = Arrays.equals(other, order) ? least : cost.applyAsDouble(other);
      if (paid < least) {
        order = other;
        least = paid;
      }
    }
    return new TourParameters(order, chosen.cycle(), chosen.training());
  }

  /** A good tour of each graph, in both directions unless the graph has its own. */
  private static List<TourParameters> seeds(
      List<SparseGraph> typical, int start, TourSearch search, @Nullable WarmStart given) {
    WarmStart earlier = TourSearch.isLarge(typical.get(0)) ? given : null;
    Progress progress = search.progress().part(0, SOLVING);
    if (TourSearch.usesRegions(typical.get(0)) || TourSearch.mayEvolve(typical.get(0))) {
      // This search fills all threads, so the second graph can wait for the tour of the first.
      List<TourParameters> first =
          bothWays(
              typical.get(0),
              start,
              search.scaled(FIRST_SHARE).on(search.threads(), progress.part(0, FIRST_SHARE)),
              earlier);
      WarmStart next =
          new WarmStart(
              first.get(0).cycle(), (1 - FIRST_SHARE) * (earlier == null ? 1 : earlier.effort()));
      return Stream.concat(
              first.stream(),
              bothWays(
                  typical.get(1),
                  start,
                  search.on(search.threads(), progress.part(FIRST_SHARE, 1)),
                  next)
                  .stream())
          .toList();
    }
    return Parallel.map(
            search.threads(),
            typical.size(),
            i ->
                bothWays(
                    typical.get(i),
                    start,
                    search.on(1, i == 0 ? progress : Progress.NONE),
                    earlier))
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private static List<TourParameters> bothWays(
      SparseGraph graph, int start, TourSearch search, @Nullable WarmStart earlier) {
    Metric metric = Metric.of(graph);
    int[] tour =
        Tours.rotated(
            earlier == null
                ? search.solve(graph, metric)
                : search.scaled(earlier.effort()).improve(graph, metric, earlier.cycle()),
            start);
    TrainingGraph training = TrainingGraph.of(graph.topology(), graph.costs());
    return Stream.of(tour, Tours.reversed(tour))
        .limit(graph.isDirected() ? 1 : 2)
        .map(
            cycle ->
                new TourParameters(Tours.expanded(cycle, start, metric::path), cycle, training))
        .toList();
  }
}
