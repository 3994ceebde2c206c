package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Robustification schemes: each runs a strategy A in turns with NN, and costs at most a constant
 * times A and O(log n) times the optimum. λ is NN's share; 0 gives A alone, with no guarantee.
 */
public final class Robust {
  private Robust() {}

  private record Wrapped(String name, Guarantee bound, Function<KnownGraph, Strategy.Run> opener)
      implements Strategy {
    @Override
    public Run open(KnownGraph known) {
      return opener.apply(known);
    }

    @Override
    public Optional<Guarantee> guarantee() {
      return Optional.of(bound);
    }
  }

  /** Algorithm 1 of Eberle, Lindermayr, Megow, Nölke and Schlöter. */
  public static Strategy basic(Strategy algorithm, double lambda) {
    Guarantee bound = new Guarantee(3 + 4 * lambda, 1 + 1 / (2 * lambda), 0);
    return scheme("basic", algorithm, lambda, bound, known -> new Basic(known, algorithm, lambda));
  }

  /** Their Algorithm 3, which switches less often and costs less in practice. */
  public static Strategy modified(Strategy algorithm, double lambda) {
    Guarantee bound = new Guarantee(3 + 4 * lambda, 1 + 1 / lambda, 0);
    return scheme(
        "modified", algorithm, lambda, bound, known -> new Modified(known, algorithm, lambda));
  }

  /**
   * This project's own scheme, which follows A for as long as A does about as well as NN would. A
   * model's validation figures choose the settings; anything else gets the default ones.
   */
  public static Strategy guarded(Strategy algorithm) {
    return guarded(algorithm, Trust.of(validationOf(algorithm)));
  }

  /** The guarded scheme with the default settings, except that NN may spend λ times A's cost. */
  public static Strategy guarded(Strategy algorithm, double lambda) {
    return guarded(algorithm, Trust.DEFAULT.withLambda(lambda));
  }

  static Strategy guarded(Strategy algorithm, Trust trust) {
    return scheme(
        "guarded",
        algorithm,
        trust.lambda(),
        trust.guarantee(),
        known -> new Guarded(known, algorithm, trust));
  }

  static Card.@Nullable Validation validationOf(Strategy algorithm) {
    return algorithm instanceof Follow follow && follow.provider() instanceof Model model
        ? model.card().validation()
        : null;
  }

  private static Strategy scheme(
      String name,
      Strategy algorithm,
      double lambda,
      Guarantee bound,
      Function<KnownGraph, Strategy.Run> opener) {
    requireLambda(lambda);
    return lambda == 0
        ? algorithm
        : new Wrapped(
            name + "(" + algorithm.name() + ", " + Figures.exact(lambda) + ")", bound, opener);
  }

  private static void requireLambda(double lambda) {
    InputException.require(
        lambda >= 0 && Double.isFinite(lambda),
        "lambda must be a number of at least 0, not " + lambda + "; try 0.25");
  }
}
