package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.nio.file.Path;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout generate}. */
@Command(
    name = "generate",
    description = "Writes a seeded graph.",
    footer = "  scout generate street --size 2000 --out city.graphml")
public final class Generate implements Runnable {
  @Parameters(
      paramLabel = "KIND",
      description = "street, grid, euclidean, clustered, random or rosenkrantz.")
  Generator kind;

  @Option(
      names = "--size",
      paramLabel = "VERTICES",
      order = 1,
      description = "The number of vertices.")
  @Nullable Integer size;

  @Option(
      names = "--level",
      paramLabel = "K",
      order = 2,
      description = "For rosenkrantz: the level, which gives 2^(K+1) - 1 vertices.")
  @Nullable Integer level;

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      order = 3,
      description = "Ends in .graphml, .csv, .gr or .tsp, and then perhaps .gz.")
  Path out;

  @Option(
      names = "--directed",
      order = 4,
      description = "Make some streets one-way, and any other edge two arcs.")
  boolean directed;

  @Mixin Common common;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    Integer given = kind == Generator.ROSENKRANTZ ? level : size;
    if (given == null || (size != null && level != null)) {
      throw new InputException(
          Keywords.of(kind)
              + (kind == Generator.ROSENKRANTZ
                  ? " takes --level, not --size"
                  : " takes --size, not --level"));
    }
    OutputFile.check(out);
    Graph graph = kind.generate(given, common.seed, directed);
    InputException.require(
        graph.edgeCount() <= Limits.EDGES
            || (kind == Generator.EUCLIDEAN && OutputFile.extension(out).equals("tsp")),
        "this graph has more than "
            + Limits.EDGES
            + " edges, the limit; only a euclidean one fits in a .tsp file");
    GraphFiles.write(out, graph);
    if (common.json) {
      terminal.json(
          Map.of(
              "file", out.toString(), "vertices", graph.vertexCount(), "edges", graph.edgeCount()));
    } else {
      terminal.print(
          "wrote "
              + out
              + ": "
              + Figures.count(graph.vertexCount())
              + " vertices, "
              + Figures.count(graph.edgeCount())
              + " edges");
    }
  }
}
