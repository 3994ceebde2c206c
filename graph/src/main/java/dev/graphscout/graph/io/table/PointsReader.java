package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Reads a table of points as a complete graph. */
final class PointsReader {
  private final Table table;
  private final ReadSettings options;
  private final Columns columns;
  private final List<String> names;
  private final int east;
  private final int north;
  private final boolean degrees;

  private PointsReader(Table table, ReadSettings options, List<String> names, List<String> axes) {
    this.table = table;
    this.options = options;
    this.names = names;
    columns = new Columns(table, options);
    east = names.indexOf(axes.get(0));
    north = names.indexOf(axes.get(1));
    degrees = Names.areDegrees(axes);
  }

  /** A reader, if the table holds points. */
  static Optional<PointsReader> of(Table table, ReadSettings options) {
    boolean forced = options.layout == ReadOptions.Layout.POINTS;
    List<String> bare =
        forced && table.width() <= 3
            ? List.of("id", "x", "y").subList(table.width() == 3 ? 0 : 1, 3)
            : List.of();
    List<String> names =
        table.header().map(row -> row.cells().stream().map(Names::axis).toList()).orElse(bare);
    Optional<PointsReader> reader =
        Names.axes(names).map(axes -> new PointsReader(table, options, names, axes));
    if (forced && reader.isEmpty()) {
      throw InputException.in(
          table.file(), "a table of points needs the columns x and y, or lat and lon");
    }
    return reader.filter(
        points -> forced || (options.layout == ReadOptions.Layout.AUTO && points.isEvident()));
  }

  /**
   * The ends of edges are sometimes called x and y too, and a list of edges may give a place for
   * each.
   */
  private boolean isEvident() {
    if (!columns.isNumeric(east) || !columns.isNumeric(north) || options.weight != null) {
      return false;
    }
    if (columns.hasNamedEnds()) {
      // Points often have a time window.
      if (options.source == null
          && names.containsAll(List.of("start", "end"))
          && !columns.hasUsualWeight()
          && Names.POINT_LABELS.stream().anyMatch(names::contains)) {
        throw InputException.in(
            table.file(),
            "these rows could be points or edges; say which with --format points, or with --source"
                + " start --target end");
      }
      return false;
    }
    if (hasEndColumns() || (options.unweighted && !degrees && Math.max(east, north) < 2)) {
      return false;
    }
    boolean whole =
        table.preview().stream()
            .allMatch(row -> (row.cell(east) + row.cell(north)).matches("\\d+"));
    boolean costs =
        columns.hasUsualWeight()
            || (table.width() == 3 && labelColumn() < 0 && columns.isNumeric(2));
    if (degrees || !whole || !costs) {
      return true;
    }
    if (columns.hasUsualWeight() && table.width() == 3) {
      return false;
    }
    throw InputException.in(
        table.file(),
        "x and y could be the coordinates of points or the ends of edges; say which with --format"
            + " points, or with --source x --target y");
  }

  /** Whether a cost stands beside two neighbouring columns that name the same things. */
  private boolean hasEndColumns() {
    IntPredicate free = c -> c != east && c != north && !Names.WEIGHTS.contains(names.get(c));
    return columns.hasUsualWeight()
        && IntStream.range(1, names.size())
            .filter(c -> free.test(c) && free.test(c - 1))
            .anyMatch(c -> columns.overlap(c - 1, c));
  }

  private int labelColumn() {
    return Names.POINT_LABELS.stream()
        .mapToInt(names::indexOf)
        .filter(column -> column >= 0)
        .findFirst()
        .orElseGet(
            () ->
                columns.other(List.of(east, north)).stream()
                    .filter(c -> c == 0 || !columns.isNumeric(c))
                    .findFirst()
                    .orElse(-1));
  }

  Graph read() {
    int label = labelColumn();
    Consumer<String> notes = options.notesOn(table.file());
    List<Integer> unused = columns.other(List.of(east, north, label));
    options.readings.accept(
        table.file(),
        "read as points, all joined by "
            + (degrees ? "great circles in metres" : "straight lines")
            + (unused.isEmpty() ? "" : "; left out " + columns.quoted(unused)));

    Numbers numbers = table.numbers(options.decimal, column -> column == east || column == north);
    Places places = new Places();
    List<String> labels = new ArrayList<>();
    table.forEach(
        row -> {
          InputException.require(
              labels.isEmpty() || label < 0 || !row.cell(label).matches("(?i)(grand )?totals?|sum"),
              "this looks like a row of totals; remove it, or give the point another name");
          double x = coordinate(row.cell(east), numbers);
          double y = coordinate(row.cell(north), numbers);
          InputException.require(
              !degrees || Coordinates.areDegrees(x, y),
              "this is no place on Earth; are latitude and longitude swapped?");
          places.set(labels.size(), x, y);
          labels.add(label < 0 ? "" : CsvOutput.unescape(row.cell(label)));
        });
    if (!degrees && places.resembleDegrees(labels.size())) {
      notes.accept("x and y are read as lengths, but may be degrees; if so, call them lon and lat");
    }
    Graph graph = places.joined(Names.pointLabels(labels, notes), degrees);
    return options.unweighted ? graph.mapCosts(cost -> 1) : graph;
  }

  private double coordinate(String cell, Numbers numbers) {
    // No degree has a thousands mark.
    double value =
        degrees ? Numbers.plain(cell.replace(',', '.').replace('−', '-')) : numbers.parse(cell);
    if (!(Math.abs(value) < 1e15)) {
      throw new InputException(
          InputException.quote(cell) + " is no coordinate; correct it, or remove the row");
    }
    return value;
  }
}
