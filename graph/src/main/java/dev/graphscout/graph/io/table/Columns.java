package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.CalendarNames;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What the titles and the early cells of a table's columns say about them. */
final class Columns {
  private final Table table;
  private final ReadSettings options;
  private final List<String> names;
  private final Optional<List<String>> endNames;
  private @Nullable List<ColumnName> meanings;

  Columns(Table table, ReadSettings options) {
    this.table = table;
    this.options = options;
    names = table.header().map(Headers::plainNames).orElse(List.of());
    endNames = EndNames.among(names);
    if (table.preview().isEmpty()) {
      throw error("the table has no rows of data");
    }
  }

  /** The column that names the sample in a long table, or -1. */
  int sample() {
    return Math.max(names.indexOf("sample"), names.indexOf("sampleid"));
  }

  /** The column that says which edges are one-way, or -1. */
  int oneWay() {
    return names.indexOf("oneway");
  }

  /** The column in which pgRouting gives the way back of another, or -1. */
  int reverseOf(int column) {
    return column < 0 || column >= names.size() ? -1 : names.indexOf("reverse" + names.get(column));
  }

  /** The column whose reverse tells the directions: the given one, or else pgRouting's, or -1. */
  int withReverse(int column) {
    return IntStream.concat(
            IntStream.of(column, names.indexOf("cost")),
            IntStream.range(0, names.size()).filter(other -> names.get(other).startsWith("cost")))
        .filter(other -> reverseOf(other) >= 0)
        .findFirst()
        .orElse(-1);
  }

  boolean hasUsualWeight() {
    return Names.WEIGHTS.stream().anyMatch(names::contains);
  }

  boolean hasNamedEnds() {
    return options.source != null || options.target != null || endNames.isPresent();
  }

  /** The usual names of the ends that the header has. */
  Optional<List<String>> endNames() {
    return endNames;
  }

  boolean isWhole(int column) {
    return values(column)
        .allMatch(cell -> cell.matches("-?\\d+(\\.0*(e\\+?0+)?)?|\\d\\.\\d+e\\+\\d+|"));
  }

  boolean hasFractions(int column) {
    return isNumeric(column) && !isWhole(column);
  }

  /** Whether a column counts the rows, from 0 or 1. */
  boolean isCounter(int column) {
    double first = Numbers.plain(table.preview().get(0).cell(column));
    return table.preview().size() > 2
        && (first == 0 || first == 1)
        && IntStream.range(0, table.preview().size())
            .allMatch(i -> Numbers.plain(table.preview().get(i).cell(column)) == first + i);
  }

  /** The early cells of a column. */
  Stream<String> values(int column) {
    return table.preview().stream().map(row -> row.cell(column));
  }

  /** What a column's title says, corrected by what its cells are. */
  ColumnName meaning(int column) {
    if (meanings == null) {
      List<ColumnName> named =
          ColumnName.of(
              IntStream.range(0, table.width())
                  .mapToObj(c -> table.header().map(row -> row.cell(c)).orElse(""))
                  .toList());
      meanings =
          IntStream.range(0, table.width()).mapToObj(c -> corrected(c, named.get(c))).toList();
    }
    return meanings.get(column);
  }

  private ColumnName corrected(int column, ColumnName name) {
    if (name.role().isKey()
        || name.role() == Role.OTHER
        || values(column).limit(3).allMatch(Numbers::isNumeric)) {
      return name;
    }
    if (mostly(column, cell -> Moment.parse(cell).filter(Moment::hasDate).isPresent())) {
      return name.as(Role.DATE);
    }
    if (name.role() == Role.UNKNOWN
        && !names.isEmpty()
        && mostly(
            column,
            cell ->
                cell.length() > 2 && CalendarNames.weekday(cell.toLowerCase(Locale.ROOT)) > 0)) {
      return name.as(Role.WEEKDAY);
    }
    boolean timeOfDay =
        mostly(column, cell -> !Numbers.isAmount(cell) && Moment.parse(cell).isPresent());
    return timeOfDay
        ? name.as(Role.MOMENT)
        : name.role() == Role.UNKNOWN
                && mostly(column, cell -> !Double.isNaN(Durations.seconds(cell)))
            ? name.as(Role.TIME)
            : name;
  }

  private boolean mostly(int column, Predicate<String> test) {
    List<String> cells = values(column).filter(cell -> !Numbers.isAbsent(cell)).limit(20).toList();
    return 2 * cells.stream().filter(test).count() > cells.size();
  }

  Role role(int column) {
    return meaning(column).role();
  }

  /** How to name a column in an option. */
  String handle(int column) {
    return title(column).matches("[\\p{L}_][\\p{L}\\d_ -]{0,40}")
            && names.indexOf(name(column)) == names.lastIndexOf(name(column))
        ? title(column)
        : Integer.toString(column + 1);
  }

  /** One column, or all from one to another as in mon..fri. */
  Stream<Integer> findAll(String wanted, String option) {
    int dots = wanted.indexOf("..");
    if (dots < 0) {
      return Stream.of(find(wanted, option));
    }
    int first = find(wanted.substring(0, dots), option);
    int last = find(wanted.substring(dots + 2), option);
    return IntStream.rangeClosed(Math.min(first, last), Math.max(first, last)).boxed();
  }

  /** The column that --weight names, or -1. */
  int chosenWeight(int[] ends) {
    int chosen = options.weight == null ? -1 : find(options.weight, "--weight");
    if (chosen == ends[0] || chosen == ends[1]) {
      throw error("--weight names a column that holds vertices; choose another");
    }
    return chosen;
  }

  /** The column with one of the usual names for a cost, or -1. */
  int usualWeight() {
    return Names.usualWeight(names, note -> {}).map(usual -> only(usual, "--weight")).orElse(-1);
  }

  /** The column with a cost's name, or the only one beside the ends, or -1. */
  int evidentWeight(int[] ends) {
    return table.width() == 3
        ? 3 - ends[0] - ends[1]
        : Names.usualWeight(names, note -> {}).map(names::indexOf).orElse(-1);
  }

  /** Whether a column holds numbers or durations, or has a title and nothing else yet. */
  boolean isMeasured(int column) {
    return names.isEmpty()
        ? isNumeric(column)
        : !Names.isIdentifier(name(column))
            && (isNumeric(column)
                || (values(column).allMatch(Numbers::isAbsent) && !hasUsualWeight()));
  }

  /** A column as the user would name it. */
  String title(int column) {
    String title = table.header().map(row -> CsvOutput.unescape(row.cell(column))).orElse("");
    return title.isEmpty() ? Integer.toString(column + 1) : title;
  }

  /** Some columns, for a message. */
  String quoted(List<Integer> columns) {
    List<String> titles = titles(columns);
    return names.isEmpty()
        ? (titles.size() > 1 ? "columns " : "column ") + Names.list(titles).replace("'", "")
        : Names.list(titles);
  }

  List<String> titles(List<Integer> columns) {
    return columns.stream().map(this::title).toList();
  }

  /** All columns but these. */
  List<Integer> other(Collection<Integer> taken) {
    Set<Integer> used = Set.copyOf(taken);
    return IntStream.range(0, table.width()).boxed().filter(c -> !used.contains(c)).toList();
  }

  String all() {
    return Names.list(titles(other(List.of())));
  }

  /** Whether most early cells are numbers; a damaged one then gets its own message. */
  boolean isNumeric(int column) {
    int balance = 0;
    int numbers = 0;
    for (Row row : table.preview()) {
      String cell = row.cell(column);
      boolean number = Numbers.isAmount(cell);
      numbers += number ? 1 : 0;
      balance += number ? 1 : Numbers.isAbsent(cell) || options.isMissing(cell) ? 0 : -1;
    }
    return numbers > 0 && balance >= 0;
  }

  /** Whether a good part of one column's early values stand in other rows of the other. */
  boolean overlap(int one, int other) {
    Set<String> values = values(one).collect(Collectors.toSet());
    Predicate<Row> shared =
        row -> values.contains(row.cell(other)) && !row.cell(other).equals(row.cell(one));
    return 4 * table.preview().stream().filter(shared).count() > table.preview().size();
  }

  String name(int column) {
    return column < names.size() ? names.get(column) : "";
  }

  int find(String wanted, String option) {
    if (!wanted.isEmpty() && names.contains(Names.plain(wanted))) {
      return only(Names.plain(wanted), option);
    }
    double number = Numbers.plain(wanted);
    if (number >= 1 && number <= table.width() && number == Math.rint(number)) {
      return (int) number - 1;
    }
    throw error(option + " " + InputException.quote(wanted) + " is none of the columns " + all());
  }

  int only(String name, String option) {
    if (names.indexOf(name) != names.lastIndexOf(name)) {
      throw error("two columns are called '" + name + "'; give " + option + " the number of one");
    }
    return names.indexOf(name);
  }

  /** Asks which column is the cost, but offers no speed. */
  InputException unclearCost(String problem, List<Integer> candidates) {
    List<Integer> speeds = candidates.stream().filter(c -> role(c) == Role.SPEED).toList();
    List<List<String>> choices =
        candidates.stream()
            .filter(c -> !speeds.contains(c))
            .limit(4)
            .map(c -> List.of("--weight", handle(c)))
            .toList();
    String why = ". A speed, as in " + quoted(speeds) + ", is no cost; a time is length ÷ speed";
    InputException refusal = error(speeds.isEmpty() ? problem : problem + why);
    return choices.isEmpty() ? refusal : refusal.settledBy(choices);
  }

  InputException error(String message) {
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

  /** Whether one of a column's first cells is such a moment. */
  boolean holds(int column, Predicate<Moment> test) {
    return values(column).limit(20).flatMap(cell -> Moment.parse(cell).stream()).anyMatch(test);
  }

  /** Whether a column's cells could be times of day, as 8:15 could. They may be durations too. */
  boolean hasClocks(int column) {
    return mostly(column, cell -> Moment.parse(cell).filter(Moment::hasClock).isPresent());
  }
}
