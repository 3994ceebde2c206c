package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;
import java.util.List;
import java.util.stream.Stream;

/** Opens a table, and tells whether a row at its top holds titles or data. */
final class Headers {
  private Headers() {}

  static Table open(TextInput input, ReadSettings options) {
    return new Table(input, row -> isHeader(row, options), options.notes);
  }

  private static boolean isHeader(Row row, ReadSettings options) {
    if (row.cells().stream()
        .allMatch(cell -> cell.isEmpty() || Character.isDigit(cell.charAt(0)))) {
      return false;
    }
    List<String> cells = plainNames(row);
    boolean chosen =
        Stream.of(options.source, options.target, options.weight)
            .anyMatch(
                name ->
                    name != null && !Numbers.isNumeric(name) && cells.contains(Names.plain(name)));
    boolean namesCost =
        cells.contains("closed")
            && ColumnName.of(row.cells()).stream().anyMatch(name -> name.role().isCost());
    // Vertices may well be called "u" and "v", or "start" and "end"; then a cost stands beside
    // them.
    boolean hasNumber =
        row.cells().stream()
            .anyMatch(
                cell ->
                    Numbers.isAmount(cell)
                        && !(namesCost && cell.equalsIgnoreCase("closed"))
                        && Moment.parse(cell).filter(moment -> !cell.matches("0:.*")).isEmpty());
    return (chosen && row.width() > 1)
        || cells.containsAll(Names.ENDS.get(0))
        || (!hasNumber && EndNames.among(cells).isPresent());
  }

  static List<String> plainNames(Row row) {
    return row.cells().stream().map(Names::plain).toList();
  }
}
