package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;

/**
 * Samples to fit on, and the last fifth, held out: measured samples mostly come in order of time.
 * The gaps of both parts are filled from the first alone.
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
    CostSamples training = first(samples, kept);
    return new Split(
        training,
        Samples.filledFrom(
            training, Samples.select(samples, samples.count() - kept, k -> kept + k)));
  }

  /** The first samples, which owe nothing to the later ones. */
  public static CostSamples first(CostSamples samples, int count) {
    CostSamples some = Samples.select(samples, count, k -> k);
    return Samples.filledFrom(some, some);
  }
}
