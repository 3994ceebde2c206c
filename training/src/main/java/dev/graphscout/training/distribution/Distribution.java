package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A distribution of the costs of one graph, as a YAML file describes it. The file names a {@code
 * graph} or measured {@code samples} as its base, and under {@code costs} the random changes that
 * are applied to it in turn.
 *
 * <pre>{@code
 * // noisy.yaml:
 * //   graph: town.graphml
 * //   costs: {kind: lognormal, sigma: 0.3}
 * Distribution noisy = Distribution.read(Path.of("noisy.yaml"), System.err::println);
 * Model tour = TourLearner.defaults().learn(noisy.draw(100, 1));
 * }</pre>
 *
 * <p>A distribution is immutable and thread-safe.
 */
public final class Distribution {
  private final SparseGraph base;
  private final List<Config> costs;
  private final Stage stages;
  private final int[] neverOpen;
  private final @Nullable CostSamples measured;
  private final @Nullable CostSamples days;

  private Distribution(
      SparseGraph base,
      @Nullable CostSamples measured,
      List<Config> costs,
      boolean replay,
      Consumer<String> notes) {
    this.base = base;
    this.costs = costs;
    this.measured = measured;
    Stages builder = new Stages(base, measured, replay, notes);
    stages = builder.chain(costs);
    days = builder.drawsMeasured() ? measured : null;
    double[] closed = measured == null || days != null ? new double[0] : Closures.shares(measured);
    neverOpen = IntStream.range(0, closed.length).filter(edge -> closed[edge] == 1).toArray();
  }

  /**
   * Reads a description, and the graph or the samples that it names.
   *
   * @param file YAML or JSON; the paths in it are relative to its folder
   * @param notes receives warnings, how tables were read, and how well a fitted distribution fits
   * @return the distribution
   * @throws InputException if a file cannot be read, or a key or a value is unknown, missing or out
   *     of range
   */
  public static Distribution read(Path file, Consumer<String> notes) {
    return of(Config.read(file), ConfigContext.of(Inputs.in(null), notes));
  }

  @Internal
  public static Distribution of(Config config, ConfigContext outer) {
    ConfigContext context = outer.within(config.allow("graph samples costs directed version"));
    if (config.has("graph") == config.has("samples")) {
      throw config.error("a distribution needs either 'graph' or 'samples' as its base");
    }
    CostSamples measured = null;
    SparseGraph graph;
    if (config.has("samples")) {
      measured = context.samples(config.get("samples"));
      graph = Samples.meanGraph(measured);
    } else {
      List<NamedGraph> graphs = NamedGraph.of(config.get("graph"), context);
      if (graphs.size() != 1) {
        throw config
            .get("graph")
            .error("a distribution needs one graph, and this names " + graphs.size());
      }
      graph = config.get("graph").checked(() -> graphs.get(0).graph().listed());
    }
    return new Distribution(graph, measured, config.get("costs").list(), false, context.notes());
  }

  /**
   * Draws samples. None is stored: each is drawn again when it is asked for. Sample k depends only
   * on the seed and k, so a larger count only adds samples.
   *
   * @param count how many samples, at least 1
   * @param seed any number
   * @return samples in the unit of the base's costs, in which a closed edge costs infinity
   * @throws InputException if the count is below 1
   */
  public CostSamples draw(int count, long seed) {
    InputException.require(count > 0, "the number of samples must be at least 1, not " + count);
    return new Draws(this, count, seed);
  }

  Topology topology() {
    return base.topology();
  }

  double[] sample(SplittableRandom random) {
    double[] drawn = base.costs();
    Arrays.stream(neverOpen).forEach(edge -> drawn[edge] = Stage.CLOSED);
    stages.apply(drawn, random);
    for (int edge = 0; edge < drawn.length; edge++) {
      drawn[edge] =
          Double.isNaN(drawn[edge]) ? Closures.CLOSED : Math.min(drawn[edge], Limits.COST);
    }
    return drawn;
  }

  /** The measured samples that are resampled or fitted. No number of draws knows more than they. */
  @Internal
  public Optional<CostSamples> days() {
    return Optional.ofNullable(days);
  }

  /** The measured samples of which the stages only see the mean. */
  Optional<CostSamples> averaged() {
    return Optional.ofNullable(days == null ? measured : null);
  }

  /** The same distribution, resting on some of its days. */
  @Internal
  public Distribution over(CostSamples some) {
    return new Distribution(Samples.meanGraph(some), some, costs, false, note -> {});
  }

  /**
   * Samples to test on. Each is one of these days, in turn and in a random order, with the stages
   * other than {@code resample} and {@code fitted} applied.
   */
  @Internal
  public CostSamples replay(CostSamples some, int count, long seed) {
    Memo<Integer, Distribution> ofDay = new Memo<>();
    IntFunction<Distribution> distributions =
        day ->
            ofDay.get(
                day,
                () -> {
                  CostSamples one = Samples.select(some, 1, k -> day);
                  return new Distribution(Samples.meanGraph(one), one, costs, true, note -> {});
                });
    int[] order = Seeds.permutation(some.count(), Seeds.stream(seed, -1));
    return new Replay(
        Samples.select(some, count, k -> order[k % order.length]),
        k -> distributions.apply(order[k % order.length]).sample(Seeds.stream(seed, k)));
  }

  /** Draws that keep the gaps and the origins of their days. */
  private record Replay(CostSamples days, IntFunction<double[]> rows) implements CostSamples {
    @Override
    public Topology topology() {
      return days.topology();
    }

    @Override
    public int count() {
      return days.count();
    }

    @Override
    public double[] costs(int k) {
      return rows.apply(k);
    }

    @Override
    public BitSet gaps(int k) {
      return days.gaps(k);
    }

    @Override
    public long origin(int k) {
      return days.origin(k);
    }
  }
}
