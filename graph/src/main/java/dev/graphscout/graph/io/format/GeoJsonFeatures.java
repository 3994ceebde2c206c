package dev.graphscout.graph.io.format;

import com.fasterxml.jackson.databind.JsonNode;
import dev.graphscout.graph.collect.Pairs;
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
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Collects the features of a GeoJSON file, and joins them into a graph. */
final class GeoJsonFeatures {
  // The usual names of systems whose coordinates are degrees.
  private static final Pattern GEOGRAPHIC =
      Pattern.compile("|.*(CRS84|CRS83|\\D(4\\d{3}|6318|6668|6706|7844))");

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

  // Where lines name their ends: those names and the end points, two for each line.
  private final Labels ids = new Labels();
  private final IntArrayList ends = new IntArrayList();
  private final IntArrayList endPoints = new IntArrayList();
  private List<String> endKeys = List.of();
  private final List<String> pointNames = new ArrayList<>();
  private final Places pointPlaces = new Places();
  // Each line's value of oneway, and whether any line fills that property.
  private final List<String> oneWay = new ArrayList<>();
  private boolean tagged;
  private final List<String> streets = new ArrayList<>();
  private int count;
  private int skipped;

  GeoJsonFeatures(Path file, ReadSettings options) {
    this.file = file;
    this.options = options;
    attributes = new EdgeAttributes(file, options);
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
      if (count == 0) {
        if (properties.keySet().stream()
            .anyMatch(key -> Names.plain(key).startsWith("reversecost"))) {
          options.note(
              file,
              "'reverse_cost' gives no direction in GeoJSON; export the table as CSV, or give each"
                  + " direction a line of its own");
        }
        endKeys =
            endKeys(
                feature.path("properties").properties().stream().map(Map.Entry::getKey).toList());
      }
      addEnds(properties, parts.get(0)[0], last[last.length - 1]);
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
      case "MultiLineString" -> coordinates.forEach(part -> parts.add(line(part)));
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
      int point =
          linePoints.intern(
              Figures.plain(axis(position, 0)) + " " + Figures.plain(axis(position, 1)));
      linePlaces.set(point, axis(position, 0), axis(position, 1));
      // A position that is merely repeated is no junction.
      if (line.isEmpty() || line.topInt() != point) {
        line.add(point);
      }
    }
    return line.toIntArray();
  }

  private void addEnds(Map<String, String> properties, int first, int last) {

    for (int side = 0; side < endKeys.size(); side++) {
      String id = properties.get(endKeys.get(side));
      if (id == null) {
        throw new InputException(
            "this line lacks the property "
                + InputException.quote(endKeys.get(side))
                + ", which names an end");
      }
      // Tables with gaps write whole numbers as 2.0.
      ends.add(ids.intern(id.replaceFirst("(?<=^\\d{1,18})\\.0$", "")));
      endPoints.add(side == 0 ? first : last);
    }
  }

  /**
   * Each named end's point. A line may be drawn backwards, which shows where it meets the others.
   */
  private int[] pointsOfIds() {
    Long2IntOpenHashMap votes = new Long2IntOpenHashMap();
    int[] points = new int[ids.size()];
    for (int end = 0; end < ends.size(); end++) {
      votes.addTo(pair(end, end), 1);
      votes.addTo(pair(end, end ^ 1), 1);
    }
    for (int end = ends.size() - 1; end >= 0; end--) {
      int drawn = votes.get(pair(end, end)) + votes.get(pair(end ^ 1, end ^ 1));
      int backwards = votes.get(pair(end, end ^ 1)) + votes.get(pair(end ^ 1, end));
      points[ends.getInt(end)] = endPoints.getInt(backwards > drawn ? end ^ 1 : end);
    }
    return points;
  }

  private long pair(int named, int placed) {
    return Pairs.ordered(ends.getInt(named), endPoints.getInt(placed));
  }

  private List<String> endKeys(List<String> keys) {
    Map<String, String> byPlainName = new HashMap<>();
    keys.forEach(key -> byPlainName.putIfAbsent(Names.plain(key), key));
    boolean given = options.source != null || options.target != null;
    List<List<String>> pairs =
        given
            ? List.of(
                List.of(
                    Names.plain(String.valueOf(options.source)),
                    Names.plain(String.valueOf(options.target))))
            : Names.ENDS;
    List<String> found =
        pairs.stream().filter(byPlainName.keySet()::containsAll).findFirst().orElse(List.of());
    InputException.require(
        !given || !found.isEmpty(),
        "--source and --target must both be among the properties " + Names.list(keys));
    return found.stream().map(name -> Objects.requireNonNull(byPlainName.get(name))).toList();
  }

  /** The graph, given the name of the file's coordinate system, which is mostly empty. */
  Graph graph(String crs) {
    InputException.require(
        count > 0 || !pointNames.isEmpty(), "this GeoJSON has no lines and no points");
    int ignored = skipped + (count > 0 ? pointNames.size() : 0);
    Consumer<String> notes = options.notesOn(file);
    if (ignored > 0) {
      notes.accept(
          Figures.count(ignored)
              + " geometries that are no "
              + (count > 0 ? "lines" : "points")
              + " are left out");
    }
    boolean geographic = GEOGRAPHIC.matcher(crs).matches();
    boolean degrees =
        geographic
            && (count > 0
                ? linePlaces.fitDegrees(linePoints.size())
                : pointPlaces.fitDegrees(pointNames.size()));
    if (!crs.matches("|.*(CRS84|\\D4326)")) {
      notes.accept(
          "the coordinates in "
              + InputException.quote(crs)
              + " are read as "
              + (degrees ? "degrees" : "lengths")
              + "; if they are not, convert the file to EPSG:4326");
    } else if (!degrees) {
      notes.accept("the coordinates are no longitudes and latitudes, so they are read as lengths");
    }
    if (count == 0) {
      return pointPlaces.joined(Names.pointLabels(pointNames, notes), degrees);
    }
    double[] lengths = lines.lengths(count, linePlaces, degrees);
    double[] costs = attributes.named().orElse(lengths);
    // How a line is drawn says nothing, but named ends are like the row of a table.
    IntFunction<Direction> directions =
        tagged
            ? OneWayTags.of(oneWay, file, options)::get
            : line ->
                !oneWay.get(line).isEmpty()
                    ? Direction.FORWARD
                    : endKeys.isEmpty() ? Direction.BOTH : Direction.UNSTATED;
    if (endKeys.isEmpty()) {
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
    notes.accept("joined the lines by their properties " + Names.list(endKeys));
    int[] points = pointsOfIds();
    return attributes
        .edges(ids, ends, costs, directions)
        .graph(linePlaces.of(points, degrees), line -> road(line, points, degrees));
  }

  /** The road of a line that names its ends, given the point of each. */
  private Road road(int line, int[] points, boolean degrees) {
    List<Point> drawn =
        lines.pointsOf(line).mapToObj(point -> linePlaces.point(point, degrees)).toList();
    return drawn.isEmpty()
        ? new Road(streets.get(line), drawn)
        : Road.along(
            streets.get(line),
            drawn,
            linePlaces.point(points[ends.getInt(2 * line)], degrees),
            linePlaces.point(points[ends.getInt(2 * line + 1)], degrees));
  }
}
