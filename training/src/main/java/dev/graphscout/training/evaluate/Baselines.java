package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.solve.Christofides;
import dev.graphscout.graph.solve.Metric;
import dev.graphscout.graph.solve.SpanningTree;
import dev.graphscout.graph.solve.TourSearch;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What runs on some instances are measured against: the MST, and predictions made in hindsight.
 * Each is computed when it is first needed. Thread-safe.
 */
public final class Baselines {
  // Synthetic errors are reached one from the other, in chains short enough to spread over threads.
  private static final int CHAIN = 10;

  private final Instances instances;
  private final long seed;
  private final boolean christofides;
  private final Memo<Integer, Double> msts = new Memo<>();
  private final Memo<Integer, int[]> tours = new Memo<>();
  private final Memo<Long, HindsightSolver> solver = new Memo<>();

  /**
   * Computes nothing yet.
   *
   * @param christofides whether the perfect tour is the paper's rather than the search's
   */
  public Baselines(Instances instances, long seed, boolean christofides) {
    this.instances = instances;
    this.seed = seed;
    this.christofides = christofides;
  }

  public double mst(Case on) {
    return msts.get(
        on.instance(), () -> SpanningTree.minimum(instances.graph(on.instance())).weight());
  }

  /** FP with a perfect prediction: the MST, or the solver's tour. */
  public Strategy perfect(Case on, boolean tree) {
    Graph graph = instances.graph(on.instance());
    return tree
        ? HindsightSolver.tree(graph)
        : HindsightSolver.follow(graph, tour(on, graph), on.start());
  }

  /** Cuts rising errors into the chains that {@link #synthetic} takes. */
  public static List<List<Double>> chains(List<Double> errors) {
    return IntStream.iterate(0, from -> from < errors.size(), from -> from + CHAIN)
        .mapToObj(from -> errors.subList(from, Math.min(errors.size(), from + CHAIN)))
        .toList();
  }

  /** The source of one chain's synthetic predictions, to be asked for its errors in order. */
  public Perturbation synthetic(Case on, boolean tree, List<Double> chain) {
    Graph graph = instances.graph(on.instance());
    long own = Seeds.derive(Seeds.derive(seed, on.instance()), Double.hashCode(chain.get(0)));
    return tree
        ? Perturbation.ofTree(graph, on.start(), own)
        : Perturbation.ofTour(graph, tour(on, graph), on.start(), own);
  }

  private int[] tour(Case on, Graph graph) {
    return tours.get(on.instance(), () -> solve(graph));
  }

  private int[] solve(Graph graph) {
    if (christofides) {
      return Christofides.solve(graph, Metric.of(graph));
    }
    CostSamples samples = instances.samples();
    return samples == null
        ? TourSearch.seeded(seed).solve(graph)
        : solver.get(seed, () -> new HindsightSolver(samples, seed)).tour(graph);
  }
}
