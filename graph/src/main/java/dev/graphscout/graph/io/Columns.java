package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Works out which column of a table holds what, and refuses to guess where it could be wrong. */
final class Columns {
  private final Table table;
  private final ReadOptions options;
  private final List<String> names;

  Columns(Table table, ReadOptions options) {
    this.table = table;
    this.options = options;
    names = table.header().map(Columns::plainNames).orElse(List.of());
    if (table.preview().isEmpty()) {
      throw error("the table has no rows of data");
    }
  }

  static Table open(TextInput input, ReadOptions options) {
    return new Table(input, row -> isHeader(row, options), options.notes);
  }

  private static boolean isHeader(Row row, ReadOptions options) {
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
    // Vertices may well be called "u" and "v", or "start" and "end"; then a cost stands beside
    // them.
    boolean hasNumber = row.cells().stream().anyMatch(Numbers::isNumeric);
    return (chosen && row.width() > 1)
        || cells.containsAll(Names.ENDS.get(0))
        || (!hasNumber && Names.ENDS.stream().anyMatch(cells::containsAll));
  }

  private static List<String> plainNames(Row row) {
    return row.cells().stream().map(Names::plain).toList();
  }

  /** The label in a cell, which must hold one. */
  static String label(Row row, int column) {
    if (row.cell(column).isEmpty()) {
      throw new InputException(
          "column " + (column + 1) + " names no vertex; fill it in, or remove the row");
    }
    return CsvOutput.unescape(row.cell(column));
  }

  /** The column that names the sample in a long table, or -1. */
  int sample() {
    return Math.max(names.indexOf("sample"), names.indexOf("sampleid"));
  }

  boolean hasUsualWeight() {
    return Names.WEIGHTS.stream().anyMatch(names::contains);
  }

  boolean hasNamedEnds() {
    return options.source != null
        || options.target != null
        || Names.ENDS.stream().anyMatch(names::containsAll);
  }

  /** The columns of an edge's two ends. */
  int[] ends() {
    if (table.width() < 2) {
      throw error("the rows have one column, but an edge needs a source, a target and a cost");
    }
    int[] ends = {-1, -1};
    for (List<String> pair : Names.ENDS) {
      if (ends[0] < 0 && names.containsAll(pair)) {
        ends = new int[] {only(pair.get(0), "--source"), only(pair.get(1), "--target")};
      }
    }
    if (ends[0] < 0 && (options.source == null || options.target == null)) {
      ends = unnamedEnds();
    }
    ends[0] = options.source == null ? ends[0] : find(options.source, "--source");
    ends[1] = options.target == null ? ends[1] : find(options.target, "--target");
    if (ends[0] == ends[1]) {
      throw error("source and target are the same column; give both --source and --target");
    }
    return ends;
  }

  private int[] unnamedEnds() {
    int weight = options.weight == null ? -1 : find(options.weight, "--weight");
    int[] free =
        IntStream.range(0, table.width())
            .filter(c -> c != weight && c != sample())
            .filter(c -> names.isEmpty() || !(Names.WEIGHTS.contains(name(c)) || name(c).isEmpty()))
            .toArray();
    int[] words = Arrays.stream(free).filter(c -> !isNumeric(c)).toArray();
    if (free.length == 2 || words.length == 2) {
      return free.length == 2 ? free : words;
    }
    boolean endsFirst = free.length > 2 && (names.isEmpty() || table.width() == 3);
    if (endsFirst
        && (words.length == 0 || isNumeric(free[0]) == isNumeric(free[1]) || isNumeric(free[2]))) {
      return new int[] {free[0], free[1]};
    }
    throw error(
        "it is unclear which of the columns "
            + Names.list(titles(IntStream.range(0, table.width())))
            + " hold an edge's ends; name them with --source and --target");
  }

  /** The column of the costs. */
  int weight(int[] ends) {
    if (options.weight != null) {
      int chosen = find(options.weight, "--weight");
      if (chosen == ends[0] || chosen == ends[1]) {
        throw error("--weight names a column that holds vertices; choose another");
      }
      return chosen;
    }
    Optional<String> usual = Names.usualWeight(names, options.notesOn(table.file()));
    if (usual.isPresent()) {
      return only(usual.get(), "--weight");
    }
    int[] candidates = costs(ends);
    if (candidates.length != 1) {
      throw error(Names.noWeight(titles(Arrays.stream(candidates))));
    }
    return candidates[0];
  }

  /** The column with a cost's name, or the only one beside the ends, or -1. */
  int evidentWeight(int[] ends) {
    return table.width() == 3
        ? 3 - ends[0] - ends[1]
        : Names.usualWeight(names, note -> {}).map(names::indexOf).orElse(-1);
  }

  /** Every column that could hold costs. */
  int[] costs(int[] ends) {
    return IntStream.range(0, table.width())
        .filter(c -> c != ends[0] && c != ends[1] && c != sample())
        .filter(c -> names.isEmpty() || !Names.isIdentifier(name(c)))
        .filter(c -> isNumeric(c) || (!names.isEmpty() && isEmpty(c) && !hasUsualWeight()))
        .toArray();
  }

  /** A column as the user would name it. */
  String title(int column) {
    String title = table.header().map(row -> CsvOutput.unescape(row.cell(column))).orElse("");
    return title.isEmpty() ? Integer.toString(column + 1) : title;
  }

  List<String> titles(IntStream columns) {
    return columns.mapToObj(this::title).toList();
  }

  /** Whether most early cells are numbers; a damaged one then gets its own message. */
  boolean isNumeric(int column) {
    int balance = 0;
    int numbers = 0;
    for (Row row : table.preview()) {
      String cell = row.cell(column);
      boolean number = Numbers.isAmount(cell);
      numbers += number ? 1 : 0;
      balance += number ? 1 : Numbers.isAbsent(cell) || cell.equals(options.missing) ? 0 : -1;
    }
    return numbers > 0 && balance >= 0;
  }

  /**
   * Whether a good part of one column's early values are in the other too, though in other rows.
   */
  boolean overlap(int one, int other) {
    Set<String> values =
        table.preview().stream().map(row -> row.cell(one)).collect(Collectors.toSet());
    return 4
            * table.preview().stream()
                .filter(
                    row ->
                        values.contains(row.cell(other)) && !row.cell(other).equals(row.cell(one)))
                .count()
        > table.preview().size();
  }

  private boolean isEmpty(int column) {
    return table.preview().stream().allMatch(row -> Numbers.isAbsent(row.cell(column)));
  }

  private String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  private int find(String wanted, String option) {
    if (names.contains(Names.plain(wanted))) {
      return only(Names.plain(wanted), option);
    }
    double number = Numbers.plain(wanted);
    if (number >= 1 && number <= table.width() && number == Math.rint(number)) {
      return (int) number - 1;
    }
    throw error(
        option
            + " "
            + InputException.quote(wanted)
            + " is none of the columns "
            + Names.list(titles(IntStream.range(0, table.width()))));
  }

  private int only(String name, String option) {
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw error("two columns are called '" + name + "'; give " + option + " the number of one");
    }
    return names.indexOf(name);
  }

  private InputException error(String message) {
    long line =
        table.header().or(() -> table.preview().stream().findFirst()).map(Row::line).orElse(1L);
    boolean squarish =
        table.width() > 3
            && !hasNamedEnds()
            && (Math.abs(table.preview().size() - table.width()) <= 2
                || table.width() > table.preview().size());
    return InputException.at(
        table.file(),
        line,
        message
            + (squarish
                ? ". If this is a matrix, make it square, with its rows and columns in the same"
                    + " order"
                : ""));
  }
}
