package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The cases on which a learner tries its models, and validates the one that it chose. */
public final class Testbed {
  private static final double[] LAMBDAS = {0.05, 0.25, 1, 4, 16};

  /** How often {@link #validate} explores each case, with the model or with NN. */
  public static final int VALIDATION_RUNS = LAMBDAS.length + 3;

  private final Instances instances;
  private final List<Case> cases;
  private final Baselines baselines;
  private final int threads;
  private final long steps;
  // NN runs when a comparison first needs it, so that a deadline can stop it.
  private final Memo<Integer, Double> nn = new Memo<>();
  private Consumer<String> lines = line -> {};
  private boolean hindsight = true;
  private final Memo<Boolean, List<Double>> perfect = new Memo<>();

  public Testbed(Instances instances, List<Case> cases, long seed, int threads) {
    this.instances = instances;
    this.cases = cases;
    this.threads = threads;
    baselines = new Baselines(instances, seed, false, threads, line -> lines.accept(line));
    steps = cases.stream().mapToLong(on -> instances.labels(on.instance()).size()).sum();
  }

  /** Each sample, from one start. */
  public static Testbed of(CostSamples samples, int start, long seed, int threads) {
    Instances instances = Instances.of(samples);
    return new Testbed(instances, instances.cases(labels -> new int[] {start}), seed, threads);
  }

  /** Each graph from up to so many starts, beginning with the given one. */
  public static Testbed of(
      List<Graph> graphs, @Nullable String first, int starts, long seed, int threads) {
    Instances instances = Instances.of(graphs);
    return new Testbed(
        instances,
        instances.cases(
            labels -> Instances.starts(labels.size(), Explorer.startOf(labels, first), starts)),
        seed,
        threads);
  }

  /** A strategy's mean cost over samples. */
  public static double meanCost(CostSamples samples, Strategy strategy, int start, int threads) {
    return Interval.mean(
        Parallel.doubles(
            threads,
            samples.count(),
            k -> Explorer.run(Reachable.of(samples, k, start), strategy, false).cost()));
  }

  /** From now on, a long pass over the cases says how far it is. Returns this testbed. */
  public Testbed reporting(Consumer<String> notes) {
    lines = notes;
    return this;
  }

  /** From now on, errors against a perfect tour are computed, or are NaN. Returns this testbed. */
  public Testbed hindsight(boolean wanted) {
    hindsight = wanted;
    return this;
  }

  public boolean hasHindsight() {
    return hindsight;
  }

  /** How many steps one run on each case takes in all, at most. */
  public long steps() {
    return steps;
  }

  private <T> List<T> eachCase(Progress progress, IntFunction<T> task) {
    return Parallel.map(threads, cases.size(), progress.counting(cases.size(), task));
  }

  public Instances instances() {
    return instances;
  }

  /** What a strategy costs on each case. */
  public double[] costs(Strategy strategy) {
    return Parallel.doubles(
        threads, cases.size(), k -> Explorer.run(world(k), strategy, false).cost());
  }

  /** Runs a strategy on each case. The runs have no error. */
  public List<Measurement> measure(IntFunction<Strategy> strategies) {
    return measure(strategies, k -> Double.NaN);
  }

  private List<Measurement> measure(IntFunction<Strategy> strategies, IntToDoubleFunction best) {
    return eachCase(
        Progress.lines("running", lines),
        k -> {
          Reachable world = world(k);
          Exploration run = Explorer.run(world, strategies.apply(k), false);
          return new Measurement(
              cases.get(k),
              run.cost(),
              baselines.mst(cases.get(k), world),
              nn.get(k, () -> Explorer.run(world, Algorithms.nearestNeighbor(), false).cost()),
              run.cost(),
              best.applyAsDouble(k),
              run.steps(Mover.FALLBACK),
              world.unreachable());
        });
  }

  /** How a strategy does. */
  public Estimate estimate(Strategy strategy) {
    return Estimate.of(instances, measure(k -> strategy));
  }

  /** FP with a model, beside FP with a perfect prediction of the same kind. */
  private List<Measurement> follow(Model model) {
    return measure(k -> Follow.of(model), perfectCosts(HindsightSolver.isTree(model))::get);
  }

  /** What FP pays on each case with a perfect tree or tour. It is computed once. */
  public List<Double> perfectCosts(boolean tree) {
    if (!tree && !hindsight) {
      return Collections.nCopies(cases.size(), Double.NaN);
    }
    return perfect.get(
        tree,
        () -> {
          if (!tree) {
            baselines.prepareTours();
          }
          Progress progress =
              tree
                  ? Progress.lines("finding the perfect trees", lines)
                  : Baselines.progress("solving the perfect tours", lines);
          return eachCase(progress, k -> perfectCost(k, tree));
        });
  }

  /** A model's error on each case. */
  public double[] errors(Model model) {
    return follow(model).stream()
        .mapToDouble(run -> Ratios.withoutNoise(run.eta(), run.cost()))
        .toArray();
  }

  /** The figures for a model's card. */
  public Card.Validation validate(Model model) {
    Estimate alone = Estimate.of(instances, follow(model));
    double[] robust =
        Arrays.stream(LAMBDAS)
            .map(lambda -> Interval.mean(costs(Robust.modified(Follow.of(model), lambda))))
            .toArray();
    int best =
        IntStream.range(0, robust.length)
            .boxed()
            .min(Comparator.comparingDouble(i -> robust[i]))
            .orElseThrow();
    Card.AgainstNn ratio = againstNn(alone);
    double eta = Ratios.withoutNoise(alone.eta(), alone.cost());
    Function<Card.@Nullable AgainstNn, Card.Validation> figures =
        guarded ->
            new Card.Validation(
                instances.samples() == null ? cases.size() : instances.independent(),
                alone.cost(),
                alone.nnCost(),
                ratio.ratio(),
                ratio.low(),
                ratio.high(),
                Estimate.known(eta),
                Estimate.known(eta == 0 ? 0 : alone.relativeError()),
                LAMBDAS[best],
                instances.filledShare(),
                guarded);
    // The scheme takes its trust from the figures of the model alone.
    Model trusted = model.withCard(model.card().with(figures.apply(null), null, null));
    return figures.apply(againstNn(estimate(Robust.guarded(Follow.of(trusted)))));
  }

  private Card.AgainstNn againstNn(Estimate estimate) {
    Interval ratio = estimate.againstNn();
    // Starts in a single graph say nothing of the next graph.
    return instances.independent() > 1
        ? new Card.AgainstNn(ratio.mean(), ratio.low(), ratio.high())
        : new Card.AgainstNn(ratio.mean(), null, null);
  }

  private double perfectCost(int k, boolean tree) {
    Reachable world = world(k);
    return Explorer.run(world, baselines.perfect(cases.get(k), world, tree), false).cost();
  }

  private Reachable world(int k) {
    return instances.reachable(cases.get(k));
  }
}
