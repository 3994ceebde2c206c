package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions.Layout;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what a table of edges means, from its names and its content together. Where two readings
 * remain, it refuses.
 */
final class LayoutDetector {
  private static final int WIDEST_SURVEYED = 12;

  private final Table table;
  private final Columns columns;
  private final ReadSettings options;
  private final int[] ends;
  private final LayoutChecks checks;
  private final int weight;
  private final List<Integer> chosen;
  private final List<Integer> rest;
  private @Nullable RepeatedEdges repeats;

  LayoutDetector(Table table, Columns columns, ReadSettings options) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    ends = isBareLong() ? new int[] {1, 2} : new EndColumns(table, columns, options).find();
    checks = new LayoutChecks(table, columns, ends, options);
    weight = columns.chosenWeight(ends);
    chosen = weight >= 0 ? List.of(weight) : find(options.columns, "--columns");
    rest = columns.other(Stream.concat(Stream.of(ends[0], ends[1]), chosen.stream()).toList());
  }

  /**
   * Four columns whose names say nothing are a sample, two ends and a cost, if the user or the
   * cells say so.
   */
  private boolean isBareLong() {
    if (table.width() != 4
        || columns.hasNamedEnds()
        || columns.sample() >= 0
        || !options.sample.isEmpty()
        || IntStream.range(1, 4).anyMatch(c -> columns.role(c).isKey())) {
      return false;
    }
    return options.layout == Layout.LONG
        || (options.layout == Layout.AUTO
            && table.header().isEmpty()
            && !columns.isNumeric(2)
            && columns.isNumeric(3)
            && columns.values(0).distinct().count() < table.preview().size()
            && columns.overlap(1, 2));
  }

  /** Whether the table holds several samples, where the user has not said. */
  boolean holdsSamples() {
    return !options.sample.isEmpty()
        || !options.columns.isEmpty()
        || options.every != null
        || columns.sample() >= 0
        || !evidentKey().isEmpty()
        || (weight < 0
            && !options.unweighted
            && !columns.hasUsualWeight()
            && costs(List.of()).samples().size() > 1);
  }

  TableLayout ofGraph() {
    if (options.merge == null
        && options.layout == Layout.AUTO
        && (columns.sample() >= 0 || (!options.unweighted && !evidentKey().isEmpty()))) {
      throw InputException.in(
          table.file(),
          "this is a table of samples; give it with --samples, or make it one graph with --merge"
              + " mean");
    }
    if (options.unweighted || weight >= 0) {
      return checks.passed(List.of(), options.unweighted ? List.of() : chosen);
    }
    // A long table that is merged has the cost that its samples would have.
    List<Integer> key = columns.sample() >= 0 ? List.of(columns.sample()) : evidentKey();
    return checks.passed(
        List.of(),
        key.isEmpty() || columns.hasUsualWeight()
            ? List.of(costs(key).ofGraph())
            : List.of(costs(key).ofLongTable(repeats()).get(0)));
  }

  TableLayout ofSamples() {
    List<Integer> key =
        options.layout == Layout.WIDE
            ? List.of()
            : !options.sample.isEmpty()
                ? find(options.sample, "--sample")
                : columns.sample() >= 0 ? List.of(columns.sample()) : detectedKey();
    if (key.isEmpty() && (options.layout == Layout.LONG || options.every != null)) {
      throw columns.error("no column tells the samples apart; name it with --sample");
    }
    if (options.merge == null
        && options.sample.isEmpty()
        && columns.sample() < 0
        && options.layout != Layout.WIDE
        && options.every == null
        && isSurveyed()) {
      refuseHiddenKey(key);
    }
    List<Integer> costs =
        !chosen.isEmpty()
            ? chosen
            : key.isEmpty() ? costs(key).ofWideTable() : costs(key).ofLongTable(repeats());
    if (!Collections.disjoint(key, costs)) {
      throw columns.error("one column cannot both name the samples and hold their costs");
    }
    return checks.passed(key, costs);
  }

  private List<Integer> evidentKey() {
    return rest.stream().noneMatch(this::mayBeKey) || !repeats().areCommon()
        ? List.of()
        : namedKey();
  }

  private boolean mayBeKey(int column) {
    // "time" is a key only if something else is the cost.
    return columns.role(column).isKey()
        || (columns.role(column) == Role.TIME
            && anotherIsCost(column, other -> isCostBesideTime(other, column)));
  }

  /** Whether the user has named the costs, or a column other than this one passes for them. */
  private boolean anotherIsCost(int column, IntPredicate passes) {
    return !chosen.isEmpty()
        || rest.stream().anyMatch(other -> other != column && passes.test(other));
  }

  private boolean isCostBesideTime(int column, int time) {
    Role role = columns.role(column);
    if (role != Role.UNKNOWN) {
      return role.isTime() || role == Role.COST;
    }
    // Numbers whose title says nothing win only against a "time" that holds no plain numbers.
    return columns.isNumeric(column) && (!columns.isNumeric(time) || columns.hasClocks(time));
  }

  /**
   * The columns with a key's name that tell an edge's rows apart, without those that add nothing.
   */
  private List<Integer> namedKey() {
    List<Integer> named = rest.stream().filter(this::mayBeKey).toList();
    boolean hasDay =
        named.stream()
            .anyMatch(c -> columns.holds(c, moment -> moment.hasDate() && !moment.hasClock()));
    List<Integer> key = new ArrayList<>();
    for (int column :
        named.stream()
            .sorted(
                Comparator.<Integer>comparingInt(c -> rankInKey(c, hasDay))
                    .thenComparingLong(c -> repeats().distinctValues(c)))
            .toList()) {
      long before = repeats().toldApartBy(key);
      key.add(column);
      // A column that has not changed yet may do so further down.
      boolean constant = repeats().distinctValues(column) == 1 && columns.role(column).isKey();
      if (!constant
          && (repeats().toldApartBy(key) == before
              || (columns.role(column) == Role.TIME && !isShared(column) && !isPolled(column)))) {
        key.remove(key.size() - 1);
      }
    }
    return key.stream().anyMatch(repeats()::varies) ? key : List.of();
  }

  /** The date leads a key: a bare day if the table has one, and otherwise a date with its time. */
  private int rankInKey(int column, boolean hasDay) {
    if (columns.holds(column, moment -> moment.hasDate() && moment.hasClock() != hasDay)) {
      return -1;
    }
    return (columns.holds(column, Moment::hasDate) ? Role.MOMENT : columns.role(column)).rank();
  }

  /**
   * Whether a column called "time" says when each row was measured, because another holds the cost.
   */
  private boolean isPolled(int column) {
    return columns.hasClocks(column)
        && (!chosen.isEmpty() || rest.stream().anyMatch(c -> columns.role(c) == Role.DURATION));
  }

  /** Whether the values of a column come again from edge to edge, as a key's do. */
  private boolean isShared(int column) {
    return 3 * repeats().distinctValues(column) <= 2L * repeats().rowCount();
  }

  private boolean isSurveyed() {
    return table.width() <= WIDEST_SURVEYED
        || costs(List.of()).samples().size() < 2
        || rest.stream().anyMatch(this::mayBeKey);
  }

  private List<Integer> detectedKey() {
    if (!isSurveyed()) {
      return List.of();
    }
    List<Integer> key = namedKey();
    List<Integer> loose =
        rest.stream()
            .filter(c -> columns.role(c).isKey() && repeats().distinctValues(c) > 1)
            .toList();
    if (!key.isEmpty() || table.width() != 4) {
      return key.isEmpty() && (options.layout == Layout.LONG || options.every != null)
          ? loose
          : key;
    }
    if (ends[0] == 1 && isBareLong()) {
      return List.of(0);
    }
    List<Integer> others = rest.stream().filter(this::mayBeUnnamedKey).toList();
    if (table.header().isEmpty()
        && others.isEmpty()
        && options.layout == Layout.AUTO
        && chosen.isEmpty()
        && repeats().rowCount() > repeats().toldApartBy(List.of())) {
      throw InputException.in(table.file(), "without a header this could be a long or a wide table")
          .settledBy(List.of(List.of("--format", "long"), List.of("--format", "wide")));
    }
    return others.size() == 1
            && (options.layout == Layout.LONG
                || (repeats().areCommon()
                    && repeats().varies(others.get(0))
                    && isShared(others.get(0))))
        ? others
        : List.of();
  }

  /** Whether a column is left over for a key, because another is likelier to be the cost. */
  private boolean mayBeUnnamedKey(int column) {
    IntPredicate moreNumeric = other -> columns.isNumeric(other) && !columns.isNumeric(column);
    return !columns.role(column).isCost()
        && anotherIsCost(column, moreNumeric.or(other -> columns.role(other).isCost()));
  }

  /** Most edges must not come again within one sample, or the table would collapse into minima. */
  private void refuseHiddenKey(List<Integer> key) {
    long apart = repeats().toldApartBy(key);
    // A row without its key, as merged cells leave it, gets its own message.
    if (3 * apart > 2L * repeats().rowCount()
        || key.stream().flatMap(columns::values).anyMatch(String::isEmpty)) {
      return;
    }
    List<List<String>> choices = new ArrayList<>();
    for (int column : rest) {
      List<Integer> longer = Stream.concat(key.stream(), Stream.of(column)).toList();
      if (choices.size() < 3
          && (!columns.role(column).isCost()
              || (columns.role(column) == Role.TIME && rest.size() + chosen.size() > longer.size()))
          && isShared(column)
          && 2 * repeats().toldApartBy(longer) >= 3 * apart) {
        choices.add(
            List.of(
                "--sample", longer.stream().map(columns::handle).collect(Collectors.joining(","))));
      }
    }
    if (2 * repeats().toldApartBy(Stream.concat(rest.stream(), chosen.stream()).toList())
        >= 3 * apart) {
      choices.add(List.of("--merge", "mean"));
      throw columns
          .error(
              "most edges have several rows"
                  + (key.isEmpty() ? "" : " for one " + columns.quoted(key))
                  + ", and no column's name says that these are different samples")
          .settledBy(choices);
    }
  }

  private RepeatedEdges repeats() {
    if (repeats == null) {
      repeats = new RepeatedEdges(table, ends, options);
    }
    return repeats;
  }

  private CostColumns costs(List<Integer> key) {
    List<Integer> taken = new ArrayList<>(key);
    Collections.addAll(taken, ends[0], ends[1]);
    if (ends[0] == 1 && columns.isCounter(0)) {
      taken.add(0);
    }
    return new CostColumns(table, columns, options, taken);
  }

  private List<Integer> find(List<String> wanted, String option) {
    List<Integer> found =
        wanted.stream().flatMap(name -> columns.findAll(name, option)).distinct().toList();
    if (found.contains(ends[0]) || found.contains(ends[1])) {
      throw columns.error(option + " names a column that holds vertices; choose another");
    }
    return found;
  }
}
