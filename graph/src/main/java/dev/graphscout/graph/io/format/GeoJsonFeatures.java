package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.OneWayTags;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects the features of a GeoJSON file, and joins them into a graph. */
final class GeoJsonFeatures {
  // The usual names of systems whose coordinates are degrees.
  private static final Pattern GEOGRAPHIC =
      Pattern.compile("|.*(CRS84|CRS83|\\D(4\\d{3}|6318|6668|6706|7844))");

  private static final Pattern MERCATOR = Pattern.compile(".*\\D(3857|3785|900913|102100)");
  private static final String GEOMETRY = "geometry";
  private static final Pattern ONE_WAY = Pattern.compile("(?i)one[_ -]?way");

  // Converters pack most tags of OpenStreetMap into one property, as hstore or as JSON.
  private static final Pattern PACKED =
      Pattern.compile("[\"'](oneway|junction|highway)[\"'] *(?:=>|:) *[\"']?([^\"',}]*)");

  private final Path file;
  private final ReadSettings options;
  private final EdgeAttributes attributes;
  private final Polylines lines = new Polylines();
  private final Labels linePoints = new Labels();
  private final Places linePlaces = new Places();

  private @Nullable NamedEnds named;
  private final List<String> pointNames = new ArrayList<>();
  private final Places pointPlaces = new Places();
  // Each line's value of oneway, and whether any line fills that property.
  private final List<String> oneWay = new ArrayList<>();
  private boolean tagged;
  private final List<String> streets = new ArrayList<>();
  private int count;
  private int skipped;
  private int emptyLines;

  GeoJsonFeatures(Path file, ReadSettings options) {
    this.file = file;
    this.options = options;
    attributes =
        new EdgeAttributes(
            file,
            options,
            "take the lines' own lengths with --weight " + GEOMETRY + ", or use --unweighted");
  }

  void add(JsonNode feature, long line) {
    Map<String, String> properties = new LinkedHashMap<>();
    feature.path("properties").properties().stream()
        .filter(each -> each.getValue().isValueNode() && !each.getValue().isNull())
        .forEach(each -> properties.put(each.getKey(), each.getValue().asText()));
    List<int[]> parts = new ArrayList<>();
    readGeometry(
        feature.path("geometry"),
        parts,
        feature.has("id") ? feature.get("id").asText() : Names.pointLabel(properties));
    if (!parts.isEmpty()) {
      parts.forEach(part -> lines.add(count, part));
      attributes.add(properties, line);
      addOneWay(feature.path("properties"), properties);
      streets.add(street(feature.path("properties")));
      int[] last = parts.get(parts.size() - 1);
      if (named == null) {
        if (properties.keySet().stream()
            .anyMatch(key -> Names.plain(key).startsWith("reversecost"))) {
          options.note(
              file,
              "'reverse_cost' gives no direction in GeoJSON; export the table as CSV, or give each"
                  + " direction a line of its own");
        }
        named =
            new NamedEnds(
                feature.path("properties").properties().stream().map(Map.Entry::getKey).toList(),
                options);
      }
      named.add(properties, parts.get(0)[0], last[last.length - 1]);
      count++;
    }
  }

  private void addOneWay(JsonNode written, Map<String, String> properties) {
    Stream.of("other_tags", "all_tags", "tags")
        .map(written::path)
        .flatMap(
            tags -> PACKED.matcher(tags.isTextual() ? tags.asText() : tags.toString()).results())
        .filter(tag -> !Numbers.isAbsent(tag.group(2).strip()))
        .forEach(
            tag ->
                properties.merge(
                    tag.group(1),
                    tag.group(2).strip(),
                    (own, packed) -> Numbers.isAbsent(own) ? packed : own));
    String value = "";
    for (Map.Entry<String, String> property : properties.entrySet()) {
      if (ONE_WAY.matcher(property.getKey()).matches() && !property.getValue().isEmpty()) {
        tagged = true;
        value = Numbers.isAbsent(property.getValue()) ? value : property.getValue();
      }
    }
    oneWay.add(value.isEmpty() && OneWayTags.isImplied(properties) ? "yes" : value.intern());
  }

  /** OSMnx gives a list of names to a line that joins several streets. */
  private static String street(JsonNode properties) {
    return Stream.of("name", "Name", "NAME")
        .map(properties::path)
        .flatMap(name -> name.isArray() ? name.valueStream() : Stream.of(name))
        .filter(name -> name.isValueNode() && !name.isNull())
        .map(JsonNode::asText)
        .distinct()
        .collect(Collectors.joining("; "));
  }

  private void readGeometry(JsonNode geometry, List<int[]> parts, String name) {
    JsonNode coordinates = geometry.path("coordinates");
    switch (geometry.path("type").asText()) {
      case "LineString" -> parts.add(line(coordinates));
      case "MultiLineString" -> {
        emptyLines += coordinates.isEmpty() ? 1 : 0;
        coordinates.forEach(part -> addPart(parts, line(part)));
      }
      case "Point" -> point(coordinates, name);
      case "MultiPoint" -> coordinates.forEach(position -> point(position, ""));
      case "GeometryCollection" ->
          geometry.path("geometries").forEach(part -> readGeometry(part, parts, ""));
      default -> skipped++;
    }
  }

  private static double axis(JsonNode position, int axis) {
    InputException.require(
        position.path(axis).isNumber() && Math.abs(position.get(axis).asDouble()) < 1e15,
        "a position needs two numbers, east and then north");
    return position.get(axis).asDouble() + 0.0;
  }

  private void point(JsonNode position, String name) {
    pointPlaces.set(pointNames.size(), axis(position, 0), axis(position, 1));
    pointNames.add(name);
  }

  private int[] line(JsonNode positions) {
    InputException.require(
        positions.isArray() && positions.size() > 1, "a line needs at least two positions");
    IntArrayList line = new IntArrayList();
    for (JsonNode position : positions) {
      int point = linePoints.intern(nameOf(axis(position, 0), axis(position, 1)));
      linePlaces.set(point, axis(position, 0), axis(position, 1));
      // A position that is merely repeated is no junction.
      if (line.isEmpty() || line.topInt() != point) {
        line.add(point);
      }
    }
    return line.toIntArray();
  }

  /** The format asks for a line to be cut at 180°, which makes no junction. */
  private void addPart(List<int[]> parts, int[] part) {
    int[] before = parts.isEmpty() ? null : parts.get(parts.size() - 1);
    if (before != null && before[before.length - 1] == across180(part[0])) {
      parts.set(
          parts.size() - 1,
          IntStream.concat(Arrays.stream(before), Arrays.stream(part).skip(1)).toArray());
    } else {
      parts.add(part);
    }
  }

  /** The other spelling of a point on that meridian, or -1. */
  private int across180(int point) {
    Point place = linePlaces.point(point, true);
    return Math.abs(place.x()) == 180 ? linePoints.indexOf(nameOf(-place.x(), place.y())) : -1;
  }

  private static String nameOf(double east, double north) {
    return Figures.plain(east) + " " + Figures.plain(north);
  }

  /** The graph, given the name of the file's coordinate system, which is mostly empty. */
  Graph graph(String crs) {
    InputException.require(
        count > 0 || emptyLines == 0,
        "the lines of this GeoJSON have no coordinates; export their shapes too, or a table of"
            + " their ends and costs");
    InputException.require(
        count > 0 || !pointNames.isEmpty(), "this GeoJSON has no lines and no points");
    int ignored = skipped + emptyLines + (count > 0 ? pointNames.size() : 0);
    Consumer<String> notes = options.notesOn(file);
    if (ignored > 0) {
      notes.accept(
          Figures.count(ignored)
              + " geometries that are no "
              + (count > 0 ? "lines" : "points")
              + " are left out");
    }
    if (named == null) {
      boolean degrees = settleSystem(crs, pointPlaces, pointNames.size(), true);
      return pointPlaces.joined(Names.pointLabels(pointNames, notes), degrees);
    }
    Optional<double[]> stated =
        GEOMETRY.equalsIgnoreCase(options.weight) ? Optional.empty() : attributes.named();
    boolean degrees = settleSystem(crs, linePlaces, linePoints.size(), stated.isEmpty());
    double[] lengths = lines.lengths(count, linePlaces, degrees);
    double[] costs = stated.orElse(lengths);
    NamedEnds ends = named;
    boolean byNames = ends.join(lines, linePlaces, options.directed);
    // How a line is drawn says nothing, but named ends are like the row of a table.
    IntFunction<Direction> directions =
        tagged
            ? OneWayTags.of(oneWay, file, options)::get
            : line ->
                !oneWay.get(line).isEmpty()
                    ? Direction.FORWARD
                    : byNames ? Direction.UNSTATED : Direction.BOTH;
    if (!byNames) {
      IntStream.range(0, degrees ? linePoints.size() : 0)
          .filter(point -> across180(point) > point)
          .forEach(point -> lines.merge(across180(point), point));
      List<Polylines.Feature> features =
          IntStream.range(0, count)
              .mapToObj(
                  line ->
                      new Polylines.Feature(
                          lengths[line] == 0 && Double.isFinite(costs[line])
                              ? 0
                              : costs[line] / lengths[line],
                          directions.apply(line),
                          streets.get(line)))
              .toList();
      return lines.graph(linePlaces, degrees, linePoints::get, features, options, file);
    }
    notes.accept("joined the lines by their properties " + Names.list(ends.keys()));
    int[] points = ends.points();
    IntUnaryOperator pointOfEnd = end -> points[ends.ends.getInt(end)];
    return attributes
        .edges(ends.ids, ends.ends, costs, directions)
        .graph(linePlaces.of(points, degrees), line -> road(line, pointOfEnd, degrees));
  }

  /** Says whether so many places are degrees, after undoing a projection that distorts costs. */
  private boolean settleSystem(String crs, Places places, int size, boolean measured) {
    if (measured && MERCATOR.matcher(crs).matches() && places.undoMercator(size)) {
      options.note(
          file, "Web Mercator (EPSG:3857) stretches lengths, so they are measured on the globe");
      return true;
    }
    boolean degrees = GEOGRAPHIC.matcher(crs).matches() && places.fitDegrees(size);
    if (!crs.matches("|.*(CRS84|\\D4326)")) {
      options.note(
          file,
          "the coordinates in "
              + InputException.quote(crs)
              + " are read as "
              + (degrees ? "degrees" : "lengths")
              + "; if they are not, convert the file to EPSG:4326");
    } else if (!degrees) {
      options.note(
          file, "the coordinates are no longitudes and latitudes, so they are read as lengths");
    }
    return degrees;
  }

  /** The road of a line that names its ends, given the point of each end. */
  private Road road(int line, IntUnaryOperator pointOfEnd, boolean degrees) {
    List<Point> drawn =
        lines.pointsOf(line).mapToObj(point -> linePlaces.point(point, degrees)).toList();
    return drawn.isEmpty()
        ? new Road(streets.get(line), drawn)
        : Road.along(
            streets.get(line),
            drawn,
            linePlaces.point(pointOfEnd.applyAsInt(2 * line), degrees),
            linePlaces.point(pointOfEnd.applyAsInt(2 * line + 1), degrees));
  }
}
