package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.output.CardView;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.io.format.SampleTableReader;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.solver.tree.SpanningTree;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code scout inspect}. */
@Command(
    name = "inspect",
    description = "Describes a graph, a table of samples or a model.",
    footer = "  scout inspect streets")
public final class Inspect implements Runnable {
  @Parameters(
      paramLabel = "FILE",
      description = "A file, a folder of samples, or a shipped model's name.")
  Path file;

  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    Path found = Files.exists(file) ? file : Models.file(file.toString(), Path.of("")).orElse(file);
    if (GraphFormats.isOtherJson(found, reading.options().settings())) {
      CardView.print(Model.load(found), common.json, terminal);
      return;
    }
    Map<String, Object> facts = new LinkedHashMap<>();
    DoubleSummaryStatistics costs = new DoubleSummaryStatistics();
    List<String> readings = new ArrayList<>();
    ReadOptions options =
        reading
            .options()
            .readings(
                (table, line) -> {
                  terminal.note(table + ": " + line);
                  readings.add(line);
                });
    if (SampleTableReader.holdsSamples(found, options.settings())) {
      CostSamples samples = SampleFiles.read(found, options);
      facts.put("type", "samples");
      facts.put("samples", samples.count());
      describe(Samples.meanGraph(samples), facts);
      long closed =
          IntStream.range(0, samples.count())
              .mapToLong(k -> Closures.count(samples.costs(k)))
              .sum();
      if (closed > 0) {
        facts.put("closedCosts", closed);
      }
      facts.put(
          "summedMst",
          SpanningTree.minimum(
                  samples.topology().withCosts(Samples.sums(PricedClosures.of(samples))))
              .weight());
      IntStream.range(0, samples.count())
          .forEach(k -> Arrays.stream(samples.costs(k)).filter(Double::isFinite).forEach(costs));
    } else {
      Graph graph = GraphFiles.read(found, options);
      facts.put("type", "graph");
      describe(graph, facts);
      facts.put("mst", SpanningTree.minimum(graph).weight());
      for (int v = 0; v < graph.vertexCount(); v++) {
        for (int i = 0, own = graph.ownDegree(v); i < own; i++) {
          costs.accept(graph.cost(v, i));
        }
      }
    }
    if (costs.getCount() > 0) {
      facts.put("leastCost", costs.getMin());
      facts.put("meanCost", costs.getAverage());
      facts.put("greatestCost", costs.getMax());
    }
    if (!readings.isEmpty()) {
      facts.put("reading", String.join(". ", readings));
    }
    show(facts);
  }

  private static void describe(Graph graph, Map<String, Object> facts) {
    facts.put("vertices", graph.vertexCount());
    facts.put("edges", graph.edgeCount());
    facts.put("directed", graph.isDirected());
    facts.put("complete", graph.isComplete());
    facts.put("coordinates", graph.coordinates().isPresent());
    graph.coordinates().ifPresent(points -> facts.put("degrees", points.inDegrees()));
    facts.put("start", graph.label(0));
  }

  private void show(Map<String, Object> facts) {
    if (common.json) {
      terminal.json(facts);
      return;
    }
    TextTable grid = new TextTable(2);
    facts.forEach(
        (name, value) ->
            grid.row(
                name.replaceAll("([A-Z])", " $1").toLowerCase(Locale.ROOT),
                value instanceof Number number
                    ? Figures.cost(number.doubleValue())
                    : value instanceof Boolean yes ? (yes ? "yes" : "no") : value.toString()));
    grid.print(terminal);
  }
}
