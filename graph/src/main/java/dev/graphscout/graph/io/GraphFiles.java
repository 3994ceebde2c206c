package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import java.nio.file.Path;
import java.util.Optional;

/** Reads and writes graphs. A file's content, not its name, tells how it is read. */
public final class GraphFiles {

  private GraphFiles() {}

  /** Reads a connected graph with the default options. */
  public static Graph read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a connected graph.
   *
   * @throws InputException if the file is malformed, ambiguous or disconnected
   */
  public static Graph read(Path file, ReadOptions options) {
    Graph graph = GraphFormats.read(file, options);
    if (!graph.isComplete()) {
      SparseGraph listed = graph.listed();
      Optional<Subgraph> part = Connectivity.connectedPart(file, listed.topology(), options);
      if (part.isPresent()) {
        graph = part.get().topology().withCosts(part.get().select(listed.costs()));
      }
    }
    if (options.unweighted) {
      return graph.mapCosts(cost -> 1);
    }
    return options.rounding == ReadOptions.Rounding.NONE
        ? graph
        : graph.mapCosts(options.rounding::apply);
  }

  /** Writes a graph as its extension asks: graphml, csv, tsp or gr, and then perhaps gz. */
  public static void write(Path file, Graph graph) {
    GraphWriter.write(file, graph);
  }
}
