package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.io.write.GraphWriter;
import java.nio.file.Path;

/**
 * Reads and writes graphs. A file's content, not its name, tells how it is read, and it may be
 * packed with gzip.
 *
 * <pre>{@code
 * Graph roads = GraphFiles.read(Path.of("roads.csv"), ReadOptions.defaults().weight("minutes"));
 * GraphFiles.write(Path.of("roads.graphml"), roads);
 * }</pre>
 *
 * <p>It reads GraphML, GML, GeoJSON, TSPLIB, VRPLIB, DIMACS, Matrix Market, TNTP, routing services'
 * matrices, NetworkX's edge lists, Moving AI maps, and delimited tables of edges, of points or with
 * a matrix. OpenStreetMap, ROS maps, Excel workbooks and bzip2 need {@code graphscout-formats} on
 * the class path. Several threads may call these methods at once.
 */
public final class GraphFiles {

  private GraphFiles() {}

  /**
   * Reads a connected graph with {@link ReadOptions#defaults}.
   *
   * @param file the file to read
   * @return the graph, which has at least one vertex
   * @throws InputException if the file is missing, unreadable, malformed or ambiguous, or its graph
   *     is disconnected
   */
  public static Graph read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /**
   * Reads a connected graph. Loops are dropped, and parallel edges are merged. The graph is
   * undirected, unless {@link ReadOptions#directed} is on; it must then be strongly connected.
   *
   * @param file the file to read
   * @param options what the file leaves open, and who is told of what was dropped
   * @return the graph, which has at least one vertex
   * @throws InputException if the file is missing, unreadable, malformed or ambiguous, or its graph
   *     is disconnected and {@link ReadOptions#largestComponent} is off
   */
  public static Graph read(Path file, ReadOptions options) {
    return GraphFormats.readConnected(file, options.settings());
  }

  /**
   * Writes a graph in the format that the name's extension asks for. Missing folders are made, and
   * a regular file is replaced whole or not at all.
   *
   * <ul>
   *   <li>{@code .graphml} or {@code .xml}: GraphML, with the labels and any coordinates, as
   *       lengths
   *   <li>{@code .csv} or {@code .txt}: a list of edges, with the labels
   *   <li>{@code .gr}: DIMACS, which numbers the vertices from 1
   *   <li>{@code .tsp} or {@code .atsp}: TSPLIB, which does so too, and holds only complete graphs
   * </ul>
   *
   * <p>A directed graph is written with its arcs, and reads back the same with {@link
   * ReadOptions#directed}.
   *
   * @param file the file to write; a further {@code .gz} compresses it
   * @param graph the graph to write
   * @throws InputException if the extension is none of these, the format cannot hold the graph, or
   *     the path is a folder or is not writable
   * @throws java.io.UncheckedIOException if writing fails
   */
  public static void write(Path file, Graph graph) {
    GraphWriter.write(file, graph);
  }
}
