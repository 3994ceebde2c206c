package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * All the rows of a table's first edges. They show whether edges come again, and what changes when
 * they do. Direction counts here.
 */
final class RepeatedEdges {
  private static final int EDGES = 400;
  private static final int CELLS = 1_000_000;

  private final Map<List<String>, List<Row>> rows = new LinkedHashMap<>();
  private final Map<List<Integer>, Long> toldApart = new LinkedHashMap<>();
  private long cells;

  /** An edge's second row may stand anywhere, so a long file is read once more for this. */
  RepeatedEdges(Table table, int[] ends, ReadSettings options) {
    if (table.isAllInPreview()) {
      table.preview().forEach(row -> add(row, ends));
      return;
    }
    try (Table again = Headers.open(table.input(), options.quiet())) {
      for (Row row; cells < CELLS && (row = again.next()) != null; ) {
        add(row, ends);
      }
    }
  }

  private void add(Row row, int[] ends) {
    List<String> edge = List.of(row.cell(ends[0]), row.cell(ends[1]));
    if (!edge.contains("") && (rows.size() < EDGES || rows.containsKey(edge))) {
      rows.computeIfAbsent(edge, first -> new ArrayList<>()).add(row);
      cells += row.cells().size();
    }
  }

  int rowCount() {
    return rows.values().stream().mapToInt(List::size).sum();
  }

  /**
   * Whether at least half of the edges come again. A few parallel edges do not make a long table.
   */
  boolean areCommon() {
    return !rows.isEmpty()
        && 2 * rows.values().stream().filter(own -> own.size() > 1).count() >= rows.size();
  }

  /** How many rows the ends and these columns tell apart. */
  long toldApartBy(List<Integer> columns) {
    return toldApart.computeIfAbsent(List.copyOf(columns), this::count);
  }

  private long count(List<Integer> columns) {
    Function<Row, List<String>> key = row -> columns.stream().map(row::cell).toList();
    return rows.values().stream().mapToLong(own -> own.stream().map(key).distinct().count()).sum();
  }

  /** Whether a column differs between the rows of some edge. */
  boolean varies(int column) {
    return toldApartBy(List.of(column)) > rows.size();
  }

  long distinctValues(int column) {
    return rows.values().stream()
        .flatMap(List::stream)
        .map(row -> row.cell(column))
        .distinct()
        .count();
  }
}
