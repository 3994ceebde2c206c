package dev.graphscout.training.tour;

import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.solve.Metric;
import dev.graphscout.graph.solve.TourSearch;
import dev.graphscout.graph.solve.Tours;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.training.evaluate.Testbed;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The search method: good TSP tours of typical costs, then local search on FP's real cost. */
public final class TourFitter {
  private static final int SEARCH_SAMPLES = 256;
  private static final int JUDGED_SAMPLES = 2000;

  private TourFitter() {}

  public static TourParameters fit(
      CostSamples samples, int start, long seed, int threads, double effort) {
    Topology topology = samples.topology();
    CostSamples judged = Samples.spread(samples, JUDGED_SAMPLES);
    ToDoubleFunction<int[]> cost =
        order -> Testbed.meanCost(judged, Follow.tour(topology.labels(), order), start, threads);
    // Tours are made on prices for closures, and judged on what FP really pays.
    CostSamples priced = Closures.priced(samples);
    List<double[]> typical = List.of(Samples.means(priced), Samples.medians(priced));
    List<List<TourParameters>> seeds =
        Parallel.map(
            threads, typical.size(), i -> bothWays(topology, typical.get(i), start, seed, effort));
    List<TourParameters> candidates = seeds.stream().flatMap(List::stream).toList();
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
                    .improve(Seeds.stream(seed, i), effort));
    int[] order =
        Stream.concat(Stream.of(chosen.order()), improved.stream())
            .min(Comparator.comparingDouble(cost))
            .orElseThrow();
    return new TourParameters(order, chosen.cycle(), chosen.training());
  }

  private static List<TourParameters> bothWays(
      Topology topology, double[] costs, int start, long seed, double effort) {
    Graph graph = topology.withCosts(costs);
    Metric metric = Metric.of(graph);
    int[] tour = Tours.rotated(new TourSearch(seed, effort, null).solve(graph, metric, 0), start);
    return Stream.of(tour, Tours.reversed(tour))
        .map(
            cycle ->
                new TourParameters(
                    Tours.expanded(cycle, start, metric::path),
                    cycle,
                    TrainingGraph.of(topology, costs)))
        .toList();
  }
}
