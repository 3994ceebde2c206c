package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.io.write.GraphWriter;
import java.nio.file.Path;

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
    return GraphFormats.readConnected(file, options.settings());
  }

  /** Writes a graph as its extension asks: graphml, csv, tsp or gr, and then perhaps gz. */
  public static void write(Path file, Graph graph) {
    GraphWriter.write(file, graph);
  }
}
