package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Samples;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Graphs on which methods are compared: separate ones, or the samples of one graph. Thread-safe.
 */
public final class Instances {
  private final int count;
  private final IntFunction<Graph> graphs;
  private final @Nullable CostSamples samples;
  private long @Nullable [] origins;

  private Instances(int count, IntFunction<Graph> graphs, @Nullable CostSamples samples) {
    this.count = count;
    this.graphs = graphs;
    this.samples = samples;
  }

  public static Instances of(List<Graph> graphs) {
    return of(graphs.size(), graphs::get);
  }

  /** Graphs that are made on demand. */
  public static Instances of(int count, IntFunction<Graph> graphs) {
    return new Instances(count, graphs, null);
  }

  public static Instances of(CostSamples samples) {
    return new Instances(samples.count(), samples::graph, samples);
  }

  public int count() {
    return count;
  }

  /** What the graphs are the samples of, if they are. */
  public @Nullable CostSamples samples() {
    return samples;
  }

  /** What each instance comes from: its content, or the measured day that it was drawn from. */
  synchronized long[] origins() {
    if (origins == null) {
      origins =
          IntStream.range(0, count)
              .mapToLong(k -> samples == null ? ContentHash.of(graph(k)) : samples.origin(k))
              .toArray();
    }
    return origins;
  }

  /** How many of the instances are independent evidence. */
  public int independent() {
    return Interval.count(origins());
  }

  /**
   * The cases' groups, for an {@link Interval}. Runs on one origin are one piece of evidence,
   * except that a single graph can only be compared with itself, start by start.
   */
  public long[] groups(Collection<Case> cases) {
    long[] origin = origins();
    boolean byStart = samples == null && independent() == 1;
    return cases.stream().mapToLong(on -> byStart ? on.start() : origin[on.instance()]).toArray();
  }

  /**
   * Up to {@code count} different starts: the given one, vertex 0, and then others in a random
   * order. That depends on the graph's size alone, so that every seed meets the same cases.
   */
  public static int[] starts(int vertices, int first, int count) {
    if (count == 1) {
      return new int[] {first};
    }
    IntStream others =
        Arrays.stream(Seeds.permutation(vertices - 1, Seeds.stream(Seeds.DEFAULT, 0)))
            .map(v -> v + 1);
    return IntStream.concat(IntStream.of(first, 0), others).distinct().limit(count).toArray();
  }

  /** Every instance from each of its starts. */
  public List<Case> cases(Function<Labels, int[]> starts) {
    return IntStream.range(0, count)
        .boxed()
        .flatMap(k -> Arrays.stream(starts.apply(labels(k))).mapToObj(start -> new Case(k, start)))
        .toList();
  }

  public Labels labels(int instance) {
    return samples == null ? graph(instance).labels() : samples.topology().labels();
  }

  public Graph graph(int instance) {
    return graphs.apply(instance);
  }

  /** What can be reached of an instance from a start. */
  public Reachable reachable(Case on) {
    return samples == null
        ? new Reachable(graph(on.instance()), on.start(), 0)
        : Reachable.of(samples, on.instance(), on.start());
  }

  /** The graphs that a model must fit: each instance, or all that the samples share. */
  public Stream<Graph> distinct() {
    return samples == null
        ? IntStream.range(0, count).mapToObj(graphs)
        : Stream.of(samples.topology().withCosts(new double[samples.topology().edgeCount()]));
  }

  public boolean hasDirected() {
    return samples == null
        ? distinct().anyMatch(Graph::isDirected)
        : samples.topology().isDirected();
  }

  /** The share of the costs that were filled in. */
  public double filledShare() {
    return samples == null ? 0 : Samples.filledShare(samples);
  }
}
