package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.text.Figures;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Samples of a distribution, drawn when asked for. */
@Internal
public record Draws(Distribution distribution, int count, long seed) implements CostSamples {
  /** The measured samples that some samples rest on, if they are drawn from such. */
  public static Optional<CostSamples> daysOf(CostSamples samples) {
    return samples instanceof Draws draws ? draws.distribution.days() : Optional.empty();
  }

  /** The measured samples around whose mean some samples are drawn, if they are. */
  public static Optional<CostSamples> averagedOf(@Nullable CostSamples samples) {
    return samples instanceof Draws draws ? draws.distribution.averaged() : Optional.empty();
  }

  /** What a reader must know of draws around the mean of these samples. */
  public static String caveat(CostSamples averaged) {
    double filled = Samples.filledShare(averaged);
    return "the samples are made-up noise around the mean of "
        + Figures.count(averaged.count())
        + " measured ones"
        + (filled > 0 ? " (" + Figures.share(filled) + " filled in)" : "")
        + (Closures.occur(averaged) ? ", with every edge open that ever was" : "")
        + ", so the figures hold for that noise and not for real days";
  }

  /** Holds samples out. Where they are drawn from measured days, it holds days out. */
  public static Split split(CostSamples samples) {
    if (!(samples instanceof Draws draws) || daysOf(samples).isEmpty()) {
      return Split.of(samples);
    }
    Split days = Split.of(daysOf(samples).orElseThrow());
    int heldDays = days.held().count();
    int held = Split.heldOf(draws.count);
    if (heldDays == 0 || held == 0) {
      return new Split(samples, Samples.select(samples, 0, k -> k));
    }
    return new Split(
        draws.distribution.over(days.training()).draw(draws.count - held, draws.seed),
        draws.distribution.replay(
            days.held(), heldDays * Math.max(1, held / heldDays), Seeds.derive(draws.seed, -4)));
  }

  @Override
  public Topology topology() {
    return distribution.topology();
  }

  @Override
  public double[] costs(int k) {
    return distribution.sample(Seeds.stream(seed, Objects.checkIndex(k, count)));
  }

  /** Draws are independent, even equal ones, unless they all come from the same measured days. */
  @Override
  public long origin(int k) {
    return distribution.days().map(days -> days.origin(0)).orElseGet(() -> Seeds.derive(seed, k));
  }
}
