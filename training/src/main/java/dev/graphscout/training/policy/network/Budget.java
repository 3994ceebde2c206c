package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Figures;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a policy trains: for a number of gradient steps, which a seed makes repeatable, or for a
 * time.
 *
 * @param lost the part of the time that goes to reading and writing files
 */
public record Budget(int steps, @Nullable Duration time, Duration lost) {
  public static final int DEFAULT_STEPS = 6000;
  private static final int STEPS_A_SECOND = 10;

  public Budget {
    InputException.require(steps > 0, "the number of steps must be at least 1");
  }

  public Budget(int steps, @Nullable Duration time) {
    this(steps, time, Duration.ZERO);
  }

  /** The same budget, of whose time some goes to other work. */
  public Budget less(Duration other) {
    return new Budget(steps, time, lost.plus(other));
  }

  public @Nullable Duration timeLeft() {
    return time == null ? null : time.minus(lost);
  }

  /** The steps, or about as many as the time allows. */
  public long likelySteps() {
    return time == null ? steps : Math.min(steps, Math.max(1, time.toSeconds()) * STEPS_A_SECOND);
  }

  /** Whichever limit is given; with neither, the default number of steps. */
  public static Budget of(@Nullable Integer steps, @Nullable Duration time) {
    return new Budget(
        steps != null ? steps : time == null ? DEFAULT_STEPS : Integer.MAX_VALUE, time);
  }

  /** The budget as a command gives it. */
  String options() {
    return ((steps == Integer.MAX_VALUE ? "" : "--steps " + steps)
            + (time == null ? "" : " --time " + Figures.exact(time.toMillis() / 1000.0) + "s"))
        .strip();
  }
}
