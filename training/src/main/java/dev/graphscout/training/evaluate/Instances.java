package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Graphs on which methods are compared: separate ones, or the samples of one graph.
 *
 * @param samples what the graphs are the samples of, if they are
 */
public record Instances(int count, IntFunction<Graph> graphs, @Nullable CostSamples samples) {
  public static Instances of(List<Graph> graphs) {
    return new Instances(graphs.size(), graphs::get, null);
  }

  public static Instances of(CostSamples samples) {
    return new Instances(samples.count(), samples::graph, samples);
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

  /** The instances that differ in their vertices or edges. */
  public Stream<Graph> distinct() {
    return IntStream.range(0, samples == null ? count : 1).mapToObj(graphs);
  }
}
