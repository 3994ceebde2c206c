package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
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
  private final Terminal terminal;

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

  @Mixin Common common;

  public Sample(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    OutputFile.check(out);
    InputException.require(
        count <= 500_000,
        "a table holds at most 500,000 samples; train --distribution draws any number");
    CostSamples drawn =
        Sources.distribution(file, ConfigContext.of(Inputs.in(null), terminal::note), List.of(out))
            .draw(count, common.seed);
    List<double[]> costs = Parallel.map(common.threads(), count, drawn::costs);
    SampleFiles.write(out, Samples.of(drawn.topology(), count, costs::get));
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
}
