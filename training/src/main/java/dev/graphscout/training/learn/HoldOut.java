package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.distribution.Draws;
import dev.graphscout.training.evaluate.Testbed;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Samples split for validation.
 *
 * @param unseen the validation samples that a figure may rest on; none if it would mislead
 * @param caveats what the card must say of that
 */
@Internal
public record HoldOut(
    CostSamples training, CostSamples held, CostSamples unseen, List<String> caveats) {
  private static final double MOST_FILLED = 0.2;

  public static HoldOut of(CostSamples samples) {
    Split split = Draws.split(samples);
    CostSamples held = split.held();
    CostSamples source = Draws.daysOf(split.training()).orElse(split.training());
    CostSamples unseen = unseen(held, source);
    List<String> caveats = new ArrayList<>();
    if (unseen.count() < held.count()) {
      caveats.add(
          (held.count() - unseen.count())
              + " of the "
              + held.count()
              + " validation samples repeat a training sample, and validate nothing");
    }
    Optional<CostSamples> averaged = Draws.averagedOf(samples);
    averaged.map(Draws::caveat).ifPresent(caveats::add);
    double filled = Samples.filledShare(averaged.orElse(unseen));
    if (filled > MOST_FILLED) {
      caveats.add(
          "there is no validation figure, because "
              + Figures.share(filled)
              + (averaged.isPresent() ? " of those costs" : " of the validation costs")
              + " are filled in, not measured");
      unseen = Samples.select(held, 0, k -> k);
    }
    return new HoldOut(split.training(), held, unseen, caveats);
  }

  /** The samples that validate, if there are any. */
  public Optional<Testbed> testbed(Settings settings) {
    if (unseen.count() == 0) {
      return Optional.empty();
    }
    settings
        .progress()
        .accept("validating on " + Figures.count(unseen.count()) + " of the samples");
    return Optional.of(
        Testbed.of(
                unseen,
                settings.startIn(unseen.topology().labels()),
                settings.seed(),
                settings.threads())
            .reporting(settings.progress())
            .hindsight(settings.hindsight()));
  }

  /** Those of some samples that repeat none of the seen ones. */
  public static CostSamples unseen(CostSamples samples, CostSamples seen) {
    LongSet origins =
        LongOpenHashSet.toSet(IntStream.range(0, seen.count()).mapToLong(seen::origin));
    int[] fresh =
        IntStream.range(0, samples.count())
            .filter(k -> !origins.contains(samples.origin(k)))
            .toArray();
    return Samples.select(samples, fresh.length, k -> fresh[k]);
  }

  /** The last fifth of some graphs, without those that repeat an earlier one. */
  public static List<Graph> unseen(List<Graph> graphs) {
    int kept = graphs.size() - Split.heldOf(graphs.size());
    Set<Long> seen = graphs.stream().limit(kept).map(ContentHash::of).collect(Collectors.toSet());
    return graphs.stream()
        .skip(kept)
        .filter(graph -> !seen.contains(ContentHash.of(graph)))
        .toList();
  }
}
