package dev.graphscout.graph.io.format;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.text.Numbers;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;

/** The map in a GraphML file: where its nodes lie, and the shapes and names of its edges. */
final class GraphmlMap {
  private static final List<String> AXES = List.of("x", "y", "lon", "lat", "longitude", "latitude");
  private static final Pattern POSITION =
      Pattern.compile("[(,]\\s*+([^\\s(),]++)\\s++([^\\s(),]++)");
  // OSMnx gives a Python list to an edge that joins several streets.
  private static final Pattern LISTED = Pattern.compile("'([^']*+)'|\"([^\"]*+)\"");

  // By a key's id: x, y, longitude or latitude, as 0 to 3.
  private final Map<String, Integer> axisKeys = new HashMap<>();
  private final List<DoubleColumn> axes =
      Stream.generate(() -> new DoubleColumn(Double.NaN)).limit(4).toList();
  // By a key's id: the edges' names or shapes. A shape is parsed only if it is asked for.
  private final Map<String, List<String>> edgeKeys = new HashMap<>();
  private final List<String> names = new ArrayList<>();
  private final List<String> shapes = new ArrayList<>();
  private boolean located;
  private boolean osmnx;

  void key(String id, String name, String scope) {
    String plain = Names.plain(name);
    int axis = AXES.indexOf(plain);
    if (axis >= 0 && !scope.equals("edge")) {
      axisKeys.put(id, axis < 4 ? axis : axis - 2);
      located |= axis >= 2;
    } else if (plain.equals("name") || plain.equals("geometry")) {
      edgeKeys.put(id, plain.equals("name") ? names : shapes);
    }
    osmnx |= name.equals("osmid");
  }

  void nodeData(int node, String key, Xml xml) throws XMLStreamException {
    Integer axis = axisKeys.get(key);
    if (axis != null) {
      axes.get(axis).set(node, Numbers.plain(xml.ownText()));
    }
  }

  /** Takes a value of the file's latest edge, given its number. */
  void edgeData(int edge, String key, Xml xml) throws XMLStreamException {
    List<String> texts = edgeKeys.get(key);
    if (texts != null) {
      while (texts.size() <= edge) {
        texts.add("");
      }
      texts.set(edge, xml.ownText());
    }
  }

  /**
   * Where a file has both, degrees win unless fewer nodes have them: layout tools overwrite x and
   * y.
   */
  @Nullable Coordinates coordinates(int count, Consumer<String> notes) {
    Places plain = new Places();
    Places degrees = new Places();
    for (int v = 0; v < count; v++) {
      plain.set(v, axes.get(0).get(v), axes.get(1).get(v));
      degrees.set(v, axes.get(2).get(v), axes.get(3).get(v));
    }
    located &= degrees.placed(count) >= plain.placed(count);
    Places places = located ? degrees : plain;
    // OSMnx calls its degrees x and y.
    return places.first(count, (located || osmnx) && places.fitDegrees(count), notes);
  }

  boolean hasRoads() {
    return !names.isEmpty() || !shapes.isEmpty();
  }

  Road road(int edge, int u, int v, boolean degrees) {
    String name = edge < names.size() ? names.get(edge) : "";
    if (name.matches("\\[['\"].*\\]")) {
      name =
          LISTED
              .matcher(name)
              .results()
              .map(item -> Objects.requireNonNullElse(item.group(1), item.group(2)))
              .collect(Collectors.joining("; "));
    }
    List<Point> line =
        POSITION
            .matcher(edge < shapes.size() ? shapes.get(edge) : "")
            .results()
            .map(at -> new Point(Numbers.plain(at.group(1)), Numbers.plain(at.group(2)), degrees))
            .toList();
    Point from = point(u, located);
    Point to = point(v, located);
    if (line.size() > 1 && Road.joins(line, from, to)) {
      return Road.along(name, line, from, to);
    }
    if (line.size() > 1 && degrees && Road.joins(line, point(u, false), point(v, false))) {
      return unprojected(Road.along(name, line, point(u, false), point(v, false)), u, v);
    }
    return new Road(name, List.of());
  }

  private Point point(int vertex, boolean degrees) {
    int east = degrees ? 2 : 0;
    return new Point(axes.get(east).get(vertex), axes.get(east + 1).get(vertex), degrees);
  }

  /**
   * A projected graph keeps the degrees of its nodes only. Along one street a projection merely
   * turns and scales, and the two ends show by how much.
   */
  private Road unprojected(Road road, int u, int v) {
    Point origin = point(u, false);
    Point place = point(u, true);
    double shrink = Math.cos(Math.toRadians(place.y()));
    double dx = point(v, false).x() - origin.x();
    double dy = point(v, false).y() - origin.y();
    double east = (point(v, true).x() - place.x()) * shrink;
    double north = point(v, true).y() - place.y();
    double cos = (east * dx + north * dy) / (dx * dx + dy * dy);
    double sin = (north * dx - east * dy) / (dx * dx + dy * dy);
    List<Point> bends = new ArrayList<>();
    for (Point bend : Double.isFinite(cos + sin) ? road.bends() : List.<Point>of()) {
      double x = bend.x() - origin.x();
      double y = bend.y() - origin.y();
      bends.add(
          new Point(place.x() + (cos * x - sin * y) / shrink, place.y() + sin * x + cos * y, true));
    }
    return new Road(road.name(), bends);
  }
}
