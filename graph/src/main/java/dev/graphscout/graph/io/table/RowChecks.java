package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Checks that the columns which were left out do not change what the costs mean. It asks if such a
 * column is plainly about the costs, and otherwise warns.
 */
final class RowChecks {
  // How many different values of a column are checked, and of one whose title announces a status.
  private static final int MOST_VALUES = 1000;
  private static final int MOST_STATUSES = 10_000;
  private static final int LONGEST_VALUE = 80;
  // A column with more numbers than this in its first rows is a quantity, and no status code.
  private static final int MOST_CODES = 8;
  private static final int MOST_STATUS_CODES = 24;

  private final Path file;
  private final Columns columns;
  private final List<Integer> costs;
  private final List<Integer> quantities;
  private final ReadSettings options;
  private final List<Watched> watched = new ArrayList<>();

  /** A column's values that stand beside a cost above 0, with the first line of each. */
  private record Watched(int column, int most, Map<String, Long> lines) {}

  RowChecks(Path file, Columns columns, TableLayout layout, ReadSettings options) {
    this.file = file;
    this.columns = columns;
    this.options = options;
    costs = layout.costs();
    List<Integer> leftOut = layout.leftOut(columns);
    quantities =
        leftOut.stream().filter(c -> !columns.role(c).isKey() && columns.isNumeric(c)).toList();
    for (int c : leftOut) {
      long numbers = columns.values(c).filter(Numbers::isAmount).distinct().count();
      boolean status = Statuses.isAboutRow(columns.title(c));
      if (numbers <= (status ? MOST_STATUS_CODES : MOST_CODES)) {
        watched.add(new Watched(c, status ? MOST_STATUSES : MOST_VALUES, new LinkedHashMap<>()));
      }
    }
  }

  void add(Row row) {
    for (Watched each : watched) {
      if (each.lines.size() < each.most) {
        String cell = row.cell(each.column);
        String value = cell.substring(0, Math.min(LONGEST_VALUE, cell.length()));
        if (!each.lines.containsKey(value) && hasCost(row)) {
          each.lines.put(value, row.line());
        }
      }
    }
  }

  private boolean hasCost(Row row) {
    return costs.stream()
        .map(row::cell)
        .filter(cost -> !options.isMissing(cost) && !cost.startsWith("-"))
        .anyMatch(cost -> cost.chars().anyMatch(c -> c >= '1' && c <= '9'));
  }

  void finish() {
    watched.forEach(each -> checkUnits(each.column, each.lines));
    watched.forEach(each -> checkStatus(each.column, each.lines));
  }

  private void checkUnits(int column, Map<String, Long> lines) {
    List<String> cells = lines.size() < MOST_VALUES ? Units.different(lines.keySet()) : List.of();
    if (cells.size() < 2) {
      return;
    }
    String title = columns.title(column);
    String costTitle = columns.title(costs.get(0));
    Units measured = columns.role(costs.get(0)).units();
    boolean own = Units.areOf(title, costTitle);
    Units kind = Units.of(title, cells, own);
    boolean claimed =
        !Units.name(title, costTitle)
            && quantities.stream().anyMatch(c -> Units.name(title, columns.title(c)));
    boolean unlike = kind != Units.UNKNOWN && measured != Units.UNKNOWN && kind != measured;
    if ((!own && (claimed || kind == Units.UNKNOWN)) || (unlike && !Units.name(title, costTitle))) {
      return;
    }
    boolean rival = quantities.stream().anyMatch(c -> columns.role(c).units() == kind);
    boolean theirs = kind == measured ? own || !Units.areAnnounced(title) : own && !rival;
    boolean sure = kind != Units.UNKNOWN && !Units.isIn(costTitle) && theirs && !claimed;
    String problem =
        (sure ? "the costs have mixed units: " : "the costs may have mixed units: ")
            + says(column, cells.get(1))
            + "; convert them to one";
    long line = lines.getOrDefault(cells.get(1), 0L);
    // Directly beside the costs, a unit is theirs whatever the user has named.
    if (sure && own && costs.contains(column - 1) && cells.stream().allMatch(kind::has)) {
      throw InputException.at(file, line, problem);
    }
    report(line, problem, sure);
  }

  private void checkStatus(int column, Map<String, Long> lines) {
    String title = columns.title(column);
    Optional<String> failure = Statuses.failure(title, lines.keySet());
    failure
        .or(() -> Statuses.odd(title, lines.keySet()))
        .ifPresent(
            cell ->
                report(
                    lines.getOrDefault(cell, 0L),
                    says(column, cell)
                        + ", but the row has a cost; if that does not hold, write closed in its"
                        + " place or remove the row",
                    failure.filter(Statuses::isPlain).isPresent() && Statuses.isAboutRow(title)));
  }

  private String says(int column, String cell) {
    return columns.quoted(List.of(column)) + " says " + InputException.quote(cell);
  }

  private void report(long line, String problem, boolean sure) {
    if (sure && options.weight == null && options.columns.isEmpty()) {
      throw InputException.at(
          file, line, problem + ", or else name the costs with --weight or --columns");
    }
    options.note(file, "on line " + line + ", " + problem);
  }
}
