package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tour.Tours;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.solver.tree.SpanningTree;
import org.jspecify.annotations.Nullable;

/** The solver's tour of each sample, which stands for the optimal one. */
public final class HindsightSolver {
  // Each sample moves the tour so much that a larger population would gain nothing.
  private static final double MEAN_EFFORT = 0.75;

  private final Topology topology;
  private final int @Nullable [] shared;
  private final TourSearch adaptation;

  /**
   * Solves the mean costs. Adapting that tour to a sample beats solving the sample with the same
   * work, except where flows solve it.
   */
  public HindsightSolver(CostSamples samples, TourSearch search) {
    topology = samples.topology();
    Graph mean = Samples.meanGraph(PricedClosures.of(samples));
    shared =
        TourSearch.usesFlows(mean)
            ? null
            : search.scaled(TourSearch.mayEvolve(mean) ? MEAN_EFFORT : 1).solve(mean);
    adaptation =
        new TourSearch(
            search.seed(),
            Math.max(0.02, Math.min(0.1, 2.0 / samples.count())),
            null,
            Math.max(1, search.threads() / samples.count()),
            Progress.NONE);
  }

  /** The tour of one of the samples. */
  public int[] tour(Reachable sample) {
    Graph graph = sample.graph();
    // Closures move the best tour further than costs do.
    TourSearch search =
        adaptation.scaled(
            graph.edgeCount() != topology.edgeCount()
                ? 4
                : TourSearch.usesRegions(graph) ? 1.4 : 1);
    return shared == null
        ? search.solve(graph)
        : search.improve(graph, Metric.of(graph), sample.restrict(topology.labels(), shared));
  }

  /** FP on a tour that is expanded on the graph's own costs. */
  public static Strategy follow(Graph graph, int[] tour, int start) {
    return Follow.tour(graph.labels(), Tours.expanded(tour, start, Metric.of(graph)::path));
  }

  /** FP with the minimum spanning tree. */
  public static Strategy tree(Graph graph) {
    return Follow.of(TreePredictor.provider(graph.labels(), SpanningTree.minimum(graph).parents()));
  }

  /** Whether a prediction's error is measured against the MST rather than a tour. */
  public static boolean isTree(PredictionProvider provider) {
    return provider instanceof Model model && model.parameters() instanceof TreeParameters;
  }
}
