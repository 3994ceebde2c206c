package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Checks that the columns which were left out do not change what a row's costs mean. */
final class RowChecks {
  // A column with more values than this in its first rows is neither a unit nor a status.
  private static final int MOST_VALUES = 8;

  private final Columns columns;
  private final TableLayout layout;
  private final ReadSettings options;
  private final Table table;
  private final List<Watched> watched = new ArrayList<>();

  /** A column that was left out, with the values that have passed and the units among them. */
  private record Watched(
      int column, Optional<Units> kind, boolean isBinary, Set<String> seen, Set<String> units) {}

  RowChecks(Table table, Columns columns, TableLayout layout, ReadSettings options) {
    this.table = table;
    this.columns = columns;
    this.layout = layout;
    this.options = options;
    List<String> titles = columns.titles(columns.other(List.of()));
    for (int c : layout.leftOut(columns)) {
      List<String> values =
          columns.values(c).filter(cell -> !Numbers.isAbsent(cell)).distinct().toList();
      if (values.size() <= MOST_VALUES) {
        Optional<Units> unit =
            Units.ofColumn(columns.title(c), values, titles)
                .filter(kind -> describesCosts(c, kind));
        boolean binary = Set.of("0", "1").containsAll(values);
        watched.add(new Watched(c, unit, binary, new HashSet<>(), new HashSet<>()));
      }
    }
  }

  /** Units are those of the column that their title names, or else of the quantity before them. */
  private boolean describesCosts(int unit, Units kind) {
    int width = table.width();
    String quantity = Units.quantity(columns.title(unit)).orElse("");
    IntPredicate cost = layout.costs()::contains;
    IntPredicate same = c -> kind == Units.UNKNOWN || columns.role(c).units() == kind;
    // Metres are a length's rather than a fare's, wherever the two stand.
    boolean named = IntStream.range(0, width).anyMatch(same);
    IntPredicate other = c -> columns.role(c).units() == Units.UNKNOWN;
    IntPredicate vague = named ? cost.and(c -> columns.role(c) == Role.UNKNOWN) : other;
    IntPredicate fits = same.or(vague).and(c -> columns.role(c).mayBeCost());
    return IntStream.concat(
            IntStream.range(0, quantity.isEmpty() ? 0 : width)
                .filter(c -> Names.plain(columns.title(c)).startsWith(quantity)),
            IntStream.range(1, width).map(k -> Math.floorMod(unit - k, width)).filter(fits))
        .filter(cost.or(columns::isNumeric))
        .filter(c -> !Units.isIn(columns.title(c)))
        .limit(1)
        .anyMatch(cost);
  }

  void check(Row row) {
    for (Watched column : watched) {
      check(row, column);
    }
  }

  private void check(Row row, Watched column) {
    String cell = row.cell(column.column);
    if (column.seen.size() > 1000
        || column.seen.contains(cell)
        || layout.costs().stream().map(row::cell).noneMatch(this::isPositive)) {
      return;
    }
    column.seen.add(cell);
    String title = columns.title(column.column);
    String says = columns.quoted(List.of(column.column)) + " says " + InputException.quote(cell);
    boolean mixed =
        column.kind.isPresent()
            && !Numbers.isAbsent(cell)
            && column.units.add(Units.spelling(cell))
            && column.units.size() == 2;
    if (mixed || Statuses.isFailure(title, cell, column.isBinary)) {
      boolean sure = mixed ? column.kind.get() != Units.UNKNOWN : Statuses.isTitle(title);
      String mix = sure ? "the costs have mixed units: " : "the costs may have mixed units: ";
      String failure =
          ", but the row has a cost; write closed or NA in its place if it does not hold";
      String problem = mixed ? mix + says + "; convert them to one" : says + failure;
      // Directly beside the costs, a unit is theirs whatever the user has named.
      boolean beside = layout.costs().contains(column.column - 1);
      InputException.require(!(sure && mixed && beside), problem);
      InputException.require(
          !sure || options.weight != null || !options.columns.isEmpty(),
          problem + ", or else name the costs with --weight or --columns");
      options.note(table.file(), "on line " + row.line() + ", " + problem);
    }
  }

  private boolean isPositive(String cost) {
    return !options.isMissing(cost) && cost.chars().anyMatch(c -> c >= '1' && c <= '9');
  }
}
