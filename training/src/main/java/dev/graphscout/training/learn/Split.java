package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;

/**
 * Samples to fit on, and the last fifth, held out: measured samples mostly come in order of time.
 */
@Internal
public record Split(CostSamples training, CostSamples held) {
  private static final int MOST_HELD = 200;

  /** How many of so many items are held out; none of a single one. */
  public static int heldOf(int count) {
    return count < 2 ? 0 : Math.min(MOST_HELD, Math.max(1, count / 5));
  }

  public static Split of(CostSamples samples) {
    int kept = samples.count() - heldOf(samples.count());
    return new Split(
        Samples.select(samples, kept, k -> k),
        Samples.select(samples, samples.count() - kept, k -> kept + k));
  }
}
