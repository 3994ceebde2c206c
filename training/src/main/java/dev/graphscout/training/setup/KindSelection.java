package dev.graphscout.training.setup;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.policy.network.Budget;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Trains kinds of model in turn while the time lasts, and keeps the one that validates best in the
 * guarded scheme. All hold out the same data.
 */
final class KindSelection {
  private static final Duration DEFAULT_TIME = Duration.ofMinutes(5);
  // Until then, a kind that overruns is worth the wait.
  private static final Duration EARLIEST_STOP = Duration.ofSeconds(15);
  private static final double SHORTEST_POLICY = 5;
  // A kind that overran would be lost, so it aims to end a little early.
  private static final double KIND_SHARE = 0.95;

  // A later kind is slower and harder to explain, so it must gain this share of NN's cost.
  private static final double MARGIN = 0.002;

  private final LearnerConfig config;
  private final Consumer<String> progress;
  private final List<Card.Trial> trials = new ArrayList<>();

  KindSelection(LearnerConfig config, Consumer<String> progress) {
    this.config = config;
    this.progress = progress;
  }

  /** The kinds must come from fast to slow. Only the first is finished whatever the time. */
  Model best(List<ModelKind> kinds, Function<LearnerConfig, Model> training) {
    Deadline deadline =
        Deadline.after(Objects.requireNonNullElse(config.budget().timeLeft(), DEFAULT_TIME));
    Deadline stop =
        deadline.secondsLeft() < EARLIEST_STOP.toSeconds()
            ? Deadline.after(EARLIEST_STOP)
            : deadline;
    double last = 0;
    Model best = null;
    for (ModelKind kind : kinds) {
      // Each kind repeats about the work of the one before, and a policy then takes what is left.
      double needed = kind == ModelKind.POLICY ? 1.3 * last + SHORTEST_POLICY : 1.5 * last;
      String name = Keywords.of(kind);
      if (best != null && deadline.secondsLeft() < needed) {
        noteProblem(name, 0, "skipped, since the time would not have sufficed; raise --time");
        continue;
      }
      progress.accept("trying a " + name);
      double began = deadline.secondsUsed();
      double left = (kind == ModelKind.POLICY ? deadline : stop).secondsLeft();
      Budget budget = Budget.of(null, Duration.ofMillis((long) (KIND_SHARE * 1000 * left)));
      Supplier<Model> trial =
          () -> training.apply(new LearnerConfig(name, config.method(), budget, config.form()));
      try {
        Model model = best == null ? trial.get() : stop.within(1, trial).orElse(null);
        last = deadline.secondsUsed() - began;
        if (model == null) {
          noteProblem(name, last, "stopped, since the time did not suffice; raise --time");
        } else {
          note(model, last);
          best = best == null || isBetter(model, best) ? model : best;
        }
      } catch (InputException | IllegalStateException e) {
        Parallel.stopIfInterrupted();
        if (best == null) {
          throw e;
        }
        noteProblem(name, 0, e.getMessage());
      }
    }
    Model kept = Objects.requireNonNull(best);
    return kept.withCard(kept.card().chosenFrom(trials));
  }

  private void note(Model model, double seconds) {
    Card.Validation held = model.card().validation();
    if (held == null) {
      noteProblem(model.name(), seconds, "it could not be validated");
    } else {
      trials.add(
          new Card.Trial(
              model.name(), held.ratio(), held.low(), held.high(), held.guarded(), seconds, null));
    }
  }

  private void noteProblem(String kind, double seconds, @Nullable String problem) {
    trials.add(new Card.Trial(kind, null, null, null, null, seconds, problem));
  }

  /** Without figures to go by, a forecast is the safest kind, since it mends its plan. */
  private static boolean isBetter(Model model, Model best) {
    Card.Validation one = model.card().validation();
    Card.Validation other = best.card().validation();
    if (one == null || other == null) {
      return other == null && !(model.parameters() instanceof PolicyParameters);
    }
    double gain = other.asRun().ratio() - one.asRun().ratio();
    // Of two that the scheme makes equal, the one that needs it less is the safer.
    return gain > MARGIN
        || (gain > -MARGIN
            && one.ratio() < other.ratio()
            && Ratios.differ(one.ratio(), other.ratio()));
  }
}
