package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What must hold of any layout, however it was found. Whatever the user has named is trusted. */
final class LayoutChecks {
  private static final int SURVEYED_ROWS = 20_000;

  private final Table table;
  private final Columns columns;
  private final ReadSettings options;
  private final List<Integer> ends;
  // The rows on which guessed ends were seen to share no value; otherwise none.
  private List<Row> apart = List.of();

  /** Checks the ends at once, since wrong ones would be blamed on the other columns. */
  LayoutChecks(Table table, Columns columns, int[] ends, ReadSettings options) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    this.ends = List.of(ends[0], ends[1]);
    if (options.source == null || options.target == null) {
      table.title().forEach(this::requireNoHeader);
      requireVertices(ends[0], ends[1]);
    }
  }

  TableLayout passed(List<Integer> key, List<Integer> costs) {
    if (areStars(key, ends.get(0)) || areStars(key, ends.get(1))) {
      throw unrelated();
    }
    if (options.weight == null
        && options.columns.isEmpty()
        && costs.stream().anyMatch(c -> columns.role(c) == Role.SPEED)) {
      throw columns.unclearCost("the table has no costs", costs);
    }
    return new TableLayout(new int[] {ends.get(0), ends.get(1)}, key, costs);
  }

  /** Three columns are two ends and a cost under any header, unless they are points. */
  private void requireNoHeader(Row title) {
    boolean points = Names.axes(title.cells().stream().map(Names::axis).toList()).isPresent();
    long known =
        ColumnName.of(title.cells()).stream().filter(name -> name.role() != Role.UNKNOWN).count();
    if (!columns.hasNamedEnds()
        && (points || (known > 1 && table.width() > 3))
        && title.filled() >= table.width()
        && (title.filled() == table.width() || !table.isDelimitedBySpaces())
        && title.cells().stream().noneMatch(Numbers::isAmount)) {
      throw InputException.at(
          table.file(),
          title.line(),
          "this line looks like the header, but the rows below do not fit it; give each row all"
              + " its cells and remove any row of units, or remove this line if it is a title");
    }
  }

  private void requireVertices(int from, int to) {
    boolean guessed = !columns.hasNamedEnds();
    if (guessed && !share(table.preview(), from, to)) {
      // The first rows of a large graph may well share no vertex.
      try (Table again = Headers.open(table.input(), options.quiet())) {
        apart =
            Stream.generate(again::next).limit(SURVEYED_ROWS).takeWhile(Objects::nonNull).toList();
      }
      apart = share(apart, from, to) ? List.of() : apart;
    }
    boolean codes = ends.stream().flatMap(columns::values).allMatch(Names::mayBeCode);
    for (int end : ends) {
      boolean counted = !apart.isEmpty() && columns.role(end).isKey() && columns.isNumeric(end);
      boolean dated = columns.values(end).allMatch(cell -> Moment.parse(cell).isPresent());
      if (counted || (dated && !codes && !columns.title(from).equals("source"))) {
        throw noEnds("the dates or times in " + columns.quoted(List.of(end)) + " are no vertices");
      }
    }
    long fractional = ends.stream().filter(columns::hasFractions).count();
    if ((!apart.isEmpty() && fractional > 0)
        || (guessed && fractional == 2 && table.header().isEmpty() && table.width() > 3)) {
      throw noEnds("no column holds an edge's end: fractions stand in " + columns.quoted(ends));
    }
    // A bipartite graph's ends share nothing either, but they stand side by side.
    if (!apart.isEmpty()
        && Math.abs(from - to) > 1
        && table.width() > 3
        && !columns.hasUsualWeight()) {
      throw unrelated();
    }
  }

  private static boolean share(List<Row> rows, int from, int to) {
    Set<String> sources = rows.stream().map(row -> row.cell(from)).collect(Collectors.toSet());
    return rows.stream()
        .filter(row -> !row.cell(from).isEmpty() && !row.cell(to).isEmpty())
        .anyMatch(row -> sources.contains(row.cell(to)));
  }

  /** Whether each sample falls apart, because one column only describes the other's values. */
  private boolean areStars(List<Integer> key, int leaf) {
    return (!key.isEmpty() || (apart.size() < SURVEYED_ROWS && !options.largestComponent))
        && distinct(key, List.of(ends.get(0) + ends.get(1) - leaf)) > distinct(key, List.of())
        && distinct(key, List.of(leaf)) == distinct(key, ends);
  }

  private long distinct(List<Integer> key, List<Integer> some) {
    List<Integer> all = Stream.concat(key.stream(), some.stream()).toList();
    return apart.stream().map(row -> all.stream().map(row::cell).toList()).distinct().count();
  }

  private InputException unrelated() {
    return noEnds(columns.quoted(ends) + " share no value, so they may be no ends");
  }

  private InputException noEnds(String problem) {
    return columns.error(
        problem
            + ". Each row needs a source and a target; if they are there, name them with --source"
            + " and --target. Points need the columns x and y, or lat and lon");
  }
}
