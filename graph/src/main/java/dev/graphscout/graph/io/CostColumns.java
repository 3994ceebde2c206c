package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ColumnName.Role;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.Collection;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Chooses the columns that hold costs: one for a graph or a long table, and several for a wide one.
 */
final class CostColumns {
  // Samples of one quantity do not differ by more than this in their typical size.
  private static final double ALIKE = 10;

  private final Table table;
  private final Columns columns;
  private final ReadOptions options;
  private final List<Integer> free;

  /** Chooses among the columns that are not taken. */
  CostColumns(Table table, Columns columns, ReadOptions options, Collection<Integer> taken) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    free = IntStream.range(0, table.width()).boxed().filter(c -> !taken.contains(c)).toList();
  }

  /**
   * The cost of a single graph. A column with a cost's name counts even if it cannot be read, so
   * that no other takes its place.
   */
  int ofGraph() {
    int usual = columns.usualWeight(options.notesOn(table.file()));
    if (usual >= 0) {
      return usual;
    }
    List<Integer> named = named(free);
    List<Integer> measured =
        where(free, c -> columns.isMeasured(c) && (free.size() == 1 || !columns.role(c).isKey()));
    List<Integer> candidates =
        Stream.concat(named.stream(), where(plausible(), c -> !columns.role(c).isCost()).stream())
            .sorted()
            .toList();
    return theOnly(orAll(candidates, measured));
  }

  /** The costs of a long table: what changes from one row of an edge to the next. */
  List<Integer> ofLongTable(RepeatedEdges repeats) {
    List<Integer> series = where(series(), repeats::varies);
    if (series.size() > 1 && !columns.hasUsualWeight()) {
      return series;
    }
    List<Integer> named = named(free);
    List<Integer> unreadable =
        where(named, c -> !columns.isNumeric(c) && columns.role(c) != Role.LENGTH);
    List<Integer> candidates =
        Stream.concat(named.stream(), where(plausible(), c -> !columns.role(c).isCost()).stream())
            .toList();
    List<Integer> varying = where(candidates, c -> repeats.varies(c) || unreadable.contains(c));
    List<Integer> others =
        where(free, c -> columns.isMeasured(c) && repeats.varies(c) && !columns.role(c).isKey());
    if (varying.isEmpty() && !others.isEmpty() && !candidates.isEmpty()) {
      throw unclear(
          "no column with a cost's name changes from one sample to the next",
          Stream.concat(candidates.stream(), others.stream()).toList());
    }
    List<Integer> pool = orAll(orAll(varying, candidates), others);
    int usual = columns.usualWeight(note -> {});
    if (pool.contains(usual) && columns.role(usual) == Role.COST) {
      return List.of(usual);
    }
    List<Integer> times =
        orAll(
            where(pool, c -> columns.role(c).isTime()),
            where(pool, c -> columns.role(c) == Role.COST || columns.role(c) == Role.SUMMARY));
    return List.of(
        times.isEmpty() && pool.contains(usual)
            ? usual
            : theOnly(orAll(times, orAll(named(pool), pool))));
  }

  /** The samples of a wide table, or the cost of its only graph. */
  List<Integer> ofWideTable() {
    List<Integer> samples = samples();
    if (options.layout == ReadOptions.Layout.WIDE) {
      return samples.isEmpty() ? List.of(ofGraph()) : samples;
    }
    if (samples.size() < 2) {
      List<Integer> named = named(free);
      return List.of(
          named.size() > 1
                  && !named.stream().allMatch(c -> columns.role(c) == columns.role(named.get(0)))
              ? theOnly(named)
              : ofGraph());
    }
    List<Integer> rivals =
        where(
            named(free),
            c ->
                columns.role(c) != Role.LENGTH
                    && columns.role(c) != Role.SUMMARY
                    && !samples.contains(c));
    boolean series =
        samples.stream().filter(c -> columns.meaning(c).numbered()).count() > 1
            && samples.stream().map(c -> columns.meaning(c).stem()).distinct().count()
                <= Math.max(1, samples.size() / 2 - 1);
    if (!(series || areLettered(samples) || areAlike(samples))
        || (series().isEmpty() && !rivals.isEmpty())) {
      List<List<String>> choices =
          new ArrayList<>(
              List.of(
                  List.of(
                      "--columns",
                      samples.size() > 6
                              && samples.get(samples.size() - 1) - samples.get(0) < samples.size()
                          ? columns.handle(samples.get(0))
                              + ".."
                              + columns.handle(samples.get(samples.size() - 1))
                          : samples.stream()
                              .map(columns::handle)
                              .collect(Collectors.joining(",")))));
      Stream.concat(rivals.stream(), samples.stream())
          .limit(4)
          .forEach(c -> choices.add(List.of("--weight", columns.handle(c))));
      throw columns
          .error(
              "it is unclear whether "
                  + columns.quoted(samples)
                  + " are samples of one quantity, or one column is the cost")
          .settledBy(choices);
    }
    return samples;
  }

  /**
   * The columns that look like measurements of one quantity, by their names. There may be just one,
   * or none.
   */
  List<Integer> samples() {
    List<Integer> pool = plausible();
    List<Integer> series = series();
    if (!series.isEmpty()) {
      // A holiday may stand beside mon and tue.
      Set<Integer> members = Set.copyOf(series);
      return where(pool, c -> members.contains(c) || joins(c, series.get(0)));
    }
    List<Integer> times = where(pool, c -> columns.role(c).isTime());
    return Stream.of(
            where(times, c -> !columns.meaning(c).isSecondChoice()),
            where(pool, c -> columns.role(c) == Role.COST),
            where(
                pool,
                c ->
                    columns.role(c) == Role.UNKNOWN
                        && !(columns.isCounter(c) && table.preview().size() > 9)),
            where(
                pool,
                c ->
                    columns.role(c) == Role.LENGTH && times.isEmpty() && !columns.hasUsualWeight()))
        .filter(group -> group.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private boolean joins(int column, int member) {
    ColumnName name = columns.meaning(column);
    // The bare name beside time_mon and time_tue is a summary of them.
    boolean named =
        name.role() == Role.UNKNOWN || name.stem().size() > columns.meaning(member).stem().size();
    return name.role() == columns.role(member)
        && named
        && !name.isSecondChoice()
        && !columns.isCounter(column)
        && areAlike(List.of(member, column));
  }

  /**
   * The numbered columns of the likeliest quantity, such as t1 and t2, or time_mon and time_tue.
   */
  private List<Integer> series() {
    List<Integer> numbered = where(plausible(), c -> columns.meaning(c).numbered());
    Map<List<String>, Long> sizes =
        numbered.stream()
            .collect(Collectors.groupingBy(c -> columns.meaning(c).stem(), Collectors.counting()));
    List<Integer> members =
        where(numbered, c -> sizes.getOrDefault(columns.meaning(c).stem(), 0L) > 1);
    return Stream.of(Role.DURATION, Role.TIME, Role.COST, Role.SUMMARY, Role.UNKNOWN, Role.LENGTH)
        .map(role -> where(members, c -> columns.role(c) == role))
        .filter(group -> group.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private List<Integer> plausible() {
    return where(
        free,
        c ->
            columns.isMeasured(c) && (columns.role(c).isCost() || columns.role(c) == Role.UNKNOWN));
  }

  /** The columns with a cost's name, without the variants of a plainer one. */
  private List<Integer> named(List<Integer> among) {
    List<Integer> named =
        where(
            among,
            c ->
                columns.role(c).isCost()
                    && (columns.role(c) != Role.SUMMARY || columns.isNumeric(c)));
    return where(
        named,
        c ->
            !columns.meaning(c).isSecondChoice()
                || named.stream()
                    .noneMatch(
                        other ->
                            !columns.meaning(other).isSecondChoice()
                                && (columns.role(other) == columns.role(c))));
  }

  /** Whether the titles count through the alphabet, as others do through the numbers. */
  private boolean areLettered(List<Integer> some) {
    return some.size() > 2
        && IntStream.range(0, some.size())
            .allMatch(
                i -> columns.handle(some.get(i)).equalsIgnoreCase(Character.toString('a' + i)));
  }

  private boolean areAlike(List<Integer> some) {
    DoubleSummaryStatistics sizes =
        some.stream()
            .mapToDouble(
                c ->
                    columns
                        .values(c)
                        .mapToDouble(
                            cell ->
                                Numbers.isNumeric(cell)
                                    ? Numbers.plain(cell.replace(',', '.'))
                                    : Durations.seconds(cell))
                        .filter(value -> value > 0)
                        .map(Math::log)
                        .average()
                        .orElse(Double.NaN))
            .filter(Double::isFinite)
            .summaryStatistics();
    return sizes.getMax() - sizes.getMin() <= Math.log(ALIKE);
  }

  private int theOnly(List<Integer> candidates) {
    if (candidates.isEmpty()) {
      throw columns.error(Names.noWeight(List.of()));
    }
    if (candidates.size() > 1) {
      throw unclear("the cost could be any of " + columns.quoted(candidates), candidates);
    }
    return candidates.get(0);
  }

  private InputException unclear(String problem, List<Integer> candidates) {
    return columns
        .error(problem)
        .settledBy(
            candidates.stream().limit(4).map(c -> List.of("--weight", columns.handle(c))).toList());
  }

  private static List<Integer> where(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).toList();
  }

  private static List<Integer> orAll(List<Integer> some, List<Integer> all) {
    return some.isEmpty() ? all : some;
  }
}
