package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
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
  private final ReadSettings options;
  private final List<Integer> free;

  /** Chooses among the columns that are not taken. */
  CostColumns(Table table, Columns columns, ReadSettings options, Collection<Integer> taken) {
    this.table = table;
    this.columns = columns;
    this.options = options;
    free = columns.other(taken);
  }

  /**
   * The cost of a single graph. A column with a cost's name counts even if it cannot be read, so
   * that no other takes its place.
   */
  int ofGraph() {
    int usual = columns.usualWeight();
    if (usual >= 0) {
      // pgRouting's length is in degrees, and stands beside length_m.
      List<Integer> all = where(named(free), c -> !columns.title(c).matches("(?i)reverse.*"));
      if (where(all, c -> List.of(Role.LENGTH, Role.COST).contains(columns.role(c))).size() > 1) {
        options.note(table.file(), Names.tookCosts(columns.title(usual), columns.titles(all)));
      }
      return usual;
    }
    List<Integer> measured =
        where(free, c -> columns.isMeasured(c) && (free.size() == 1 || !columns.role(c).isKey()));
    return theOnly(orAll(candidates().stream().sorted().toList(), measured));
  }

  /** The columns with a cost's name, and then the measured ones whose names say nothing. */
  private List<Integer> candidates() {
    List<Integer> unnamed = where(plausible(), c -> !columns.role(c).isCost());
    return Stream.concat(named(free).stream(), unnamed.stream()).toList();
  }

  /** The costs of a long table: what changes from one row of an edge to the next. */
  List<Integer> ofLongTable(RepeatedEdges repeats) {
    List<Integer> series = where(series(), repeats::varies);
    if (series.size() > 1
        && !columns.hasUsualWeight()
        && where(timesUnlike(series), repeats::varies).isEmpty()) {
      return series;
    }
    List<Integer> unreadable =
        where(named(free), c -> !columns.isNumeric(c) && columns.role(c) != Role.LENGTH);
    List<Integer> candidates = candidates();
    List<Integer> varying = where(candidates, c -> repeats.varies(c) || unreadable.contains(c));
    List<Integer> changing = where(free, c -> columns.isMeasured(c) && repeats.varies(c));
    List<Integer> others = where(changing, c -> !columns.role(c).isKey());
    // A column called "sample" declares a long table, so the usual or the only cost is trusted.
    boolean declared = columns.sample() >= 0;
    List<Integer> suspects =
        declared && (candidates.isEmpty() || others.isEmpty()) ? List.of() : changing;
    if (varying.isEmpty() && !suspects.isEmpty()) {
      throw columns.unclearCost(
          "no column with a cost's name changes from one sample to the next",
          Stream.concat(candidates.stream(), orAll(others, suspects).stream()).toList());
    }
    List<Integer> pool = orAll(orAll(varying, candidates), others);
    List<Integer> times = where(pool, c -> columns.role(c).isTime());
    int usual = columns.usualWeight();
    if (pool.contains(usual) && columns.role(usual) == Role.COST) {
      return List.of(declared ? usual : theOnly(where(pool, c -> c == usual || times.contains(c))));
    }
    List<Integer> likeliest =
        !times.isEmpty() && times.stream().allMatch(this::isDoubtful)
            ? where(pool, c -> columns.role(c) != Role.LENGTH)
            : orAll(
                times,
                where(pool, c -> columns.role(c) == Role.COST || columns.role(c) == Role.SUMMARY));
    List<Integer> unnamed = where(varying, c -> columns.role(c) == Role.UNKNOWN);
    if (likeliest.isEmpty() && !declared && !unnamed.isEmpty()) {
      // Routes differ a little in length, so a column such as "eta" may well be the cost.
      return List.of(theOnly(pool));
    }
    return List.of(
        likeliest.isEmpty() && pool.contains(usual)
            ? usual
            : theOnly(orAll(likeliest, orAll(named(pool), pool))));
  }

  /** A delay may be only a part of the cost, and a "time" of 8:15 may be the time of day. */
  private boolean isDoubtful(int column) {
    return columns.meaning(column).isPart()
        || (columns.role(column) == Role.TIME && columns.hasClocks(column));
  }

  /** The columns with a time's name that a series such as pm10, pm25 has nothing to do with. */
  private List<Integer> timesUnlike(List<Integer> series) {
    return columns.role(series.get(0)) != Role.UNKNOWN
        ? List.of()
        : where(
            plausible(),
            c ->
                columns.role(c).isTime()
                    && !columns.meaning(c).isSecondChoice()
                    && !columns.meaning(c).isPart()
                    && !follows(c, series));
  }

  /**
   * Whether a column keeps about as close to a series, row by row, as its members do to one
   * another.
   */
  private boolean follows(int column, List<Integer> series) {
    double own =
        series.stream().skip(1).limit(8).mapToDouble(c -> gap(c, series.get(0))).max().orElse(0);
    return gap(column, series.get(0)) <= Math.log(2) + 2 * own;
  }

  /** The mean logarithm of the factor between two columns. */
  private double gap(int one, int other) {
    return table.preview().stream()
        .mapToDouble(row -> Math.abs(Math.log(amount(row.cell(one)) / amount(row.cell(other)))))
        .filter(Double::isFinite)
        .average()
        .orElse(0);
  }

  private static double amount(String cell) {
    return Numbers.isNumeric(cell)
        ? Numbers.plain(cell.replace(',', '.'))
        : Durations.seconds(cell);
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
    List<Integer> members = series();
    List<Integer> strays =
        members.isEmpty()
            ? List.of()
            : where(samples, c -> !members.contains(c) && !follows(c, members));
    if (!strays.isEmpty()) {
      throw columns
          .error("it is unclear whether the samples include " + columns.quoted(strays))
          .settledBy(List.of(choice(where(samples, c -> !strays.contains(c))), choice(samples)));
    }
    if (!(series || areLettered(samples) || areAlike(samples))
        || !(members.isEmpty() ? rivals : timesUnlike(members)).isEmpty()) {
      List<List<String>> choices = new ArrayList<>(List.of(choice(samples)));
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
    boolean onlyParts = times.stream().allMatch(c -> columns.meaning(c).isPart());
    return Stream.of(
            where(
                times,
                c ->
                    !columns.meaning(c).isSecondChoice()
                        && (!columns.meaning(c).isPart() || onlyParts)),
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

  private List<String> choice(List<Integer> samples) {
    int first = samples.get(0);
    int last = samples.get(samples.size() - 1);
    return List.of(
        "--columns",
        samples.size() > 6 && last - first < samples.size()
            ? columns.handle(first) + ".." + columns.handle(last)
            : samples.stream().map(columns::handle).collect(Collectors.joining(",")));
  }

  private boolean joins(int column, int member) {
    ColumnName name = columns.meaning(column);
    // The bare name beside time_mon and time_tue is a summary of them.
    boolean named =
        name.role() == Role.UNKNOWN || name.stem().size() > columns.meaning(member).stem().size();
    return name.role() == columns.role(member)
        && named
        && !name.isSecondChoice()
        && (!name.isSummary() || columns.meaning(member).isSummary())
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
    List<Integer> all = where(numbered, c -> sizes.getOrDefault(columns.meaning(c).stem(), 0L) > 1);
    // Beside mon or time_mon, delay_mon is only a part of the cost.
    List<Integer> members =
        all.stream()
                .anyMatch(
                    c ->
                        columns.meaning(c).stem().isEmpty()
                            || (columns.role(c).isTime() && !columns.meaning(c).isPart()))
            ? where(all, c -> !columns.meaning(c).isPart())
            : all;
    return Stream.of(Role.DURATION, Role.TIME, Role.COST, Role.SUMMARY, Role.UNKNOWN, Role.LENGTH)
        .map(role -> where(members, c -> columns.role(c) == role))
        .filter(group -> group.size() > 1)
        .findFirst()
        .orElse(List.of());
  }

  private List<Integer> plausible() {
    return where(free, c -> columns.isMeasured(c) && columns.role(c).mayBeCost());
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
                        .mapToDouble(CostColumns::amount)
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
      throw columns.unclearCost(
          "the cost could be any of " + columns.quoted(candidates), candidates);
    }
    return candidates.get(0);
  }

  private static List<Integer> where(List<Integer> columns, IntPredicate test) {
    return columns.stream().filter(test::test).toList();
  }

  private static List<Integer> orAll(List<Integer> some, List<Integer> all) {
    return some.isEmpty() ? all : some;
  }
}
