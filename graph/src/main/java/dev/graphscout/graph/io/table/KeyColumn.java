package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.samples.SampleTime;
import dev.graphscout.graph.text.CalendarNames;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.NaturalOrder;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Timeline;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The different values of one column of a long table's key, with their places in time and their
 * names.
 *
 * @param rank the columns of a key are compared in the order of this
 * @param times of dates, each by its own clock, where the places are all in one time zone
 */
record KeyColumn(Kind kind, int rank, double[] places, List<String> cells, List<SampleTime> times) {
  private static final double DAY = 86_400;
  // 1970 began on a Thursday, and a week should begin on a Monday.
  private static final double MONDAY = 4 * DAY;
  private static final double EXCEL_1970 = 25_569;

  KeyColumn(Kind kind, int rank, double[] places, List<String> cells) {
    this(kind, rank, places, cells, List.of());
  }

  /** Dates that were written as numbers. */
  private static KeyColumn ofDates(double[] places, @Nullable Integer offset) {
    boolean days = offset == null && Arrays.stream(places).allMatch(place -> place % DAY == 0);
    return new KeyColumn(
        Kind.DATE,
        -1,
        places,
        List.of(),
        Arrays.stream(places).mapToObj(place -> new SampleTime(place, offset, days)).toList());
  }

  private static List<SampleTime> times(List<String> cells, List<Moment> moments, double[] places) {
    int west = moments.stream().mapToInt(Moment::offset).min().orElse(0);
    return IntStream.range(0, places.length)
        .mapToObj(
            i ->
                new SampleTime(
                    places[i] - west + moments.get(i).offset(),
                    Moment.hasZone(cells.get(i)) ? moments.get(i).offset() : null,
                    !moments.get(i).hasClock()))
        .toList();
  }

  /** With the first two, a place is in seconds: since 1970, or since midnight. */
  enum Kind {
    DATE,
    CLOCK,
    NUMBER,
    LABEL
  }

  /**
   * Reads the values, which are in the order of their first rows. Labels without a number keep that
   * order.
   */
  static KeyColumn of(
      List<String> written, Role role, ReadSettings options, Consumer<String> notes) {
    List<String> cells = role == Role.SCENARIO ? written : asDates(written, role);
    double[] numbers = cells.stream().mapToDouble(Numbers::plain).toArray();
    if (role != Role.SCENARIO && Arrays.stream(numbers).noneMatch(Double::isNaN)) {
      return ofNumbers(cells, numbers, role);
    }
    List<Moment> moments = cells.stream().flatMap(cell -> Moment.parse(cell).stream()).toList();
    if (moments.size() == cells.size()
        && moments.stream().map(Moment::hasDate).distinct().count() == 1) {
      Timeline.Seconds seconds = Timeline.of(moments, options.dates);
      if (!seconds.sure()) {
        notes.accept(
            "it is unclear whether "
                + InputException.quote(cells.get(0))
                + " has the day or the month first, but the samples have the same order either way;"
                + " --dates settles it");
        InputException.require(
            options.every == null || options.every.toSeconds() <= DAY,
            "--every needs to know the order of day and month; give --dates dmy or --dates mdy");
      }
      Timeline.noteZoneNames(cells, notes);
      boolean dated = moments.get(0).hasDate();
      return new KeyColumn(
          dated ? Kind.DATE : Kind.CLOCK,
          dated ? -1 : Role.HOUR.rank(),
          seconds.values(),
          seconds.sure() ? List.of() : cells,
          dated && seconds.sure() ? times(cells, moments, seconds.values()) : List.of());
    }
    if (role != Role.SCENARIO && 2 * moments.size() >= cells.size()) {
      String odd =
          cells.stream()
              .filter(
                  cell ->
                      Moment.parse(cell)
                          .filter(moment -> moment.hasDate() == moments.get(0).hasDate())
                          .isEmpty())
              .findFirst()
              .orElseThrow();
      throw new InputException(
          InputException.quote(odd)
              + " is no date or time like the others in its column; correct it, or remove its"
              + " rows");
    }
    if (role != Role.SCENARIO && role.isKey()) {
      double[] named =
          cells.stream()
              .map(cell -> cell.toLowerCase(Locale.ROOT).replace(".", ""))
              .mapToDouble(
                  word ->
                      role == Role.MONTH ? CalendarNames.month(word) : CalendarNames.weekday(word))
              .toArray();
      if (Arrays.stream(named).allMatch(number -> number > 0)) {
        return new KeyColumn(Kind.NUMBER, role.rank(), named, cells);
      }
      if (areNumbered(cells, role)) {
        List<String> sorted = cells.stream().map(NaturalOrder::padded).sorted().toList();
        return new KeyColumn(
            Kind.NUMBER,
            role.rank(),
            cells.stream()
                .mapToDouble(cell -> Collections.binarySearch(sorted, NaturalOrder.padded(cell)))
                .toArray(),
            cells);
      }
      if (role != Role.WEEKDAY && cells.size() > 1) {
        notes.accept(
            InputException.quote(cells.get(0))
                + " is not read as a date or time, so the samples keep the order of the file");
      }
    }
    return new KeyColumn(
        Kind.LABEL,
        Math.min(role.rank(), Role.SCENARIO.rank()),
        IntStream.range(0, cells.size()).asDoubleStream().toArray(),
        cells);
  }

  /** Spells out the forms that are dates only in such a column: 31012025, 11/2024 and Nov-24. */
  private static List<String> asDates(List<String> cells, Role role) {
    if (role == Role.DATE
        && cells.stream().allMatch(cell -> cell.matches("\\d{3,4}(19|20)\\d\\d"))) {
      return cells.stream().map(cell -> cell.replaceFirst("(..?)(..)(....)$", "$1/$2/$3")).toList();
    }
    if (role.isKey()
        && cells.stream().allMatch(cell -> cell.matches("(0?[1-9]|1[0-2])[-/](19|20)\\d\\d"))) {
      return cells.stream().map(cell -> cell.replaceFirst("(.+)[-/](.+)", "$2-$1-1")).toList();
    }
    List<String> months =
        cells.stream()
            .map(cell -> cell.replaceFirst("^(\\p{L}+)[- ]'?(\\d\\d)$", "$1 20$2"))
            .toList();
    return role == Role.MONTH && months.stream().allMatch(cell -> Moment.parse(cell).isPresent())
        ? months
        : cells;
  }

  /**
   * Whether the labels differ only in numbers of which the first counts most: Day 2, 2025-W01, 7-8.
   */
  private static boolean areNumbered(List<String> cells, Role role) {
    return cells.stream().map(cell -> cell.replaceAll("\\d+", "0")).distinct().count() == 1
        && cells.stream()
            .allMatch(cell -> role == Role.HOUR || cell.matches("\\D*(\\d+\\D*|\\d{4}\\D.*)"));
  }

  private static KeyColumn ofNumbers(List<String> cells, double[] numbers, Role role) {
    double least = Arrays.stream(numbers).min().orElse(0);
    double most = Arrays.stream(numbers).max().orElse(0);
    boolean dates = role == Role.DATE || role == Role.MOMENT || role == Role.TIME;
    List<Moment> compact =
        cells.stream()
            .filter(cell -> dates && cell.matches("(19|20)\\d{6}"))
            .flatMap(cell -> Moment.parse(cell.replaceFirst("(....)(..)", "$1-$2-")).stream())
            .toList();
    if (compact.size() == cells.size()) {
      return ofDates(Timeline.of(compact, null).values(), null);
    }
    DoubleUnaryOperator date =
        role == Role.DATE && least > 30_000 && most < 70_000
            ? day -> Math.rint((day - EXCEL_1970) * DAY)
            : dates && least > 5e8 && most < 2e9
                ? second -> second
                : dates && least > 5e11 && most < 4e12 && !cells.get(0).matches("(19|20)\\d{10}")
                    ? milli -> milli / 1000
                    : null;
    if (date != null) {
      return ofDates(
          Arrays.stream(numbers).map(date).toArray(), least > 5e8 ? Integer.valueOf(0) : null);
    }
    double unit = role == Role.HOUR && most <= 48 ? 3600 : role == Role.MINUTE ? 60 : 0;
    return unit > 0
        ? new KeyColumn(
            Kind.CLOCK,
            role.rank(),
            Arrays.stream(numbers).map(number -> number * unit).toArray(),
            cells)
        : new KeyColumn(Kind.NUMBER, Math.min(role.rank(), Role.SCENARIO.rank()), numbers, cells);
  }

  boolean isInSeconds() {
    return kind == Kind.DATE || kind == Kind.CLOCK;
  }

  /** The same column, with each time moved back to the beginning of its interval. */
  KeyColumn every(double seconds) {
    if (!isInSeconds()) {
      return this;
    }
    double origin = kind == Kind.DATE ? MONDAY : 0;
    double[] moved =
        Arrays.stream(places)
            .map(place -> origin + Math.floor((place - origin) / seconds) * seconds)
            .toArray();
    return new KeyColumn(
        kind,
        rank,
        moved,
        rank == Role.MINUTE.rank()
            ? Arrays.stream(moved).mapToObj(place -> Figures.exact(place / 60)).toList()
            : List.of(),
        IntStream.range(0, times.size())
            .mapToObj(
                i ->
                    times
                        .get(i)
                        .plus(moved[i] - places[i], seconds >= DAY || times.get(i).wholeDay()))
            .toList());
  }

  /** The zone in which a value's place is counted, for a message, if the file gives one. */
  String zone(int value) {
    Integer own = times.isEmpty() ? null : times.get(value).offset();
    if (own == null) {
      return "";
    }
    double hours = (own - Math.rint(times.get(value).seconds() - places[value])) / 3600;
    return " in UTC" + (hours < 0 ? "" : "+") + Figures.exact(hours);
  }

  /** What each value is called. Dates and times have one spelling, whatever the file's. */
  List<String> names() {
    if (!cells.isEmpty()) {
      return cells;
    }
    boolean days = kind == Kind.DATE && Arrays.stream(places).allMatch(place -> place % DAY == 0);
    return Arrays.stream(places)
        .mapToObj(
            place -> {
              LocalDateTime moment =
                  LocalDateTime.ofInstant(
                      Instant.ofEpochMilli(Math.round(place * 1000)), ZoneOffset.UTC);
              return days
                  ? moment.toLocalDate().toString()
                  : kind == Kind.DATE
                      ? moment.toString().replace('T', ' ')
                      : moment.toLocalTime().toString();
            })
        .toList();
  }
}
