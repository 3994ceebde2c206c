package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * One line of a comparison. The error belongs to the prediction, so its robustified line shares it.
 */
public record Evaluation(
    String name,
    String scheme,
    @Nullable Double lambda,
    int instances,
    double cost,
    double ratio,
    double againstNn,
    double low,
    double high,
    @Nullable Double eta,
    @Nullable Double relativeError,
    int fallbacks) {

  /** A baseline. */
  public static Evaluation of(Testbed testbed, Strategy algorithm) {
    return measure(testbed, algorithm.name(), k -> algorithm, Scheme.NONE, null, null);
  }

  /** A prediction alone, and then within the scheme. */
  public static List<Evaluation> of(
      Testbed testbed,
      String name,
      IntFunction<PredictionProvider> providers,
      Scheme scheme,
      @Nullable Double lambda) {
    IntFunction<Strategy> follow = k -> Follow.of(providers.apply(k));
    Evaluation alone =
        measure(
            testbed,
            name,
            follow,
            Scheme.NONE,
            null,
            costs -> testbed.errors(providers.apply(0), costs));
    if (scheme == Scheme.NONE) {
      return List.of(alone);
    }
    Evaluation robust = measure(testbed, name, follow, scheme, lambda, null);
    return List.of(
        alone,
        new Evaluation(
            name,
            robust.scheme,
            robust.lambda,
            robust.instances,
            robust.cost,
            robust.ratio,
            robust.againstNn,
            robust.low,
            robust.high,
            alone.eta,
            alone.relativeError,
            robust.fallbacks));
  }

  /** For each instance, a synthetic tour at each of these errors, which must rise. */
  public static List<List<Perturbation.Result>> synthetic(
      Testbed testbed, List<Double> errors, long seed) {
    testbed.tour(0);
    return Parallel.map(
        testbed.threads(),
        testbed.count(),
        k -> {
          Perturbation perturbation =
              Perturbation.ofTour(
                  testbed.graph(k), testbed.tour(k), testbed.start(k), Seeds.derive(seed, k));
          return errors.stream().map(perturbation::toError).toList();
        });
  }

  private static Evaluation measure(
      Testbed testbed,
      String name,
      IntFunction<Strategy> strategies,
      Scheme scheme,
      @Nullable Double lambda,
      @Nullable UnaryOperator<double[]> errorsOf) {
    AtomicInteger fallbacks = new AtomicInteger();
    double[] costs =
        testbed.each(
            k -> {
              Exploration run =
                  Explorer.run(
                      testbed.graph(k),
                      scheme.around(strategies.apply(k), lambda),
                      testbed.start(k),
                      false);
              fallbacks.addAndGet(run.steps(Mover.FALLBACK));
              return run.cost();
            });
    Interval interval = testbed.againstNn(costs);
    double[] errors = errorsOf == null ? null : errorsOf.apply(costs);
    return new Evaluation(
        name,
        Keywords.of(scheme),
        scheme == Scheme.NONE ? null : scheme.lambda(strategies.apply(0), lambda),
        costs.length,
        Interval.mean(costs),
        Interval.mean(testbed.each(k -> Ratios.of(costs[k], testbed.mst(k)))),
        interval.mean(),
        interval.low(),
        interval.high(),
        errors == null ? null : Interval.mean(errors),
        errors == null ? null : testbed.relative(errors),
        fallbacks.get());
  }
}
