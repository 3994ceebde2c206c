package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.OneWayTags;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * The rows of a table in which two columns give the cost of each direction, as pgRouting's do. A
 * negative cost means that there is no such arc, and so does a row's one-way tag.
 */
final class ReverseCosts {
  // What osm2pgrouting writes for oneway, where that differs from OpenStreetMap.
  private static final Map<String, String> TAGS =
      Map.of("2", "no", "3", "no", "unknown", "no", "reversed", "-1");

  // Some exports write a cost of a million in place of a negative one.
  private static final double PROHIBITIVE = 10_000;

  private final int there;
  private final int back;
  private final Numbers numbers;
  private final ReadSettings options;
  private final List<Street> streets = new ArrayList<>();
  private int prohibitive;

  private record Street(
      int u, int v, double undirected, double forward, double backward, String tag) {}

  ReverseCosts(int there, int back, Numbers numbers, ReadSettings options) {
    this.there = there;
    this.back = back;
    this.numbers = numbers;
    this.options = options;
  }

  /**
   * Takes a row whose costs are those of the two columns. An undirected graph gets the first that
   * is open.
   */
  void add(Row row, int u, int v, String tag) {
    double forward = cost(row.cell(there));
    double backward = costOr(forward, row.cell(back));
    streets.add(
        new Street(
            u,
            v,
            (Double.isFinite(forward) || !Double.isFinite(backward)) ? forward : backward,
            forward,
            backward,
            plain(tag, forward, backward)));
  }

  /** Takes a row that has its cost from elsewhere, so that the two columns only give directions. */
  void add(Row row, int u, int v, double cost, String tag) {
    double forward = costOr(cost, row.cell(there));
    double backward = costOr(cost, row.cell(back));
    if (Double.isNaN(forward) && Double.isNaN(backward)) {
      // Two missing costs say nothing of the direction.
      forward = cost;
      backward = cost;
    }
    String plain = plain(tag, forward, backward);
    if (plain.isEmpty() && (isProhibitive(forward, backward) || isProhibitive(backward, forward))) {
      plain = forward < backward ? "yes" : "-1";
      prohibitive++;
    }
    streets.add(
        new Street(
            u,
            v,
            Math.min(forward, backward) == Closures.CLOSED ? Closures.CLOSED : cost,
            Double.isFinite(forward) ? cost : forward,
            Double.isFinite(backward) ? cost : backward,
            plain));
  }

  private static boolean isProhibitive(double cost, double other) {
    return Double.isFinite(cost) && other > 0 && cost >= PROHIBITIVE * other;
  }

  /** The tag as OpenStreetMap spells it, unless the costs have settled the direction. */
  private static String plain(String tag, double forward, double backward) {
    return Double.isFinite(forward + backward)
        ? TAGS.getOrDefault(tag.toLowerCase(Locale.ROOT), tag.intern())
        : "";
  }

  void addTo(EdgeCollector edges, Path file) {
    if (prohibitive > 0 && options.directed) {
      options.note(
          file,
          "rows in which one direction costs at least "
              + Figures.count((long) PROHIBITIVE)
              + " times the other are read as one-way: "
              + Figures.count(prohibitive));
    }
    List<Direction> tags = OneWayTags.of(streets.stream().map(Street::tag).toList(), file, options);
    for (int k = 0; k < streets.size(); k++) {
      Street street = streets.get(k);
      edges.add(
          street.u,
          street.v,
          street.undirected,
          tags.get(k) == Direction.BACKWARD ? Closures.CLOSED : street.forward,
          tags.get(k) == Direction.FORWARD ? Closures.CLOSED : street.backward);
    }
  }

  private double cost(String cell) {
    return numbers.parse(cell) < 0 ? Closures.CLOSED : options.edgeCost(cell, numbers);
  }

  /** An undirected reading can do without the cell, so it refuses none. */
  private double costOr(double otherwise, String cell) {
    return options.directed
            || numbers.parse(cell) <= Limits.COST
            || Numbers.isClosed(cell)
            || options.isMissing(cell)
        ? cost(cell)
        : otherwise;
  }
}
