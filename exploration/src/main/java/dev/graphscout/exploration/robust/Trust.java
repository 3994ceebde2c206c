package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.prediction.model.Card;
import org.jspecify.annotations.Nullable;

/**
 * What a model's card makes of the guarded scheme.
 *
 * @param rate r, the least that a step to the target earns, in its l. With 1, A gets no credit.
 * @param lambda how much the side steps may cost, in lower bounds on A's cost
 */
record Trust(double rate, double lambda) {
  /** How far the steps may run ahead of s times their l, in lower bounds on OPT. */
  private static final double CAP = 12;

  /** For a strategy of which nothing is known. */
  static final Trust DEFAULT = new Trust(1.15, 8);

  /** For a model that surely beat NN in validation. */
  static final Trust HIGH = new Trust(1.5, 4);

  /** For a model that surely lost to NN: it is followed only where it agrees with NN. */
  static final Trust LOW = new Trust(1, 32);

  static Trust of(Card.@Nullable Validation validation) {
    if (validation == null) {
      return DEFAULT;
    }
    return validation.surelyWins() ? HIGH : validation.surelyLoses() ? LOW : DEFAULT;
  }

  Trust withLambda(double share) {
    return new Trust(rate, share);
  }

  Trust atMostDefault() {
    return new Trust(Math.min(rate, DEFAULT.rate), lambda);
  }

  boolean givesCredit() {
    return rate > 1;
  }

  double cap() {
    return givesCredit() ? CAP : 0;
  }

  /** The s of the proof: a side step may have to be retraced, and brings a forced step nearer. */
  double sideWeight() {
    return 2 + 1 / lambda;
  }

  /** The two bounds that docs/guarded.md proves. */
  Guarantee guarantee() {
    return new Guarantee(1 + 2 * lambda, sideWeight() / 2, cap() + 0.5);
  }
}
