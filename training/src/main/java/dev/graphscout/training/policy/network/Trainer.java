package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.learn.Settings;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The training loop: imitation first, then improvement on rollouts, keeping the best checkpoint.
 */
public final class Trainer {
  private static final double LATER_BONUS = 0.003;
  private static final int VALIDATIONS = 10;
  // Of a time, the most that choosing among the networks may take.
  private static final double VALIDATION_SHARE = 0.2;
  // Of the time that is left for training, the most that one round's runs should take.
  private static final double RUNS_SHARE = 0.25;
  private static final long CHECKPOINT_NANOS = 2_000_000_000L;

  private final Settings settings;
  private final Budget budget;
  private final Episodes episodes;
  private final PolicyParameters teacher;
  private final ToDoubleFunction<Network> validation;
  private final Deadline deadline;
  private final DoubleSupplier secondsLeft;
  private final GraphNet net;
  private final int imitationSteps;
  private Network best;
  private double bestRatio = Double.MAX_VALUE;
  private int step;
  private double seconds;
  private double secondsBefore;
  // What all validations have taken, and what the last validation and the last round took.
  private double validating;
  private double lastValidation;
  private double lastRound;

  /**
   * Prepares a run.
   *
   * @param first a network to go on from, so that no teacher is imitated
   * @param validation gives a network's cost ÷ NN's in validation
   * @param secondsLeft gives the part of the time to the deadline that the training may take
   */
  public Trainer(
      Settings settings,
      Budget budget,
      Episodes episodes,
      @Nullable Network first,
      ToDoubleFunction<Network> validation,
      Deadline deadline,
      DoubleSupplier secondsLeft) {
    this.deadline = deadline;
    this.secondsLeft = secondsLeft;
    this.settings = settings;
    this.budget = budget;
    this.episodes = episodes;
    teacher = episodes.teacher();
    this.validation = validation;
    net = new GraphNet(episodes.design(), settings.seed());
    if (first != null) {
      net.beginWith(first);
    }
    imitationSteps =
        first == null ? Math.min(episodes.design().imitationSteps(), budget.steps() / 2) : 0;
    best = net.export();
  }

  public int steps() {
    return step;
  }

  /** Trains to the end of the budget, from the checkpoint if there is one. */
  public Network train(@Nullable Path file, String job) {
    if (file != null) {
      Checkpoint.read(file, job, budget).ifPresent(saved -> resume(saved, file));
    }
    try (ShardedGradients gradients =
        new ShardedGradients(net, episodes.design(), settings.threads())) {
      runRounds(gradients, file, job);
    }
    if (bestRatio == Double.MAX_VALUE && validating == 0) {
      validate();
    }
    return best;
  }

  private void runRounds(ShardedGradients gradients, @Nullable Path file, String job) {
    Progress progress = Progress.lines("training", settings.progress());
    double resumed = used();
    long savedAt = System.nanoTime();
    int validations = (int) (resumed * VALIDATIONS);
    for (double used = resumed; used < 1; ) {
      double began = deadline.secondsUsed();
      round(gradients, used);
      lastRound = deadline.secondsUsed() - began;
      seconds += lastRound;
      used = used();
      progress.at((used - resumed) / (1 - resumed));
      boolean affordable =
          budget.time() == null || validating - lastValidation <= VALIDATION_SHARE * seconds;
      boolean due = used >= 1 || (affordable && (int) (used * VALIDATIONS) > validations);
      if (due) {
        validations = (int) (used * VALIDATIONS);
        validate();
        // It has shown anew how long the last steps will take.
        used = used();
      }
      if (file != null && (due || System.nanoTime() - savedAt > CHECKPOINT_NANOS)) {
        new Checkpoint(
                StoredFormat.CHECKPOINT.id(),
                StoredFormat.CHECKPOINT.version(),
                job,
                budget.options(),
                step,
                seconds,
                net.weights(),
                net.momentum(),
                best,
                bestRatio)
            .write(file);
        savedAt = System.nanoTime();
      }
    }
  }

  /** The share of the budget that has been used. The last validation is still to come. */
  private double used() {
    double left = secondsLeft.getAsDouble() - secondsBefore - lastValidation - lastRound / 2;
    return Math.max((double) step / budget.steps(), left > 0 ? seconds / (seconds + left) : 1);
  }

  private void resume(Checkpoint saved, Path file) {

    if (saved.weights().length != net.weights().length
        || saved.momentum().length != 2 * saved.weights().length
        || saved.step() < 0) {
      throw InputException.in(file, "the checkpoint is damaged; delete it to start afresh");
    }
    teacher.check(saved.best());
    net.restore(saved.weights(), saved.momentum());
    step = saved.step();
    seconds = saved.seconds();
    secondsBefore = seconds;
    best = saved.best();
    bestRatio = saved.bestRatio();
    settings.progress().accept("resuming at " + saved.place());
  }

  /** Plays fresh runs and learns from their decisions. Only the seed and the step decide which. */
  private void round(ShardedGradients gradients, double used) {
    Episodes.Design design = episodes.design();
    boolean imitating = step < imitationSteps;
    long seed = Seeds.derive(settings.seed(), step);
    PolicyParameters policy = teacher.with(imitating ? null : net.export());
    double end = deadline.secondsUsed() + RUNS_SHARE * secondsLeft.getAsDouble();
    List<? extends Example> decisions =
        deadline
            .<List<? extends Example>>within(
                Math.max(0, secondsLeft.getAsDouble() / deadline.secondsLeft()),
                () ->
                    episodes.round(
                        policy, seed, settings.threads(), () -> deadline.secondsUsed() > end))
            .orElse(List.of());
    if (secondsLeft.getAsDouble() <= 0) {
      return;
    }
    int[] shuffled =
        IntStream.range(0, imitating ? 1 : design.passes())
            .flatMap(
                pass ->
                    Arrays.stream(
                        Seeds.permutation(decisions.size(), Seeds.stream(seed, -1 - pass))))
            .toArray();
    if (decisions.isEmpty()) {
      step = (int) Math.min(budget.steps(), step + 100L);
    }
    for (int from = 0;
        from < shuffled.length && step < budget.steps() && secondsLeft.getAsDouble() > 0;
        from += design.batch()) {
      List<Example> batch =
          Arrays.stream(shuffled, from, Math.min(shuffled.length, from + design.batch()))
              .<Example>mapToObj(decisions::get)
              .toList();
      gradients.learn(batch, imitating, step++, design.rate() * Math.max(0.02, 1 - used));
    }
  }

  private void validate() {
    Network network = net.export();
    double began = deadline.secondsUsed();
    double ratio = validation.applyAsDouble(network);
    lastValidation = deadline.secondsUsed() - began;
    validating += lastValidation;
    seconds += lastValidation;
    if (Double.isInfinite(ratio)) {
      // Time ran out. Without any figure, the latest network is the best guess.
      best = bestRatio == Double.MAX_VALUE ? network : best;
      return;
    }
    // Validation is noisy, so a network that has learned for longer wins unless it is clearly
    // worse.
    if (ratio <= bestRatio + LATER_BONUS) {
      best = network;
    }
    bestRatio = Math.min(bestRatio, ratio);
    settings
        .progress()
        .accept(
            String.format(
                Locale.ROOT,
                "step %,d (%.0f%%, %.0f s): validation %.4f x NN, best %.4f",
                step,
                100 * Math.min(1, used()),
                seconds,
                ratio,
                bestRatio));
  }
}
