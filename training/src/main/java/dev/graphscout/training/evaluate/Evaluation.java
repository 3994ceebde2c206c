package dev.graphscout.training.evaluate;

import com.fasterxml.jackson.annotation.JsonInclude;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One line of {@code evaluate}. The error belongs to the prediction, so its robustified line shares
 * it.
 *
 * @param unreachable the mean number of vertices that closures cut off
 * @param filled the share of the test costs that were filled in
 * @param shared on how many of the instances the model was trained
 */
public record Evaluation(
    String name,
    String scheme,
    @Nullable Double lambda,
    int instances,
    int independent,
    double cost,
    double ratio,
    double againstNn,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double low,
    @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double high,
    @Nullable Double eta,
    @Nullable Double relativeError,
    int fallbacks,
    double unreachable,
    double filled,
    int shared) {
  /** A baseline. */
  public static EvaluatedMethod of(Testbed testbed, String name, IntFunction<Strategy> strategies) {
    return of(testbed, name, Scheme.NONE, null, testbed.measure(strategies), strategies, 0);
  }

  /** A prediction alone, and then within the scheme. */
  public static List<EvaluatedMethod> of(
      Testbed testbed,
      String name,
      IntFunction<PredictionProvider> providers,
      Scheme scheme,
      @Nullable Double lambda) {
    List<Measurement> alone = testbed.follow(providers);
    int shared =
        providers.apply(0) instanceof Model model
            ? Overlap.of(model.card(), testbed.instances())
            : 0;
    EvaluatedMethod first =
        of(testbed, name, Scheme.NONE, null, alone, k -> Follow.of(providers.apply(k)), shared);
    if (scheme == Scheme.NONE) {
      return List.of(first);
    }
    IntFunction<Strategy> robust = k -> scheme.around(Follow.of(providers.apply(k)), lambda);
    List<Measurement> runs = testbed.measure(robust);
    return List.of(
        first,
        of(
            testbed,
            name,
            scheme,
            scheme.lambda(Follow.of(providers.apply(0)), lambda),
            IntStream.range(0, runs.size())
                .mapToObj(k -> runs.get(k).withEta(alone.get(k).eta()))
                .toList(),
            robust,
            shared));
  }

  private static EvaluatedMethod of(
      Testbed testbed,
      String name,
      Scheme scheme,
      @Nullable Double lambda,
      List<Measurement> runs,
      IntFunction<Strategy> strategies,
      int shared) {
    Estimate own = Estimate.of(testbed.instances(), runs);
    Interval interval = own.againstNn();
    Evaluation row =
        new Evaluation(
            name,
            Keywords.of(scheme),
            lambda,
            own.cases(),
            own.independent(),
            own.cost(),
            own.ratio(),
            interval.mean(),
            interval.low(),
            interval.high(),
            Estimate.known(own.eta()),
            Estimate.known(own.relativeError()),
            own.fallbacks(),
            own.unreachable(),
            testbed.instances().filledShare(),
            shared);
    return new EvaluatedMethod(row, runs, strategies);
  }
}
