package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Christofides;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.function.Consumer;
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
  private final int threads;
  private final Consumer<String> notes;
  // Where closures cut an instance, each part has its own.
  private final Memo<Part, Double> msts = new Memo<>();
  private final Memo<Part, int[]> tours = new Memo<>();
  private final Memo<Long, HindsightSolver> solver = new Memo<>();

  private record Part(int instance, String firstLabel) {
    Part(Case on, Reachable world) {
      this(on.instance(), world.graph().label(0));
    }
  }

  /**
   * Computes nothing yet.
   *
   * @param christofides whether the perfect tour is the paper's rather than the search's
   * @param threads how many a search may use while other runs wait for it
   * @param notes hears how far a long search is
   */
  public Baselines(
      Instances instances, long seed, boolean christofides, int threads, Consumer<String> notes) {
    this.notes = notes;
    this.threads = threads;
    this.instances = instances;
    this.seed = seed;
    this.christofides = christofides;
  }

  /** The progress of a job that only a perfect tour needs. Its lines say how to do without. */
  public static Progress progress(String job, Consumer<String> notes) {
    return Progress.lines(
        job,
        line ->
            notes.accept(
                line + " (skip it with --no-hindsight, or 'hindsight: false' in a config)"));
  }

  /** Does the work that the tours of all samples share, which would otherwise fall to the first. */
  void prepareTours() {
    CostSamples samples = instances.samples();
    if (samples != null && !christofides) {
      solver(samples);
    }
  }

  private HindsightSolver solver(CostSamples samples) {
    return solver.get(
        seed,
        () ->
            new HindsightSolver(
                samples,
                TourSearch.seeded(seed).on(threads, progress("solving the mean costs", notes))));
  }

  /** The weight of the MST of {@code world}, which is what can be reached in a case. */
  public double mst(Case on, Reachable world) {
    return msts.get(new Part(on, world), () -> SpanningTree.minimum(world.graph()).weight());
  }

  /** FP with a perfect prediction: the MST, or the solver's tour. */
  public Strategy perfect(Case on, Reachable world, boolean tree) {
    return tree
        ? HindsightSolver.tree(world.graph())
        : HindsightSolver.follow(world.graph(), tour(on, world), world.start());
  }

  /** Cuts rising errors into the chains that {@link #synthetic} takes. */
  public static List<List<Double>> chains(List<Double> errors) {
    return IntStream.iterate(0, from -> from < errors.size(), from -> from + CHAIN)
        .mapToObj(from -> errors.subList(from, Math.min(errors.size(), from + CHAIN)))
        .toList();
  }

  /** The source of one chain's synthetic predictions, to be asked for its errors in order. */
  public Perturbation synthetic(Case on, Reachable world, boolean tree, List<Double> chain) {
    long own = Seeds.derive(Seeds.derive(seed, on.instance()), Double.hashCode(chain.get(0)));
    return tree
        ? Perturbation.ofTree(world.graph(), world.start(), own)
        : Perturbation.ofTour(world.graph(), tour(on, world), world.start(), own);
  }

  private int[] tour(Case on, Reachable world) {
    return tours.get(new Part(on, world), () -> solve(world));
  }

  private int[] solve(Reachable world) {
    Graph graph = world.graph();
    if (christofides) {
      return Christofides.solve(graph, Metric.of(graph));
    }
    CostSamples samples = instances.samples();
    return samples == null
        ? TourSearch.seeded(seed)
            .on(Math.max(1, threads / instances.count()), Progress.NONE)
            .solve(graph)
        : solver(samples).tour(world);
  }
}
