package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Checks that the columns which were left out do not change what a row's costs mean. */
final class RowChecks {
  // A capital M or S is more likely a size.
  private static final List<String> UNITS =
      Lines.words(
          "m|(?i)met(er|re)s? (?i)km|kilomet(er|re)s? (?i)mi|miles? (?i)ft|feet ms"
              + " s|(?i)sec(ond)?s? (?i)min(ute)?s? h|(?i)h(ou)?rs?");
  private static final Pattern FAILED =
      Pattern.compile(
          "(is|has)?(.*error|fail(ed|ure)?|timed?out|closed|blocked|invalid|cancell?ed|noroute"
              + "|.*notfound|zeroresults|overquerylimit|requestdenied)");
  private static final Pattern SUCCEEDED = Pattern.compile("(is)?(ok|success|valid|open|passable)");
  // A column with more values than this in its first rows is neither a unit nor a status.
  private static final int MOST_VALUES = 8;

  private final Columns columns;
  private final TableLayout layout;
  private final ReadSettings options;
  private final Consumer<String> notes;
  private final List<Watched> watched = new ArrayList<>();

  /** A column that was left out, with the values that have passed and the units among them. */
  private record Watched(int column, boolean isUnit, Set<String> seen, Set<String> units) {}

  RowChecks(Table table, Columns columns, TableLayout layout, ReadSettings options) {
    notes = options.notesOn(table.file());
    this.columns = columns;
    this.layout = layout;
    this.options = options;
    // A unit belongs to the costs, unless another quantity stands between.
    int measured = -1;
    for (int c : layout.leftOut(table.width())) {
      List<String> values = columns.values(c).distinct().toList();
      boolean own = measured < 0 || IntStream.range(measured, c).anyMatch(layout.costs()::contains);
      if (values.size() <= MOST_VALUES) {
        boolean unit = values.stream().allMatch(cell -> cell.isEmpty() == unit(cell).isEmpty());
        watched.add(new Watched(c, own && unit, new HashSet<>(), new HashSet<>()));
      }
      measured = columns.isNumeric(c) && columns.role(c).isCost() ? c : measured;
    }
  }

  /** One spelling for each unit, or the empty string. */
  private static String unit(String cell) {
    return UNITS.stream().filter(cell::matches).findFirst().orElse("");
  }

  void check(Row row) {
    watched.forEach(column -> check(row, column));
  }

  private void check(Row row, Watched column) {
    String cell = row.cell(column.column);
    if (column.seen.size() > 1000
        || column.seen.contains(cell)
        || layout.costs().stream().map(row::cell).noneMatch(this::isPositive)) {
      return;
    }
    column.seen.add(cell);
    String says = columns.quoted(List.of(column.column)) + " says " + InputException.quote(cell);
    if (column.isUnit
        && !cell.isEmpty()
        && column.units.add(unit(cell))
        && column.units.size() > 1) {
      throw new InputException("the costs have mixed units: " + says + "; convert them to one");
    }
    if (hasFailed(Names.plain(columns.title(column.column)), Names.plain(cell))) {
      String problem =
          says + ", but the row has a cost; write closed or NA in its place if it does not hold";
      if (options.weight == null && options.columns.isEmpty()) {
        throw new InputException(problem + ", or else name the costs with --weight or --columns");
      }
      notes.accept("on line " + row.line() + ", " + problem);
    }
  }

  private boolean isPositive(String cost) {
    return !options.isMissing(cost) && cost.chars().anyMatch(c -> c >= '1' && c <= '9');
  }

  private static boolean hasFailed(String title, String value) {
    return (FAILED.matcher(value).matches() && !value.equals("noerror"))
        || (FAILED.matcher(title).matches() && value.matches("true|yes|t|y"))
        || (title.matches("(is)?(closed|blocked|failed)") && value.equals("1"))
        || (SUCCEEDED.matcher(title).matches() && value.matches("false|no|f|n|0"));
  }
}
