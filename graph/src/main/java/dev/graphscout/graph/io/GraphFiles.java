package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import javax.xml.stream.XMLStreamException;

/** Reads and writes graphs. A file's content, not its name, tells how it is read. */
public final class GraphFiles {
  private static final Pattern TSPLIB =
      Pattern.compile(
          "(?im)^\\h*+((DIMENSION|EDGE_WEIGHT_TYPE)\\h*+:|(NODE_COORD|EDGE_WEIGHT|TOUR)_SECTION)");
  private static final Pattern DIMACS =
      Pattern.compile("(?im)^\\h*+p\\h++[a-z]++\\h++\\d++\\h++\\d++\\h*+$");
  private static final Pattern JSON = Pattern.compile("^\\s*+\\{\\s*+(\"|$)");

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
    Graph graph = readAsIs(file, options);
    if (!graph.isComplete()) {
      SparseGraph listed = graph.listed();
      Optional<Subgraph> part = connectedPart(file, listed.topology(), options);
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

  /** Whether a file begins like a JSON object, as models do. */
  @Internal
  public static boolean isJson(Path file) {
    return Files.isRegularFile(file) && JSON.matcher(new TextInput(file, note -> {}).head()).find();
  }

  /** The part to keep of a disconnected topology; empty if it is connected. */
  static Optional<Subgraph> connectedPart(Path file, Topology topology, ReadOptions options) {
    Components components = new Components(topology);
    if (components.count() == 1) {
      return Optional.empty();
    }
    if (!options.largestComponent) {
      throw InputException.in(file, components.refusal());
    }
    Subgraph largest = components.largest();
    options
        .notesOn(file)
        .accept(
            "kept the largest of "
                + components.count()
                + " components: "
                + largest.topology().vertexCount()
                + " of "
                + topology.vertexCount()
                + " vertices");
    return Optional.of(largest);
  }

  static boolean isDelimited(String head) {
    return !Lines.trim(head).startsWith("<")
        && !JSON.matcher(head).find()
        && !TSPLIB.matcher(head).find()
        && !DIMACS.matcher(head).find();
  }

  static Graph readAsIs(Path file, ReadOptions options) {
    TextInput input = new TextInput(file, options.notes);
    String head = input.head();
    Graph graph;
    if (Lines.trim(head).isEmpty()) {
      throw InputException.in(file, "the file is empty");
    } else if (options.layout != ReadOptions.Layout.AUTO
        || (isDelimited(head) && !OutputFile.extension(file).equals("gr"))) {
      graph = readTable(input, options);
    } else if (Lines.trim(head).startsWith("<")) {
      graph = Xml.read(input, xml -> readXml(xml, options));
    } else if (JSON.matcher(head).find()) {
      throw InputException.in(
          file, "this is JSON, which is no graph format; give a model with --model");
    } else if (TSPLIB.matcher(head).find()) {
      graph = TsplibReader.read(input, options);
    } else {
      graph = DimacsReader.read(input, options);
    }
    if (graph.vertexCount() == 0) {
      throw InputException.in(file, "the graph has no vertices");
    }
    return graph;
  }

  private static Graph readXml(Xml xml, ReadOptions options) throws XMLStreamException {
    return switch (xml.next()) {
      case "graphml" -> new GraphmlReader(xml, options).read();
      case "travellingSalesmanProblemInstance" -> TsplibXmlReader.read(xml, options);
      default ->
          throw new InputException(
              "this XML is neither GraphML nor TSPLIB's; export the graph as GraphML");
    };
  }

  private static Graph readTable(TextInput input, ReadOptions options) {
    try (Table table = Columns.open(input, options)) {
      return MatrixReader.of(table, options)
          .map(MatrixReader::read)
          .orElseGet(() -> readEdges(table, options));
    }
  }

  private static Graph readEdges(Table table, ReadOptions options) {
    Columns columns = new Columns(table, options);
    if (columns.sample() >= 0
        && options.merge == null
        && options.layout == ReadOptions.Layout.AUTO) {
      throw InputException.in(
          table.file(),
          "this is a table of samples; give it with --samples, or make it one graph with --merge"
              + " mean");
    }
    int[] ends = columns.ends();
    int weight = options.unweighted ? -1 : columns.weight(ends);
    Numbers numbers = table.numbers(options.decimal, column -> column == weight);
    GraphBuilder builder = Graph.builder();
    table.forEach(
        row -> {
          int u = builder.vertex(Columns.label(row, ends[0]));
          int v = builder.vertex(Columns.label(row, ends[1]));
          double cost =
              weight < 0 ? 1 : options.cost(row.cell(weight), numbers, options.gapsAllowed);
          if (!Double.isNaN(cost)) {
            builder.edge(u, v, cost);
          }
        });
    Graph graph = builder.build(options.mergeRule(), null, options.notesOn(table.file()));
    Names.noteLookAlikes(graph.labels(), options.notesOn(table.file()));
    return graph;
  }
}
