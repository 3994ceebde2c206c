package dev.graphscout.graph.io.write;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;

/** Writes graphs so that they read back with the same costs and the same order of vertices. */
public final class GraphWriter {
  private GraphWriter() {}

  private interface EdgeAction<E extends Exception> {
    void accept(int u, int v, double cost) throws E;
  }

  public static void write(Path file, Graph graph) {
    switch (OutputFile.extension(file)) {
      case "graphml", "xml" -> OutputFile.write(file, out -> graphml(out, graph));
      case "csv", "txt" -> CsvOutput.write(file, csv -> edgeList(csv, graph));
      case "gr" -> OutputFile.write(file, out -> dimacs(out, graph));
      case "tsp", "atsp" -> OutputFile.write(file, out -> tsplib(out, graph));
      default ->
          throw InputException.in(
              file, "end the name in .graphml, .csv, .gr or .tsp to choose the format");
    }
  }

  /** Each edge once, in the order of its higher end. */
  private static <E extends Exception> void edges(Graph graph, EdgeAction<E> action) throws E {
    Graph into = graph.reversed();
    for (int v = 0; v < graph.vertexCount(); v++) {
      for (int i = 0; i < into.degree(v) && into.neighbor(v, i) < v; i++) {
        action.accept(into.neighbor(v, i), v, into.cost(v, i));
      }
      for (int i = 0; graph.isDirected() && i < graph.degree(v) && graph.neighbor(v, i) < v; i++) {
        action.accept(v, graph.neighbor(v, i), graph.cost(v, i));
      }
    }
  }

  private static void edgeList(CsvOutput csv, Graph graph) {
    csv.row(List.of("source", "target", "weight"));
    IntFunction<String> label = v -> CsvOutput.label(graph.label(v));
    VertexOrder order = new VertexOrder(v -> csv.row(List.of(label.apply(v), label.apply(v), 0.0)));
    edges(
        graph,
        (a, b, cost) -> {
          order.before(a, b);
          csv.row(List.of(label.apply(a), label.apply(b), cost));
        });
    order.fillUpTo(graph.vertexCount());
  }

  private static void dimacs(Writer out, Graph graph) throws IOException {
    out.write("p sp " + graph.vertexCount() + " " + graph.edgeCount() + "\n");
    edges(
        graph,
        (a, b, cost) ->
            out.write("a " + (a + 1) + " " + (b + 1) + " " + Figures.exact(cost) + "\n"));
  }

  private static void tsplib(Writer out, Graph graph) throws IOException {
    InputException.require(
        graph.isComplete(),
        "TSPLIB holds only complete graphs; write a .graphml, .csv or .gr file");
    int n = graph.vertexCount();
    out.write(
        "NAME: graph\nTYPE: " + (graph.isDirected() ? "ATSP" : "TSP") + "\nDIMENSION: " + n + "\n");
    Coordinates at = graph.coordinates().orElse(null);
    if (graph.isDirected()) {
      out.write(
          "EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: FULL_MATRIX\nEDGE_WEIGHT_SECTION\n");
      for (int u = 0; u < n; u++) {
        for (int v = 0; v < n; v++) {
          out.write(
              Figures.exact(u == v ? 0 : graph.costBetween(u, v)) + (v + 1 == n ? "\n" : " "));
        }
      }
    } else if (at != null && isEuclidean(graph, at)) {
      out.write("EDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n");
      for (int v = 0; v < n; v++) {
        out.write((v + 1) + " " + Figures.exact(at.x()[v]) + " " + Figures.exact(at.y()[v]) + "\n");
      }
    } else {
      out.write("EDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: LOWER_ROW\nEDGE_WEIGHT_SECTION\n");
      edges(graph, (a, b, cost) -> out.write(Figures.exact(cost) + (a + 1 == b ? "\n" : " ")));
    }
    out.write("EOF\n");
  }

  private static boolean isEuclidean(Graph graph, Coordinates points) {
    // Costs that come from one formula need only be sampled.
    boolean formula = graph instanceof CompleteGraph complete && complete.isGeometric();
    return IntStream.range(0, Math.min(graph.vertexCount(), formula ? 2000 : Integer.MAX_VALUE))
        .allMatch(
            v ->
                IntStream.range(0, v)
                    .allMatch(u -> graph.cost(v, u) == Math.floor(points.distance(u, v) + 0.5)));
  }

  private static void graphml(Writer out, Graph graph) throws IOException {
    Coordinates points = graph.coordinates().orElse(null);
    try {
      XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      begin(xml, "graphml", "xmlns", "http://graphml.graphdrawing.org/xmlns");
      for (String key : points == null ? List.of("length") : List.of("length", "x", "y")) {
        String scope = key.equals("length") ? "edge" : "node";
        begin(xml, "key", "id", key, "for", scope, "attr.name", key, "attr.type", "double");
        xml.writeEndElement();
      }
      begin(xml, "graph", "edgedefault", graph.isDirected() ? "directed" : "undirected");
      for (int v = 0; v < graph.vertexCount(); v++) {
        begin(xml, "node", "id", graph.label(v));
        if (points != null && !points.unplaced().get(v)) {
          data(xml, "x", points.x()[v]);
          data(xml, "y", points.y()[v]);
        }
        xml.writeEndElement();
      }
      edges(
          graph,
          (a, b, cost) -> {
            begin(xml, "edge", "source", graph.label(a), "target", graph.label(b));
            data(xml, "length", cost);
            xml.writeEndElement();
          });
      xml.writeCharacters("\n");
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void begin(XMLStreamWriter xml, String name, String... attributes)
      throws XMLStreamException {
    xml.writeCharacters("\n");
    xml.writeStartElement(name);
    for (int i = 0; i < attributes.length; i += 2) {
      xml.writeAttribute(attributes[i], attributes[i + 1]);
    }
  }

  private static void data(XMLStreamWriter xml, String key, double value)
      throws XMLStreamException {
    xml.writeStartElement("data");
    xml.writeAttribute("key", key);
    xml.writeCharacters(Figures.exact(value));
    xml.writeEndElement();
  }
}
