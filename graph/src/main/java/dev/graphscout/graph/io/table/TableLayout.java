package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the columns of a table of edges mean. Each value of the key makes one sample for each column
 * of costs.
 *
 * @param key the columns that tell an edge's rows apart; none in a wide table or a single graph
 * @param costs none if every edge is to cost 1
 */
record TableLayout(int[] ends, List<Integer> key, List<Integer> costs) {
  private static final Pattern MINUTES =
      Pattern.compile("(?i)(?<![a-z:])(mm?|mins?)[:_]?(ss|secs?)(?![a-z])");

  boolean isLong() {
    return !key.isEmpty();
  }

  /** The columns that it has no use for. */
  List<Integer> leftOut(Columns columns) {
    return columns.other(
        Stream.of(List.of(ends[0], ends[1]), key, costs).flatMap(List::stream).toList());
  }

  /** A reader for the costs. */
  Numbers numbers(Table table, Columns columns, ReadSettings options) {
    Set<Integer> own = Set.copyOf(costs);
    Numbers numbers = table.numbers(options.decimal, own::contains);
    if (!costs.isEmpty()
        && costs.stream()
            .allMatch(c -> columns.role(c).isTime() && !columns.meaning(c).stem().isEmpty())) {
      numbers.expectTimes();
    }
    if (costs.stream().anyMatch(c -> MINUTES.matcher(columns.title(c)).find())) {
      numbers.expectMinutes();
    }
    return numbers;
  }

  /** The reading in one line. {@code samples} says what makes a sample. */
  String describe(Columns columns, Numbers numbers, String samples, List<Integer> arrows) {
    List<Integer> unused = leftOut(columns).stream().filter(c -> !arrows.contains(c)).toList();
    String cost =
        costs.isEmpty()
            ? "every cost 1"
            : costs.size() > 4
                ? "costs in "
                    + Figures.count(costs.size())
                    + " columns from "
                    + columns.quoted(costs.subList(0, 1))
                    + " to "
                    + columns.quoted(costs.subList(costs.size() - 1, costs.size()))
                : "costs in " + columns.quoted(costs);
    return "ends in "
        + columns.quoted(List.of(ends[0], ends[1]))
        + "; "
        + cost
        + numbers.unit()
        + (arrows.isEmpty() ? "" : "; directions in " + columns.quoted(arrows))
        + "; "
        + samples
        + (unused.isEmpty() ? "" : "; left out " + columns.quoted(unused));
  }
}
