package dev.graphscout.training.learn;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.tour.ExactTours;
import dev.graphscout.training.tour.TourFitter;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Learns the order of the vertices that costs least to follow, summed over the samples. That is not
 * the TSP tour of the summed costs, because each sample has its own shortcuts through explored
 * vertices.
 *
 * <pre>{@code
 * CostSamples days = CostSamples.read(Path.of("train.csv"));
 * TourLearner.defaults().start("depot").learn(days).save(Path.of("tour.json"));
 * }</pre>
 *
 * <p>Where the {@link Method} is exact and no edge closes, the PAC guarantee holds. Let a tour's
 * error be what following it costs above a sample's best tour, and let it never exceed η. With ⌈2
 * ln(2n!/δ) η²/ε²⌉ independent samples of n vertices, the expected error is then within ε of the
 * best order's with probability 1 − δ.
 *
 * <p>A learner is immutable and thread-safe.
 *
 * @see <a href="https://arxiv.org/abs/2112.05422">Eberle, Lindermayr, Megow, Nölke and Schlöter,
 *     Robustification of Online Graph Exploration Methods, AAAI 2022</a>
 */
public final class TourLearner implements Learner {
  // Set-and-sample operations; about two minutes on two cores.
  private static final double AUTO_WORK = 4e11;

  private final Settings settings;
  private final Method method;

  /** How the order is found. */
  public enum Method {
    /**
     * The first of the others that takes so many vertices, but the search if 2ⁿn² times the number
     * of samples exceeds 4·10¹¹.
     */
    AUTO,
    /** Tries every order. It is exact, and takes up to 10 vertices. */
    EXHAUSTIVE,
    /**
     * A dynamic program over explored set and position. It is exact, and takes up to 20 vertices.
     */
    EXACT,
    /** Local search from short tours of the mean and the median costs, with no guarantee. */
    SEARCH
  }

  @Internal
  public TourLearner(Settings settings, Method method) {
    this.settings = settings;
    this.method = method;
  }

  /**
   * Gives the default learner.
   *
   * @return a learner with {@link Method#AUTO} and seed 1, which starts at the first vertex and
   *     uses all cores
   */
  public static TourLearner defaults() {
    return new TourLearner(Settings.defaults(), Method.AUTO);
  }

  /**
   * Chooses how the order is found.
   *
   * @param chosen the method; {@link #learn} refuses a graph that is too large for it
   * @return a learner that differs from this one only in its method
   */
  public TourLearner method(Method chosen) {
    return new TourLearner(settings, chosen);
  }

  /**
   * Chooses the start that the order is learned for. The model serves other starts too, but without
   * the guarantee.
   *
   * @param label a vertex of the samples, which {@link #learn} checks
   * @return a learner that differs from this one only in its start
   */
  public TourLearner start(String label) {
    return new TourLearner(settings.with(label, settings.seed(), settings.threads()), method);
  }

  /**
   * Fixes the random numbers of the search and of the validation.
   *
   * @param seed any number
   * @return a learner that differs from this one only in its seed
   */
  public TourLearner seed(long seed) {
    return new TourLearner(settings.with(settings.start(), seed, settings.threads()), method);
  }

  /** The operations that an exact method takes. */
  @Internal
  public static double exactWork(int vertices, double samples) {
    return Math.pow(2, vertices) * vertices * vertices * samples;
  }

  /** The method that will run; refuses one that is over its limit. */
  @Internal
  public Method methodFor(int vertices, double samples) {
    Method fitting =
        vertices <= ExactTours.EXHAUSTIVE_LIMIT
            ? Method.EXHAUSTIVE
            : vertices <= ExactTours.EXACT_LIMIT ? Method.EXACT : Method.SEARCH;
    if (method == Method.AUTO) {
      return exactWork(vertices, samples) <= AUTO_WORK ? fitting : Method.SEARCH;
    }
    InputException.require(
        method.compareTo(fitting) >= 0,
        "--method "
            + Keywords.of(method)
            + " takes at most "
            + (method == Method.EXACT ? ExactTours.EXACT_LIMIT : ExactTours.EXHAUSTIVE_LIMIT)
            + " vertices, and there are "
            + vertices
            + "; use --method "
            + Keywords.of(fitting));
    return method;
  }

  @Override
  public Model learn(CostSamples samples) {
    return learn(samples, Deadline.after(null));
  }

  /** The same, but what follows the first fit is given up if the time does not suffice for it. */
  @Internal
  public Model learn(CostSamples samples, Deadline deadline) {
    int n = samples.topology().vertexCount();
    Method chosen = methodFor(n, samples.count());
    boolean closures = Closures.occur(samples);
    PacTraining.Minimiser minimiser =
        new PacTraining.Minimiser() {
          // Rough fits and others each go on from their last, so that the model owes nothing to
          // the learning curve.
          private final Map<Boolean, TourFitter.WarmStart> earlier = new ConcurrentHashMap<>();

          @Override
          public Model fit(CostSamples some, Card.Data data, boolean rough) {
            Labels labels = some.topology().labels();
            int start = settings.startIn(labels);
            TourParameters tour = tour(some, chosen, rough ? 0.1 : 1, earlier.get(rough));
            earlier.put(rough, new TourFitter.WarmStart(tour.cycle(), 0.5));
            double cost =
                Testbed.meanCost(
                    some, Follow.tour(labels, tour.order()), start, settings.threads());
            Card card =
                Card.of(
                    Keywords.of(chosen),
                    chosen != Method.SEARCH && !closures,
                    data,
                    settings.seed(),
                    Map.of("start", labels.get(start)),
                    cost);
            return new Model(labels, tour, card);
          }

          @Override
          public boolean needsHindsight() {
            return true;
          }

          @Override
          public double[] errors(Model model, Testbed held) {
            return held.errors(model);
          }

          @Override
          public double error(Model model, Graph sample, double floor) {
            int start = settings.startIn(sample.labels());
            double cost = Explorer.cost(sample, Follow.of(model), start);
            // No tour costs less than the MST, which spares most samples the solver.
            return cost - SpanningTree.minimum(sample).weight() <= floor
                ? 0
                : cost
                    - Explorer.cost(
                        sample,
                        HindsightSolver.follow(
                            sample, TourSearch.seeded(settings.seed()).solve(sample), start),
                        start);
          }
        };
    return new PacTraining(samples, settings, minimiser)
        .learn(closures, deadline, PacBound.tours(n, settings.delta()));
  }

  /** The tour alone, without validation; {@code effort} scales the search's work. */
  @Internal
  public TourParameters tour(CostSamples samples, Method chosen, double effort) {
    return tour(samples, chosen, effort, null);
  }

  private TourParameters tour(
      CostSamples samples, Method chosen, double effort, TourFitter.@Nullable WarmStart earlier) {
    int start = settings.startIn(samples.topology().labels());
    if (chosen == Method.SEARCH) {
      Progress progress =
          Progress.lines(
              "searching for a tour of " + Figures.count(samples.count()) + " of the samples",
              settings.progress());
      return TourFitter.fit(
          samples,
          start,
          new TourSearch(settings.seed(), effort, null, settings.threads(), progress),
          earlier);
    }
    CostSamples priced = PricedClosures.of(samples);
    ExactTours exact = new ExactTours(priced, start);
    int[] order =
        chosen == Method.EXACT
            ? exact.byDynamicProgram(settings.threads())
            : exact.byTryingAll(settings.threads());
    return new TourParameters(
        order, order, TrainingGraph.of(samples.topology(), Samples.means(priced)));
  }
}
