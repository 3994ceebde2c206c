package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.prediction.model.Card;
import org.jspecify.annotations.Nullable;

/** A scheme as commands and configs name it. */
@Internal
public enum Scheme {
  NONE,
  BASIC,
  MODIFIED,
  GUARDED;

  /** The default λ of the paper's two schemes. */
  public static final double PAPER_LAMBDA = 0.25;

  /** Stands for a λ that the model's validation figures choose. */
  public static final double AUTO = Double.NaN;

  /** Reads a λ, which is a number or "auto". */
  public static double parseLambda(String text) {
    if (text.equalsIgnoreCase("auto")) {
      return AUTO;
    }
    double lambda = Numbers.plain(text);
    InputException.require(
        lambda >= 0 && Double.isFinite(lambda),
        "lambda must be 'auto' or a number of at least 0, not "
            + InputException.quote(text)
            + "; try 0.25");
    return lambda;
  }

  /** The λ that this scheme uses around a strategy, given a number, {@link #AUTO} or nothing. */
  public double lambda(Strategy algorithm, @Nullable Double given, boolean directed) {
    if (this == NONE) {
      return 0;
    }
    if (given != null && !given.isNaN()) {
      return given;
    }
    Card.Validation validation = Robust.validationOf(algorithm, directed);
    if (this == GUARDED) {
      return Trust.of(validation).lambda();
    }
    return given == null || validation == null ? PAPER_LAMBDA : validation.lambda();
  }

  public Strategy around(Strategy algorithm, @Nullable Double given, boolean directed) {
    double lambda = lambda(algorithm, given, directed);
    return switch (this) {
      case NONE -> algorithm;
      case BASIC -> Robust.basic(algorithm, lambda);
      case MODIFIED -> Robust.modified(algorithm, lambda);
      case GUARDED ->
          given == null || given.isNaN()
              ? Robust.guarded(algorithm, Trust.of(Robust.validationOf(algorithm, directed)))
              : Robust.guarded(algorithm, lambda);
    };
  }
}
