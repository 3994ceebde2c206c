package dev.graphscout.training.learn;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What every learner is told.
 *
 * @param source how the card names the data
 * @param start the label from which runs begin; null for the first vertex
 * @param etaMax a true bound on the error, or NaN to estimate one
 * @param hindsight whether to compute the figures that need a perfect tour
 */
@Internal
public record Settings(
    String source,
    @Nullable String start,
    long seed,
    int threads,
    double delta,
    double etaMax,
    Consumer<String> progress,
    boolean hindsight) {
  public static Settings defaults() {
    return new Settings(
        "samples", null, Seeds.DEFAULT, Parallel.cores(), 0.05, Double.NaN, line -> {}, true);
  }

  public Settings with(@Nullable String label, long newSeed, int newThreads) {
    InputException.require(newThreads > 0, "the number of threads must be at least 1");
    return new Settings(source, label, newSeed, newThreads, delta, etaMax, progress, hindsight);
  }

  public int startIn(Labels labels) {
    return Explorer.startOf(labels, start);
  }
}
