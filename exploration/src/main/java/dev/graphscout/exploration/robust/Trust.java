package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Guarantee;
import dev.graphscout.prediction.model.Card;
import org.jspecify.annotations.Nullable;

/**
 * The guarded scheme's settings. The unit of credit is l, the distance to the nearest frontier
 * vertex.
 *
 * @param slack how many times the default's margin one of A's steps earns beyond its l
 * @param patience how many times the default's allowance A gets
 * @param drip the credit that one of NN's steps earns for A, in its l
 * @param lambda how much NN may spend, in lower bounds on A's cost
 */
record Trust(double slack, double patience, double drip, double lambda) {
  /** The allowance never exceeds this many lower bounds on OPT. */
  static final double ALLOWANCE_LIMIT = 8;

  /**
   * What a step that takes a tour up again earns, in its l, and how many lower bounds it may be
   * ahead of that.
   */
  static final double RESUMING_RATE = 1.15;

  static final double RESUMING_LIMIT = 0.25;

  /** No step earns more than this many l. */
  static final double HIGHEST_RATE = 2;

  /** For a strategy of which nothing is known. */
  static final Trust DEFAULT = new Trust(1, 1, 0.005, 8);

  /** For a model that surely beat NN on held-out samples. */
  static final Trust HIGH = new Trust(2.5, 2, 0.005, 4);

  /** For a model that surely lost to NN: it is followed only where it agrees with NN. */
  static final Trust LOW = new Trust(0, 0, 0, 32);

  static Trust of(Card.@Nullable Validation validation) {
    if (validation == null) {
      return DEFAULT;
    }
    return validation.surelyWins() ? HIGH : validation.surelyLoses() ? LOW : DEFAULT;
  }

  Trust withLambda(double share) {
    return new Trust(slack, patience, drip, share);
  }

  /**
   * What one of A's steps earns, in its l. Good tours of large graphs stray further from the
   * nearest vertex.
   */
  double rate(int vertices) {
    return Math.min(HIGHEST_RATE, 1 + slack * Math.min(0.4, Math.sqrt(Math.sqrt(vertices)) / 18));
  }

  /** How far the credit may fall below 0, in mean l. */
  double allowance(int vertices) {
    return patience * 0.6 * StrictMath.pow(vertices, 0.6);
  }

  /** The two bounds that docs/guarded.md proves. */
  Guarantee guarantee() {
    double sideSteps = 2 + 1 / lambda;
    return patience == 0
        ? new Guarantee(1 + 2 * lambda, (sideSteps + drip) / 2, 0.5)
        : new Guarantee(
            1 + 2 * lambda,
            (RESUMING_RATE * sideSteps + drip) / 2,
            0.5 + ALLOWANCE_LIMIT + RESUMING_LIMIT * sideSteps);
  }
}
