package dev.graphscout.training.evaluate;

import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code evaluate}. The error belongs to the prediction, so its robustified line shares
 * it.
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
  public static Evaluation of(String name, Estimate estimate) {
    return of(name, Scheme.NONE, null, estimate, estimate);
  }

  /** A prediction alone, and then within the scheme. */
  public static List<Evaluation> of(
      Testbed testbed,
      String name,
      IntFunction<PredictionProvider> providers,
      Scheme scheme,
      @Nullable Double lambda) {
    Estimate alone = Estimate.of(testbed.follow(providers));
    if (scheme == Scheme.NONE) {
      return List.of(of(name, alone));
    }
    Estimate robust =
        Estimate.of(testbed.measure(k -> scheme.around(Follow.of(providers.apply(k)), lambda)));
    return List.of(
        of(name, alone),
        of(name, scheme, scheme.lambda(Follow.of(providers.apply(0)), lambda), robust, alone));
  }

  private static Evaluation of(
      String name, Scheme scheme, @Nullable Double lambda, Estimate own, Estimate alone) {
    Interval interval = own.againstNn();
    return new Evaluation(
        name,
        Keywords.of(scheme),
        lambda,
        own.cases(),
        own.cost(),
        own.ratio(),
        interval.mean(),
        interval.low(),
        interval.high(),
        Estimate.known(alone.eta()),
        Estimate.known(alone.relativeError()),
        own.fallbacks());
  }
}
