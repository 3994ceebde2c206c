package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.prediction.model.Card;
import org.jspecify.annotations.Nullable;

/**
 * The guarded scheme's settings. The unit of credit is l, the distance to the nearest frontier
 * vertex.
 *
 * @param rate the credit that one of A's steps earns, in its l; at least 1
 * @param allowance how far the credit may fall below 0, in mean l
 * @param drip the credit that one of NN's steps earns for A, in its l
 * @param lambda how much NN may spend, in lower bounds on A's cost
 */
record Trust(double rate, double allowance, double drip, double lambda) {
  /** The allowance never exceeds this many lower bounds on OPT. */
  static final double ALLOWANCE_LIMIT = 8;

  /** For a strategy of which nothing is known. */
  static final Trust DEFAULT = new Trust(1.4, 40, 0.005, 8);

  /** For a model that surely beat NN on held-out samples. */
  static final Trust HIGH = new Trust(3, 300, 0.05, 4);

  /** For a model that surely lost to NN: it is followed only where it agrees with NN. */
  static final Trust LOW = new Trust(1, 0, 0, 32);

  static Trust of(Card.@Nullable Validation validation) {
    if (validation == null) {
      return DEFAULT;
    }
    return validation.surelyWins() ? HIGH : validation.surelyLoses() ? LOW : DEFAULT;
  }

  Trust withLambda(double share) {
    return new Trust(rate, allowance, drip, share);
  }

  /** The two bounds that docs/guarded.md proves. */
  Guarantee guarantee() {
    return new Guarantee(
        1 + 2 * lambda,
        (Math.max(rate, 2 + drip) + 1 / lambda) / 2,
        0.5 + (allowance > 0 ? ALLOWANCE_LIMIT : 0));
  }
}
