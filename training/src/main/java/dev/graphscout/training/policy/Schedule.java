package dev.graphscout.training.policy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.policy.network.Budget;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares a policy's time among the parts of one training. The network gets what the others leave,
 * and a part that overruns is given up. Without a time, every part runs to its end.
 */
final class Schedule {
  private static final double HINDSIGHT_SHARE = 0.2;
  // The last steps are measured on other runs than they make, so their time is only roughly known.
  private static final double MARGIN = 1.15;
  private static final double WARMING_SHARE = 0.1;

  private final Deadline deadline;
  private final List<String> caveats = new ArrayList<>();
  private double secondsAStep;
  private long stepsAhead;

  Schedule(Budget budget) {
    deadline = Deadline.after(budget.timeLeft());
  }

  Deadline deadline() {
    return deadline;
  }

  /** The result of a part, if it is done within a share of the time that is left. */
  <T> Optional<T> attempt(double share, String part, Supplier<T> work) {
    Optional<T> result = deadline.within(share, work);
    if (result.isEmpty()) {
      caveats.add("the time did not suffice " + part + "; raise --time");
    }
    return result;
  }

  static InputException tooShort() {
    return new InputException(
        "the time ran out before the network had learned anything; raise --time");
  }

  /** What was given up. */
  List<String> caveats() {
    return List.copyOf(caveats);
  }

  /** Keeps time for runs of so many steps after the training. */
  void reserve(long steps) {
    stepsAhead += steps;
  }

  /**
   * Under a time, does now what a validation can do without the model, and keeps time for the rest.
   */
  void prepare(@Nullable Testbed held) {
    if (held == null || Double.isInfinite(deadline.secondsLeft())) {
      return;
    }
    reserve(Testbed.VALIDATION_RUNS * held.steps());
    if (held.hasHindsight()) {
      double share = caveats.isEmpty() ? HINDSIGHT_SHARE : 0;
      if (attempt(share, "to measure the error in hindsight", () -> held.perfectCosts(false))
          .isEmpty()) {
        held.hindsight(false);
      }
    }
  }

  /**
   * A figure of one run on each case, or infinity if time is up. It shows how long a step takes.
   */
  double timed(Testbed cases, Supplier<Double> figure) {
    if (secondsAStep == 0 && Double.isFinite(deadline.secondsLeft())) {
      // The first runs would mislead, since Java has not compiled them yet.
      deadline.within(WARMING_SHARE, figure);
    }
    double before = deadline.secondsUsed();
    double result = deadline.within(0.5, figure).orElse(Double.POSITIVE_INFINITY);
    secondsAStep = (deadline.secondsUsed() - before) / cases.steps();
    return result;
  }

  /** How long the network may still train. */
  double secondsForTraining() {
    return deadline.secondsLeft() - MARGIN * stepsAhead * secondsAStep;
  }

  Card.@Nullable Validation validate(@Nullable Testbed held, Model model) {
    return held == null
        ? null
        : attempt(1, "to validate the model", () -> held.validate(model)).orElse(null);
  }
}
