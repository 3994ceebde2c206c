package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** What must hold of any layout, however it was found. Whatever the user has named is trusted. */
record LayoutChecks(Table table, Columns columns, TableLayout layout, ReadSettings options) {
  private static final int SURVEYED_ROWS = 20_000;

  TableLayout passed() {
    if (options.source == null || options.target == null) {
      table.title().forEach(this::requireNoHeader);
      requireVertices(layout.ends()[0], layout.ends()[1]);
    }
    if (options.weight == null
        && options.columns.isEmpty()
        && layout.costs().stream().anyMatch(c -> columns.meaning(c).isSpeed())) {
      throw columns.unclearCost("the table has no costs", layout.costs());
    }
    return layout;
  }

  /** Three columns are two ends and a cost under any header, unless they are points. */
  private void requireNoHeader(Row title) {
    boolean points = Names.axes(title.cells().stream().map(Names::axis).toList()).isPresent();
    long known =
        ColumnName.of(title.cells()).stream()
            .filter(name -> name.role() != ColumnName.Role.UNKNOWN)
            .count();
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
    // The first rows of a large graph may well share no vertex.
    List<Row> rows = !guessed || share(table.preview(), from, to) ? List.of() : survey();
    boolean apart = !rows.isEmpty() && !share(rows, from, to);
    for (int end : layout.ends()) {
      boolean counted = apart && columns.role(end).isKey() && columns.isNumeric(end);
      boolean dated = columns.values(end).allMatch(cell -> Moment.parse(cell).isPresent());
      if (counted || (dated && !columns.title(from).equals("source"))) {
        throw noEnds("the dates or times in " + columns.quoted(List.of(end)) + " are no vertices");
      }
    }
    long fractional = Arrays.stream(layout.ends()).filter(columns::hasFractions).count();
    String ends = columns.quoted(List.of(from, to));
    if ((apart && fractional > 0)
        || (guessed && fractional == 2 && table.header().isEmpty() && table.width() > 3)) {
      throw noEnds("no column holds an edge's end: there are fractions in " + ends);
    }
    // A bipartite graph's ends share nothing either, but it has them side by side, and is
    // connected.
    boolean scattered = Math.abs(from - to) > 1 && table.width() > 3 && !columns.hasUsualWeight();
    if (apart && (scattered || areStars(rows, from, to) || areStars(rows, to, from))) {
      throw noEnds(ends + " share no value, so they may not be an edge's ends");
    }
  }

  private List<Row> survey() {
    try (Table again = Columns.open(table.input(), options.quiet())) {
      return Stream.generate(again::next).limit(SURVEYED_ROWS).takeWhile(Objects::nonNull).toList();
    }
  }

  private static boolean share(List<Row> rows, int from, int to) {
    Set<String> sources = rows.stream().map(row -> row.cell(from)).collect(Collectors.toSet());
    return rows.stream()
        .map(row -> row.cell(to))
        .anyMatch(end -> !end.isEmpty() && sources.contains(end));
  }

  /** Whether each sample falls apart, because one column only describes the other's values. */
  private boolean areStars(List<Row> rows, int leaf, int centre) {
    return (layout.isLong() || rows.size() < SURVEYED_ROWS)
        && distinct(rows, centre) > distinct(rows)
        && distinct(rows, leaf) == distinct(rows, leaf, centre);
  }

  private long distinct(List<Row> rows, Integer... some) {
    List<Integer> all = Stream.concat(layout.key().stream(), Stream.of(some)).toList();
    return rows.stream().map(row -> all.stream().map(row::cell).toList()).distinct().count();
  }

  private InputException noEnds(String problem) {
    return columns.error(
        problem
            + ". Each row needs a source and a target; if they are there, name them with --source"
            + " and --target. Points need the columns x and y, or lat and lon");
  }
}
