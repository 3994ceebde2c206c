package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Ways to make and summarise {@link CostSamples}. */
@Internal
public final class Samples {
  private static final int MEDIAN_SAMPLES = 255;

  private Samples() {}

  private record Computed(Topology topology, int count, IntFunction<double[]> rows)
      implements CostSamples {
    @Override
    public double[] costs(int k) {
      return rows.apply(Objects.checkIndex(k, count));
    }
  }

  /** Some of another set's samples, with their names, gaps and origins, but perhaps other costs. */
  private record View(
      CostSamples all,
      Topology topology,
      int count,
      IntUnaryOperator index,
      IntFunction<double[]> rows)
      implements CostSamples {
    @Override
    public double[] costs(int k) {
      return rows.apply(index.applyAsInt(Objects.checkIndex(k, count)));
    }

    @Override
    public String name(int k) {
      return all.name(index.applyAsInt(k));
    }

    @Override
    public SampleKey key(int k) {
      return all.key(index.applyAsInt(k));
    }

    @Override
    public BitSet gaps(int k) {
      return all.gaps(index.applyAsInt(k));
    }

    @Override
    public long origin(int k) {
      return all.origin(index.applyAsInt(k));
    }

    @Override
    public Optional<String> reading() {
      return all.reading();
    }
  }

  /** For each edge, the sum and the number of its costs that are neither closed nor skipped. */
  private record OpenCosts(double[] sums, int[] counts) {
    static OpenCosts of(CostSamples samples, IntFunction<BitSet> skipped) {
      double[] sums = new double[samples.topology().edgeCount()];
      int[] counts = new int[sums.length];
      for (int k = 0; k < samples.count(); k++) {
        double[] costs = samples.costs(k);
        BitSet gaps = skipped.apply(k);
        for (int edge = 0; edge < sums.length; edge++) {
          if (costs[edge] != Closures.CLOSED && !gaps.get(edge)) {
            sums[edge] += costs[edge];
            counts[edge]++;
          }
        }
      }
      return new OpenCosts(sums, counts);
    }

    double mean(int edge, double otherwise) {
      return Math.min(Limits.COST, counts[edge] == 0 ? otherwise : sums[edge] / counts[edge]);
    }
  }

  /** Samples computed on demand. */
  public static CostSamples of(Topology topology, int count, IntFunction<double[]> costs) {
    return new Computed(topology, count, costs);
  }

  /** The samples at {@code index(0)} to {@code index(count - 1)}. */
  public static CostSamples select(CostSamples all, int count, IntUnaryOperator index) {
    return new View(all, all.topology(), count, index, all::costs);
  }

  /** The same samples on a topology whose edges have the same numbers. */
  static CostSamples on(Topology topology, CostSamples all) {
    return new View(all, topology, all.count(), k -> k, all::costs);
  }

  /**
   * The samples with their gaps filled from {@code source} alone. An edge that this never found
   * open takes the mean of all that it did.
   */
  static CostSamples filledFrom(CostSamples source, CostSamples samples) {
    if (filledShare(samples) == 0) {
      return samples;
    }
    OpenCosts open = OpenCosts.of(source, source::gaps);
    double overall =
        Arrays.stream(open.sums).sum()
            / Math.max(1, Arrays.stream(open.counts).asLongStream().sum());
    IntFunction<double[]> filled =
        k -> {
          double[] costs = samples.costs(k);
          samples.gaps(k).stream().forEach(edge -> costs[edge] = open.mean(edge, overall));
          return costs;
        };
    return new View(samples, samples.topology(), samples.count(), k -> k, filled);
  }

  /** The share of all costs that were filled in. */
  public static double filledShare(CostSamples samples) {
    double filled =
        IntStream.range(0, samples.count()).mapToLong(k -> samples.gaps(k).cardinality()).sum();
    return filled == 0 ? 0 : filled / samples.count() / samples.topology().edgeCount();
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

  /** Each edge's mean cost when open. One that never was takes the mean of the others. */
  public static double[] means(CostSamples samples) {
    OpenCosts open = OpenCosts.of(samples, k -> new BitSet());
    double[] means = new double[open.sums.length];
    Arrays.setAll(means, edge -> open.mean(edge, Double.NaN));
    return completed(means);
  }

  private static double[] completed(double[] costs) {
    double usual =
        Math.min(Limits.COST, Arrays.stream(costs).filter(Double::isFinite).average().orElse(1));
    return Arrays.stream(costs).map(cost -> Double.isFinite(cost) ? cost : usual).toArray();
  }

  /** The graph of all edges at their mean costs. */
  public static SparseGraph meanGraph(CostSamples samples) {
    return samples.topology().withCosts(means(samples));
  }

  /** Each edge's median when open, over an even spread of the samples if there are many. */
  public static double[] medians(CostSamples all) {
    CostSamples samples = spread(all, MEDIAN_SAMPLES);
    List<double[]> rows = IntStream.range(0, samples.count()).mapToObj(samples::costs).toList();
    return completed(
        IntStream.range(0, all.topology().edgeCount())
            .mapToObj(
                edge ->
                    rows.stream()
                        .mapToDouble(row -> row[edge])
                        .filter(Double::isFinite)
                        .sorted()
                        .toArray())
            .mapToDouble(open -> open.length == 0 ? Double.NaN : open[open.length / 2])
            .toArray());
  }
}
