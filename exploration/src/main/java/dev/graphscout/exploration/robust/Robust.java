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
 * times A and O(log n) times the optimum. λ is NN's share; 0 gives A alone, with no guarantee. The
 * bounds hold only on undirected graphs. On a directed one, NN also takes the step while A's target
 * is out of reach.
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

  /**
   * Algorithm 1 of Eberle, Lindermayr, Megow, Nölke and Schlöter (AAAI 2022): before each of A's
   * steps, NN spends λ times that step's distance. It costs at most min{(3 + 4λ) · A, (1 + 1/(2λ))
   * · (⌈log2 n⌉ + 1) · OPT}.
   *
   * @param algorithm A, which keeps its own view of the graph and so names the vertices that it
   *     would name alone
   * @param lambda λ, NN's share
   * @return the scheme around A, or A itself if λ is 0
   * @throws InputException unless λ is finite and at least 0
   */
  public static Strategy basic(Strategy algorithm, double lambda) {
    Guarantee bound = new Guarantee(3 + 4 * lambda, 1 + 1 / (2 * lambda), 0);
    return scheme("basic", algorithm, lambda, bound, known -> new Basic(known, algorithm, lambda));
  }

  /**
   * Their Algorithm 3, which switches less often and costs less in practice. It costs at most
   * min{(3 + 4λ) · A, (1 + 1/λ) · (⌈log2 n⌉ + 1) · OPT}.
   *
   * @param algorithm A, which keeps its own view of the graph and so names the vertices that it
   *     would name alone
   * @param lambda λ, NN's share
   * @return the scheme around A, or A itself if λ is 0
   * @throws InputException unless λ is finite and at least 0
   */
  public static Strategy modified(Strategy algorithm, double lambda) {
    Guarantee bound = new Guarantee(3 + 4 * lambda, 1 + 1 / lambda, 0);
    return scheme(
        "modified", algorithm, lambda, bound, known -> new Modified(known, algorithm, lambda));
  }

  /**
   * This project's own scheme, which follows A for as long as A does about as well as NN would. A
   * model's validation figures choose the settings; anything else gets the default ones. On the
   * other kind of graph, directed or not, a model keeps its λ but earns no more credit than by
   * default.
   *
   * @param algorithm A, which keeps its own view of the graph and so names the vertices that it
   *     would name alone
   * @return the scheme around A; its {@link Strategy#guarantee} gives both bounds
   */
  public static Strategy guarded(Strategy algorithm) {
    // The graph is not known yet, so a model with a card for each kind gets what both earn.
    Trust trust = trustIn(algorithm, false);
    return guarded(algorithm, trust.equals(trustIn(algorithm, true)) ? trust : Trust.DEFAULT);
  }

  private static Trust trustIn(Strategy algorithm, boolean directed) {
    Card card = cardOf(algorithm, directed);
    return Trust.of(card == null ? null : card.validation());
  }

  /**
   * The guarded scheme with the default settings, except that NN may spend λ times A's cost.
   *
   * @param algorithm A, which keeps its own view of the graph and so names the vertices that it
   *     would name alone
   * @param lambda λ, NN's share
   * @return the scheme around A, which costs at most (1 + 2λ) · A, or A itself if λ is 0
   * @throws InputException unless λ is finite and at least 0
   */
  public static Strategy guarded(Strategy algorithm, double lambda) {
    return guarded(algorithm, Trust.DEFAULT.withLambda(lambda));
  }

  static Strategy guarded(Strategy algorithm, Trust trust) {
    return scheme(
        "guarded",
        algorithm,
        trust.lambda(),
        trust.guarantee(),
        known ->
            new Guarded(
                known,
                algorithm,
                suits(algorithm, known.isDirected()) ? trust : trust.atMostDefault()));
  }

  /** A model's figures, if they were measured on this kind of graph. */
  static Card.@Nullable Validation validationOf(Strategy algorithm, boolean directed) {
    Card card = cardOf(algorithm, directed);
    return card == null || !suits(algorithm, directed) ? null : card.validation();
  }

  static boolean suits(Strategy algorithm, boolean directed) {
    return Follow.expectationsOf(algorithm).map(given -> given.suits(directed)).orElse(true);
  }

  /**
   * Matching costs do not speak for a model that was spoilt on purpose, did not beat NN, or was
   * made for the other kind of graph.
   */
  static boolean mayBeChecked(Strategy algorithm, boolean directed) {
    Card card = cardOf(algorithm, directed);
    Card.Validation validation = validationOf(algorithm, directed);
    return suits(algorithm, directed)
        && (card == null || !card.synthetic())
        && (validation == null || validation.ratio() < 1);
  }

  private static @Nullable Card cardOf(Strategy algorithm, boolean directed) {
    return algorithm instanceof Follow follow && follow.judged() instanceof Model model
        ? model.forKind(directed).card()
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
