package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.distribution.ShiftedSamples;
import dev.graphscout.training.learn.HoldOut;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One entry under {@code samples}: what is tested on, and what is learned from. */
final class SamplesEntry {
  private static final int MOST_SETS = 10_000;

  private final Config entry;
  private final ConfigContext context;
  private final String name;
  private final int seed;
  private final List<Integer> sizes;

  private SamplesEntry(Config entry, ConfigContext context) {
    this.entry =
        entry.allow(
            "name train test distribution seed sizes repeats test-distribution shifts "
                + NamedGraph.READING);
    this.context = context;
    name = Source.nameIn(entry, "samples");
    seed = entry.integer("seed", 0, Integer.MAX_VALUE, (int) Seeds.DEFAULT);
    sizes =
        entry.list("sizes").stream()
            .map(size -> size.integer(1, Integer.MAX_VALUE))
            .sorted()
            .distinct()
            .toList();
    if (entry.has("shifts")
        && (entry.list("shifts").isEmpty() || !entry.has("test-distribution"))) {
      throw entry.error("'shifts' must list shares from 0 to 1, and needs a 'test-distribution'");
    }
    if (sizes.isEmpty() && (entry.has("sizes") || entry.has("repeats"))) {
      throw entry.error("'sizes' must list the numbers of samples to train on, such as [1, 4, 16]");
    }
  }

  /** The datasets of an entry; {@code splitDays} keeps test draws off the training days. */
  static List<Dataset> read(Config entry, ConfigContext context, boolean splitDays) {
    SamplesEntry reader = new SamplesEntry(entry, context);
    return entry.has("distribution") ? reader.drawn(splitDays) : reader.measured();
  }

  private List<Dataset> drawn(boolean splitDays) {
    Distribution whole = distribution(entry.get("distribution"));
    Stream.of(NamedGraph.READING.split(" "))
        .filter(key -> !key.equals("directed") && !key.equals("shuffle"))
        .forEach(key -> ignore(key, "a distribution has its own reading options"));
    int tests = entry.get("test").integer(1, 1_000_000);
    boolean trains = entry.has("train") || !sizes.isEmpty();
    // Days that the models learn from must not come back in the test.
    Optional<Split> days =
        whole
            .days()
            .filter(all -> splitDays)
            .map(all -> trains && all.count() > 1 ? Split.of(all) : new Split(all, all));
    long testSeed = Seeds.derive(seed, -2);
    CostSamples test =
        days.map(parts -> whole.replay(parts.held(), tests, testSeed))
            .orElseGet(() -> whole.draw(tests, testSeed));
    if (!trains) {
      return datasets(test, List.of(), null);
    }
    Distribution taught = days.map(parts -> whole.over(parts.training())).orElse(whole);
    if (sizes.isEmpty()) {
      int count = entry.get("train").integer(1, Integer.MAX_VALUE);
      return datasets(
          test,
          List.of(new TrainingSet(name, taught.draw(count, seed), 0)),
          taught.days().orElse(null));
    }
    ignore("train", "each of the sizes is drawn afresh");
    return datasets(test, sized(taught::draw), taught.days().orElse(null));
  }

  private void ignore(String key, String reason) {
    entry
        .find(key)
        .map(value -> value.error("'" + key + "' is ignored, since " + reason))
        .ifPresent(problem -> context.notes().accept("warning: " + problem.getMessage()));
  }

  private List<Dataset> measured() {
    CostSamples test = context.samples(entry, entry.get("test"));
    if (!entry.has("train") && sizes.isEmpty()) {
      return datasets(test, List.of(), null);
    }
    CostSamples all = context.samples(entry, entry.get("train"));
    return datasets(
        test,
        sizes.isEmpty()
            ? List.of(new TrainingSet(name, all, 0))
            : sized((size, own) -> subset(all, size, own)),
        all);
  }

  /** Random samples in their order of time, whose gaps owe nothing to the others. */
  private CostSamples subset(CostSamples all, int size, long own) {
    if (size > all.count()) {
      throw entry
          .get("sizes")
          .error("a size is " + size + ", but 'train' has only " + all.count() + " samples");
    }
    int[] chosen = Arrays.copyOf(Seeds.permutation(all.count(), Seeds.stream(own, 0)), size);
    Arrays.sort(chosen);
    return Split.first(Samples.select(all, size, k -> chosen[k]), size);
  }

  /** Each set depends only on the entry's seed, its size and its repeat. */
  private List<TrainingSet> sized(BiFunction<Integer, Long, CostSamples> samples) {
    int repeats = entry.integer("repeats", 1, Math.max(1, MOST_SETS / sizes.size()), 1);
    List<TrainingSet> sets = new ArrayList<>();
    for (int size : sizes) {
      for (int repeat = 1; repeat <= repeats; repeat++) {
        long own = Seeds.derive(Seeds.derive(Seeds.derive(seed, -3), size), repeat);
        sets.add(new TrainingSet(name, samples.apply(size, own), repeat));
      }
    }
    return sets;
  }

  private Distribution distribution(Config value) {
    return Distribution.of(context.inputs().inlineOrFile(value), context.within(entry));
  }

  /** A dataset for each shift. {@code learned} are the measured days that the models have seen. */
  private List<Dataset> datasets(
      CostSamples test, List<TrainingSet> training, @Nullable CostSamples learned) {
    if (!entry.has("test-distribution")) {
      return List.of(Dataset.of(name, null, test, training));
    }
    Config value = entry.get("test-distribution");
    Distribution other = distribution(value);
    long own = Seeds.derive(seed, -5);
    CostSamples draws =
        other
            .days()
            .map(
                days -> other.replay(value.checked(() -> unseen(days, learned)), test.count(), own))
            .orElseGet(() -> other.draw(test.count(), own));
    DoubleStream shifts =
        entry.has("shifts")
            ? entry.list("shifts").stream().mapToDouble(shift -> Math.abs(shift.number(0, 1)))
            : DoubleStream.of(1);
    return shifts
        .sorted()
        .distinct()
        .mapToObj(
            shift ->
                Dataset.of(
                    name,
                    shift,
                    value.checked(() -> ShiftedSamples.of(test, draws, shift)),
                    training))
        .toList();
  }

  private static CostSamples unseen(CostSamples days, @Nullable CostSamples learned) {
    if (learned == null) {
      return days;
    }
    CostSamples unseen = HoldOut.unseen(days, learned);
    InputException.require(
        unseen.count() > 0,
        "the models are trained on all the days of this distribution; give it others");
    return unseen;
  }
}
