package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Figures;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * How long a policy trains: for a number of gradient steps, which a seed makes repeatable, or for a
 * time.
 */
public record Budget(int steps, @Nullable Duration time) {
  public static final int DEFAULT_STEPS = 6000;

  public Budget {
    InputException.require(steps > 0, "the number of steps must be at least 1");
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

  /** The share that has been used. */
  double used(int step, double seconds) {
    return Math.max(
        (double) step / steps, time == null ? 0 : seconds * 1000 / Math.max(1, time.toMillis()));
  }
}
