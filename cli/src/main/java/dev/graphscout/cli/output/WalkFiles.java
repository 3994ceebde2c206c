package dev.graphscout.cli.output;

import com.ctc.wstx.stax.WstxOutputFactory;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamWriter;
import org.jspecify.annotations.Nullable;

/** Writes every vertex that some traced runs passed, as CSV, GeoJSON or GPX. */
public final class WalkFiles {
  private WalkFiles() {}

  /** A traced run, with its sample's name if it has one. */
  public record Walk(@Nullable String sample, String strategy, Exploration run) {}

  /** A vertex with its label, or a bend. */
  private record TrackPoint(Point point, @Nullable String label) {}

  /** Refuses a kind of file that cannot hold a walk on this graph. */
  public static void check(Path file, Graph graph, Terminal terminal) {
    String kind = OutputFile.extension(file);
    boolean degrees = graph.coordinates().filter(Coordinates::inDegrees).isPresent();
    if ((kind.equals("gpx") && !degrees)
        || (kind.equals("geojson") && graph.coordinates().isEmpty())) {
      throw InputException.in(
          file,
          "this needs a graph with "
              + (kind.equals("gpx") ? "latitudes and longitudes" : "coordinates")
              + "; a .csv file holds any walk");
    }
    if (List.of("json", "kml", "shp", "gpkg", "xlsx").contains(kind)) {
      terminal.warn(file + ": the walk is written as CSV; the other formats are .geojson and .gpx");
    }
    if (kind.equals("geojson") && !degrees) {
      terminal.warn(
          file
              + ": the coordinates are lengths, not degrees; set the layer's coordinate system"
              + " yourself");
    }
  }

  /** The name's extension chooses the format; {@code graphs} gives each run's graph. */
  public static void write(Path file, List<Walk> views, IntFunction<Graph> graphs) {
    switch (OutputFile.extension(file)) {
      case "geojson" -> OutputFile.write(file, out -> geoJson(out, views, graphs));
      case "gpx" -> OutputFile.write(file, out -> gpx(out, views, graphs));
      default -> CsvOutput.write(file, csv -> table(csv, views, graphs));
    }
  }

  /** The vertices of a walk, with the bends of the roads between them. */
  private static List<TrackPoint> track(Walk view, Graph graph) {
    int[] passed = view.run().passed().toArray();
    List<TrackPoint> track = new ArrayList<>();
    for (int i = 0; i < passed.length; i++) {
      if (i > 0) {
        Roads.of(graph, passed[i - 1], passed[i])
            .bends()
            .forEach(bend -> track.add(new TrackPoint(bend, null)));
      }
      String label = graph.label(passed[i]);
      graph.coordinates(passed[i]).ifPresent(point -> track.add(new TrackPoint(point, label)));
    }
    return track;
  }

  private static void geoJson(Writer out, List<Walk> views, IntFunction<Graph> graphs)
      throws IOException {
    out.write("{\"type\":\"FeatureCollection\",\"features\":[");
    for (int k = 0; k < views.size(); k++) {
      Walk view = views.get(k);
      List<List<double[]>> lines =
          cutAt180(track(view, graphs.apply(k)).stream().map(TrackPoint::point).toList());
      Map<String, Object> properties =
          Map.of("name", nameOf(view), "strategy", view.strategy(), "cost", view.run().cost());
      Map<String, Object> geometry =
          lines.size() != 1
              ? Map.of("type", "MultiLineString", "coordinates", lines)
              : lines.get(0).size() == 1
                  ? Map.of("type", "Point", "coordinates", lines.get(0).get(0))
                  : Map.of("type", "LineString", "coordinates", lines.get(0));
      out.write(
          (k == 0 ? "\n" : ",\n")
              + Json.line(
                  Map.of("type", "Feature", "properties", properties, "geometry", geometry)));
    }
    out.write("\n]}\n");
  }

  /** GeoJSON draws a line straight across the map, so it must end where it crosses 180°. */
  private static List<List<double[]>> cutAt180(List<Point> track) {
    List<List<double[]>> lines = new ArrayList<>();
    List<double[]> line = new ArrayList<>();
    for (Point point : track) {
      double[] last = line.isEmpty() ? null : line.get(line.size() - 1);
      if (last != null && point.degrees() && Math.abs(point.x() - last[0]) > 180) {
        double edge = Math.copySign(180, last[0]);
        double share = last[0] == edge ? 0 : (edge - last[0]) / (point.x() + 2 * edge - last[0]);
        double north = last[1] + share * (point.y() - last[1]);
        line.add(new double[] {edge, north});
        lines.add(line);
        line = new ArrayList<>(Collections.singleton(new double[] {-edge, north}));
      }
      line.add(new double[] {point.x(), point.y()});
    }
    if (!line.isEmpty()) {
      lines.add(line);
    }
    return lines;
  }

  private static void gpx(Writer out, List<Walk> views, IntFunction<Graph> graphs)
      throws IOException {
    try {
      XMLStreamWriter xml = new WstxOutputFactory().createXMLStreamWriter(out);
      xml.writeStartDocument("UTF-8", "1.0");
      xml.writeStartElement("gpx");
      xml.writeAttribute("xmlns", "http://www.topografix.com/GPX/1/1");
      xml.writeAttribute("version", "1.1");
      xml.writeAttribute("creator", "GraphScout");
      for (int k = 0; k < views.size(); k++) {

        xml.writeStartElement("trk");
        name(xml, nameOf(views.get(k)));
        xml.writeStartElement("trkseg");
        for (TrackPoint each : track(views.get(k), graphs.apply(k))) {
          xml.writeCharacters("\n");
          xml.writeStartElement("trkpt");
          xml.writeAttribute("lat", Figures.plain(each.point().y()));
          // GPX allows only the negative spelling of 180°.
          double east = each.point().x() == 180 ? -180 : each.point().x();
          xml.writeAttribute("lon", Figures.plain(east));
          if (each.label() != null) {
            name(xml, each.label());
          }
          xml.writeEndElement();
        }
        xml.writeEndElement();
        xml.writeEndElement();
      }
      xml.writeEndDocument();
      xml.flush();
      out.write('\n');
    } catch (XMLStreamException e) {
      throw new IOException(e.getMessage(), e);
    }
  }

  private static void name(XMLStreamWriter xml, String text) throws XMLStreamException {
    xml.writeStartElement("name");
    xml.writeCharacters(text.replaceAll("[\\p{Cc}\\p{Cs}\\x{FFFE}\\x{FFFF}]", "?"));
    xml.writeEndElement();
  }

  private static String nameOf(Walk view) {
    return Objects.requireNonNullElse(view.sample(), "walk");
  }

  private static void table(CsvOutput csv, List<Walk> views, IntFunction<Graph> graphs) {
    int skipped = views.get(0).sample() == null ? 1 : 0;
    int unnamed = hasNames(graphs.apply(0)) ? 0 : 1;
    Consumer<List<Object>> rows = cells -> csv.row(cells.subList(skipped, cells.size() - unnamed));
    List<Object> header =
        new ArrayList<>(List.of("sample", "step", "vertex", "cost", "total", "by", "first_visit"));
    graphs
        .apply(0)
        .coordinates()
        .ifPresent(
            points ->
                header.addAll(points.inDegrees() ? List.of("lon", "lat") : List.of("x", "y")));
    header.add("street");
    rows.accept(header);
    for (int k = 0; k < views.size(); k++) {
      rows(views.get(k), graphs.apply(k), rows);
    }
  }

  private static boolean hasNames(Graph graph) {
    return graph.coordinates().filter(points -> !points.roads().equals(Roads.NONE)).isPresent()
        && IntStream.range(0, graph.vertexCount())
            .anyMatch(
                v ->
                    IntStream.range(0, graph.degree(v))
                        .anyMatch(i -> !Roads.of(graph, v, graph.neighbor(v, i)).name().isEmpty()));
  }

  private static void rows(Walk view, Graph graph, Consumer<List<Object>> rows) {
    String sample = nameOf(view);
    int at = view.run().vertices()[0];
    long step = 0;
    double total = 0;
    rows.accept(
        placed(graph, at, "", List.of(sample, step, graph.label(at), 0.0, total, "", true)));
    BitSet visited = new BitSet();
    visited.set(at);
    for (int leg = 0; leg < view.run().stepCount(); leg++) {
      int[] path = view.run().path(leg);
      double[] costs = view.run().edgeCosts(leg, at, graph);
      for (int i = 0; i < path.length; i++) {
        double cost = costs[i];
        total += cost;
        String street = Roads.of(graph, at, path[i]).name();
        at = path[i];
        rows.accept(
            placed(
                graph,
                at,
                street,
                List.of(
                    sample,
                    ++step,
                    graph.label(at),
                    cost,
                    total,
                    Keywords.of(view.run().mover(leg)),
                    !visited.get(at))));
        visited.set(at);
      }
    }
  }

  private static List<Object> placed(Graph graph, int vertex, String street, List<Object> cells) {
    List<Object> row = new ArrayList<>(cells);
    if (graph.coordinates().isPresent()) {
      Point point = graph.coordinates(vertex).orElse(new Point(Double.NaN, Double.NaN, false));
      row.addAll(List.of(point.x(), point.y()));
    }
    row.add(street);
    return row;
  }
}
