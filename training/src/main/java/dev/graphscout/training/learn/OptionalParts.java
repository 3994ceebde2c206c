package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Testbed;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArraySet;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The parts of a training that are given up if they overrun, so that its time is kept. */
@Internal
public final class OptionalParts {
  private final Deadline deadline;
  private final Set<String> caveats = new CopyOnWriteArraySet<>();

  public OptionalParts(Deadline deadline) {
    this.deadline = deadline;
  }

  /** The result of a part, if it is done within a share of the time that is left. */
  public <T> Optional<T> attempt(double share, String part, Supplier<T> work) {
    Optional<T> result = deadline.within(share, work);
    if (result.isEmpty()) {
      caveats.add("the time did not suffice " + part + "; raise --time");
    }
    return result;
  }

  /** Solves the perfect tours of the cases, or has the testbed do without them, and says which. */
  public boolean attemptHindsight(double share, Testbed held) {
    if (held.hasHindsight()
        && attempt(
                share,
                "to solve the perfect tours and measure the error",
                () -> held.perfectCosts(false))
            .isEmpty()) {
      held.hindsight(false);
    }
    return held.hasHindsight();
  }

  /** A model's validation, if there are cases and time for it. */
  public Card.@Nullable Validation validate(@Nullable Testbed held, Model model) {
    return held == null
        ? null
        : attempt(1, "to validate the model", () -> held.validate(model)).orElse(null);
  }

  /** What was given up. */
  public List<String> caveats() {
    return List.copyOf(caveats);
  }
}
