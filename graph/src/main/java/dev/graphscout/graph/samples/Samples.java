package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Topology;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Ways to make and summarise {@link CostSamples}. */
@Internal
public final class Samples {
  private static final int MEDIAN_SAMPLES = 255;

  private Samples() {}

  private record View(
      Topology topology, int count, IntFunction<double[]> rows, IntFunction<String> names)
      implements CostSamples {
    @Override
    public double[] costs(int k) {
      return rows.apply(Objects.checkIndex(k, count));
    }

    @Override
    public String name(int k) {
      return names.apply(k);
    }
  }

  /** Samples computed on demand. */
  public static CostSamples of(Topology topology, int count, IntFunction<double[]> costs) {
    return new View(topology, count, costs, k -> "s" + (k + 1));
  }

  /** The samples at {@code index(0)} to {@code index(count - 1)}. */
  public static CostSamples select(CostSamples all, int count, IntUnaryOperator index) {
    return new View(
        all.topology(),
        count,
        k -> all.costs(index.applyAsInt(k)),
        k -> all.name(index.applyAsInt(k)));
  }

  /** At most {@code limit} samples, evenly spread. */
  public static CostSamples spread(CostSamples all, int limit) {
    return all.count() <= limit
        ? all
        : select(all, limit, k -> (int) ((long) k * all.count() / limit));
  }

  /** Each edge's cost summed over the samples, in constant memory. */
  public static double[] sums(CostSamples samples) {
    double[] sums = new double[samples.topology().edgeCount()];
    for (int k = 0; k < samples.count(); k++) {
      double[] costs = samples.costs(k);
      for (int edge = 0; edge < sums.length; edge++) {
        sums[edge] += costs[edge];
      }
    }
    return sums;
  }

  public static double[] means(CostSamples samples) {
    return Arrays.stream(sums(samples))
        .map(sum -> Math.min(Limits.COST, sum / samples.count()))
        .toArray();
  }

  /** Each edge's median, over an even spread of the samples if there are many. */
  public static double[] medians(CostSamples all) {
    CostSamples samples = spread(all, MEDIAN_SAMPLES);
    List<double[]> rows = IntStream.range(0, samples.count()).mapToObj(samples::costs).toList();
    return IntStream.range(0, all.topology().edgeCount())
        .mapToDouble(
            edge -> rows.stream().mapToDouble(row -> row[edge]).sorted().toArray()[rows.size() / 2])
        .toArray();
  }
}
