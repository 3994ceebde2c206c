package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.InputException;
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
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The training loop: imitation first, then improvement on rollouts, keeping the best checkpoint.
 */
public final class Trainer {
  private static final double LATER_BONUS = 0.003;
  private static final int VALIDATIONS = 10;
  private static final long CHECKPOINT_NANOS = 2_000_000_000L;

  private final Settings settings;
  private final Budget budget;
  private final Episodes episodes;
  private final PolicyParameters teacher;
  private final ToDoubleFunction<Network> validation;
  private final GraphNet net;
  private final int imitationSteps;
  private Network best;
  private double bestRatio = Double.MAX_VALUE;
  private int step;
  private double seconds;

  /**
   * Prepares a run.
   *
   * @param first a network to go on from, so that no teacher is imitated
   * @param validation gives a network's cost ÷ NN's on held-out data
   */
  public Trainer(
      Settings settings,
      Budget budget,
      Episodes episodes,
      @Nullable Network first,
      ToDoubleFunction<Network> validation) {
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
    if (bestRatio == Double.MAX_VALUE) {
      validate();
    }
    return best;
  }

  private void runRounds(ShardedGradients gradients, @Nullable Path file, String job) {
    Progress progress = Progress.lines("training", settings.progress());
    double resumed = budget.used(step, seconds);
    long savedAt = System.nanoTime();
    for (double before; (before = budget.used(step, seconds)) < 1; ) {
      long began = System.nanoTime();
      round(gradients, before);
      seconds += (System.nanoTime() - began) / 1e9;
      progress.at((budget.used(step, seconds) - resumed) / (1 - resumed));
      boolean due = (int) (budget.used(step, seconds) * VALIDATIONS) > (int) (before * VALIDATIONS);
      if (due) {
        began = System.nanoTime();
        validate();
        seconds += (System.nanoTime() - began) / 1e9;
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
    best = saved.best();
    bestRatio = saved.bestRatio();
    settings.progress().accept("resuming at " + saved.place());
  }

  /** Plays fresh runs and learns from their decisions. Only the seed and the step decide which. */
  private void round(ShardedGradients gradients, double used) {
    Episodes.Design design = episodes.design();
    boolean imitating = step < imitationSteps;
    long seed = Seeds.derive(settings.seed(), step);
    List<? extends Example> decisions =
        episodes.round(teacher.with(imitating ? null : net.export()), seed, settings.threads());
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
    for (int from = 0; from < shuffled.length && step < budget.steps(); from += design.batch()) {
      List<Example> batch =
          Arrays.stream(shuffled, from, Math.min(shuffled.length, from + design.batch()))
              .<Example>mapToObj(decisions::get)
              .toList();
      gradients.learn(batch, imitating, step++, design.rate() * Math.max(0.02, 1 - used));
    }
  }

  private void validate() {
    Network network = net.export();
    double ratio = validation.applyAsDouble(network);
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
                100 * Math.min(1, budget.used(step, seconds)),
                seconds,
                ratio,
                bestRatio));
  }
}
