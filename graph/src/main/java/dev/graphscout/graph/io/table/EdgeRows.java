package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.ZeroCosts;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Spreadsheet;
import dev.graphscout.graph.text.Table;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Walks the rows of a table of edges. It skips those with a blank end, and refuses a table without
 * any edge.
 */
final class EdgeRows {
  private long blank;
  private long firstBlank;
  private long loops;
  private long edges;
  private long zeros;
  private boolean errors;

  interface Visitor {
    void visit(Row row, String source, String target);
  }

  private EdgeRows() {}

  /** Returns the number of loops, which the visitor sees too. */
  static long forEach(
      Table table,
      Columns columns,
      TableLayout layout,
      Numbers numbers,
      ReadSettings options,
      Visitor visitor) {
    EdgeRows count = new EdgeRows();
    RowChecks checks = new RowChecks(table.file(), columns, layout, options);
    table.forEach(
        row -> {
          long before = numbers.zeros();
          if (count.visit(row, layout.ends(), table.isDelimitedBySpaces(), visitor)) {
            count.zeros += numbers.zeros() - before;
            checks.add(row);
          }
        });
    checks.finish();
    ZeroCosts.note(table.file(), options, options.unweighted ? 0 : count.zeros, "");
    // This is how GraphScout writes a graph of one vertex, and samples of it.
    boolean single =
        count.loops == 1
            && table.header().filter(row -> row.cell(0).equals("source")).isPresent()
            && IntStream.range(2, table.width())
                .allMatch(column -> Numbers.plain(table.preview().get(0).cell(column)) == 0);
    if (count.edges == 0 && !single) {
      throw InputException.in(
          table.file(),
          (count.loops > 0
                  ? "every row joins a vertex to itself"
                  : "no row names both ends of an edge")
              + ", so these columns hold no edges; name the ends with --source and --target");
    }
    if (count.blank > 0) {
      options.note(
          table.file(),
          "skipped "
              + Figures.count(count.blank)
              + (count.blank > 1
                  ? " rows with a blank end, the first on line "
                  : " row with a blank end, on line ")
              + count.firstBlank
              + (count.errors ? "; an error such as #N/A counts as blank" : ""));
    }
    return count.loops;
  }

  /** Says whether the row is an edge. */
  private boolean visit(Row row, int[] ends, boolean spaced, Visitor visitor) {
    String source = Spreadsheet.computed(row.cell(ends[0]));
    String target = Spreadsheet.computed(row.cell(ends[1]));
    if (Table.isNoLabel(source) || Table.isNoLabel(target)) {
      InputException.require(
          !(spaced && (source.isEmpty() || target.isEmpty()))
              && row.cells().size() > Math.max(ends[0], ends[1]),
          "this row is cut short before the ends of its edge; complete it, or remove it");
      errors |= Stream.of(source, target).anyMatch(end -> !end.isEmpty() && Table.isNoLabel(end));
      firstBlank = blank++ == 0 ? row.line() : firstBlank;
      return false;
    }
    loops += source.equals(target) ? 1 : 0;
    edges += source.equals(target) ? 0 : 1;
    visitor.visit(row, CsvOutput.labelIn(source), CsvOutput.labelIn(target));
    return !source.equals(target);
  }
}
