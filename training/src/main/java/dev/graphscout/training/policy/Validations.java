package dev.graphscout.training.policy;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.Episodes;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The runs by which a policy is chosen and judged, as many as its budget affords. */
record Validations(Settings settings, Budget budget) {
  // Validation walks about so many steps: at most in all, and for each step of the training.
  private static final int VALIDATION_STEPS = 150_000;
  private static final long VALIDATION_STEPS_PER_STEP = 50;
  private static final int EDGES_PER_STEP = 30;
  private static final int MOST_REPEATS = 100;
  private static final int MOST_STARTS = 30;
  private static final int FEWEST_COSTED = 50;

  /** The samples whose mean cost is put on the card. */
  CostSamples costed(CostSamples samples) {
    int n = samples.topology().vertexCount();
    return Samples.spread(
        samples,
        budget.time() == null
            ? Math.max(FEWEST_COSTED, VALIDATION_STEPS / n)
            : Math.max(1, steps() / n));
  }

  /** Says so if the time left fewer samples for that mean than it has otherwise. */
  static Stream<String> caveatOf(int costed, int all) {
    return costed < Math.min(all, FEWEST_COSTED)
        ? Stream.of("the empirical cost rests on only " + costed + " of the samples")
        : Stream.empty();
  }

  /** All of some graphs or, under a time, as many of the first as can be explored once. */
  List<Graph> affordable(List<Graph> graphs) {
    long count = graphs.size() * (long) steps() / work(graphs);
    return budget.time() == null ? graphs : graphs.stream().limit(Math.max(1, count)).toList();
  }

  /** The card's runs, each graph from several starts; null without graphs. */
  @Nullable Testbed on(List<Graph> unseen) {
    if (unseen.isEmpty()) {
      return null;
    }
    int starts = Math.min(MOST_STARTS, repeats(unseen));
    return Testbed.of(unseen, settings.start(), starts, settings.seed(), settings.threads())
        .reporting(settings.progress())
        .hindsight(settings.hindsight());
  }

  /** Many variations of the graphs, each from a random start. */
  Testbed varied(List<Graph> all, Episodes episodes) {
    List<Graph> graphs = affordable(all);
    long seed = settings.seed();
    int count = graphs.size() * repeats(graphs);
    IntFunction<Graph> variation = k -> episodes.variation(graphs, k, seed);
    List<Case> cases =
        IntStream.range(0, count)
            .mapToObj(
                k -> new Case(k, Seeds.stream(seed, k).nextInt(variation.apply(k).vertexCount())))
            .toList();
    return new Testbed(Instances.of(count, variation), cases, seed, settings.threads());
  }

  /** How often a validation can afford to explore each of these graphs. */
  private int repeats(List<Graph> graphs) {
    return (int) Math.max(1, Math.min(MOST_REPEATS, steps() / work(graphs)));
  }

  private static long work(List<Graph> graphs) {
    return graphs.stream()
        .mapToLong(graph -> graph.vertexCount() + graph.edgeCount() / EDGES_PER_STEP)
        .sum();
  }

  private int steps() {
    return (int) Math.min(VALIDATION_STEPS, VALIDATION_STEPS_PER_STEP * budget.likelySteps());
  }
}
