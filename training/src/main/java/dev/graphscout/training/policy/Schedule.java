package dev.graphscout.training.policy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.learn.OptionalParts;
import dev.graphscout.training.policy.network.Budget;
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
  private final OptionalParts parts;
  private double secondsAStep;
  private long stepsAhead;

  Schedule(Budget budget) {
    deadline = Deadline.after(budget.timeLeft());
    parts = new OptionalParts(deadline);
  }

  Deadline deadline() {
    return deadline;
  }

  OptionalParts parts() {
    return parts;
  }

  static InputException tooShort() {
    return new InputException(
        "the time ran out before the network had learned anything; raise --time");
  }

  /** Keeps time for runs of so many steps after the training. */
  void reserve(long steps) {
    stepsAhead += steps;
  }

  /**
   * Under a time, does now what a validation can do without the model, and keeps time for the rest.
   */
  void prepare(@Nullable Testbed held) {
    if (held == null || !deadline.isSet()) {
      return;
    }
    reserve(Testbed.VALIDATION_RUNS * held.steps());
    parts.attemptHindsight(parts.caveats().isEmpty() ? HINDSIGHT_SHARE : 0, held);
  }

  /**
   * A figure of one run on each case, or infinity if time is up. It shows how long a step takes.
   */
  double timed(Testbed cases, Supplier<Double> figure) {
    if (secondsAStep == 0 && deadline.isSet()) {
      // The first runs would mislead, since Java has not compiled them yet.
      deadline.within(WARMING_SHARE, figure);
    }
    double before = deadline.secondsUsed();
    double result = deadline.within(0.5, figure).orElse(Double.POSITIVE_INFINITY);
    secondsAStep = (deadline.secondsUsed() - before) / cases.steps();
    return result;
  }

  /** The model's cost on its training data, if there is time to measure it. */
  @Nullable Double empiricalCost(Supplier<Double> cost) {
    return parts.attempt(1, "to measure the empirical cost", cost).orElse(null);
  }

  /** How long the network may still train. */
  double secondsForTraining() {
    return deadline.secondsLeft() - MARGIN * stepsAhead * secondsAStep;
  }
}
