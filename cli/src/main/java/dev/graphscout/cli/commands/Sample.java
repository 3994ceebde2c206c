package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.MeasuredSamples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.distribution.Draws;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout sample}. */
@Command(
    name = "sample",
    description = "Draws samples from a distribution, and writes them as a wide table.",
    footer = "  scout sample configs/distributions/traffic.yaml --count 100 --out traffic.csv")
public final class Sample implements Runnable {
  @Parameters(
      paramLabel = "DISTRIBUTION",
      description = "A YAML or JSON file that describes the distribution.")
  Path file;

  @Option(
      names = "--count",
      required = true,
      paramLabel = "M",
      order = 1,
      description = "The number of samples.")
  int count;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 2,
      description = "The table to write.")
  Path out;

  @Option(
      names = "--directed",
      order = 3,
      description = "Keep the directions of the distribution's graph or samples.")
  boolean directed;

  @Mixin Common common;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    OutputFile.check(out);
    InputException.require(
        count <= 500_000,
        "a table holds at most 500,000 samples; train --distribution draws any number");
    CostSamples drawn =
        Sources.distribution(
                file,
                new ConfigContext(Inputs.in(null), terminal::note, Seeds.DEFAULT, false, directed),
                List.of(out))
            .draw(count, common.seed);
    List<double[]> costs = Parallel.map(common.threads(), count, drawn::costs);
    List<String> names =
        Draws.daysOf(drawn)
            .map(days -> names(days, costs))
            .orElseGet(() -> IntStream.range(0, count).mapToObj(drawn::name).toList());
    SampleFiles.write(out, MeasuredSamples.of(drawn.topology(), costs, names));
    Draws.averagedOf(drawn).map(Draws::caveat).ifPresent(terminal::warn);
    int edges = drawn.topology().edgeCount();
    if (common.json) {
      terminal.json(
          Map.of(
              "file",
              out.toString(),
              "samples",
              count,
              "vertices",
              drawn.topology().vertexCount(),
              "edges",
              edges));
    } else {
      terminal.print(
          "wrote "
              + out
              + ": "
              + Figures.count(count)
              + " samples of "
              + Figures.count(edges)
              + " edges");
    }
  }

  /**
   * Names each draw after the day that it copies. Any other draw rests on all days, and counts with
   * the first.
   */
  private List<String> names(CostSamples days, List<double[]> draws) {
    terminal.warn(
        "these draws know no more than the "
            + Figures.count(days.count())
            + " measured samples behind them; their names say so, and they will not count as"
            + " independent");
    Map<Long, Long> origins = new HashMap<>();
    ToLongFunction<double[]> hash = costs -> ContentHash.of(days.topology(), costs, new BitSet());
    IntStream.range(0, days.count())
        .forEach(k -> origins.put(hash.applyAsLong(days.costs(k)), days.origin(k)));
    long first = days.origin(0);
    return IntStream.range(0, draws.size())
        .mapToObj(
            k ->
                MeasuredSamples.nameOfDraw(
                    k, origins.getOrDefault(hash.applyAsLong(draws.get(k)), first)))
        .toList();
  }
}
