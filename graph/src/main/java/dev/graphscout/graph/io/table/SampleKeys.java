package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.table.ColumnName.Role;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.samples.SampleTime;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Spreadsheet;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Collects the keys of a long table's rows, and then groups them into samples in the order of time.
 */
final class SampleKeys {
  private final List<Integer> key;
  private final Columns columns;
  private final ReadSettings options;
  private final List<Labels> values;
  private final Map<IntList, Integer> numbers = new LinkedHashMap<>();

  /**
   * @param sampleOf for each number that {@link #add} gave, the place of its sample
   */
  record Order(int[] sampleOf, List<String> names, List<SampleKey> keys, boolean hasClockTimes) {}

  SampleKeys(List<Integer> key, Columns columns, ReadSettings options) {
    this.key = key;
    this.columns = columns;
    this.options = options;
    values = Stream.generate(Labels::new).limit(key.size()).toList();
  }

  /** A number for the key of a row, as it is spelt there. */
  int add(Row row) {
    IntList cells = new IntArrayList(key.size());
    for (int i = 0; i < key.size(); i++) {
      if (row.cell(key.get(i)).isEmpty()) {
        throw new InputException(
            "this row names no sample: its " + columns.quoted(List.of(key.get(i))) + " is empty");
      }
      cells.add(values.get(i).intern(Spreadsheet.computed(row.cell(key.get(i)))));
    }
    return numbers.computeIfAbsent(cells, first -> numbers.size());
  }

  Order order(Consumer<String> notes) {
    List<KeyColumn> all =
        IntStream.range(0, key.size())
            .mapToObj(
                i -> KeyColumn.of(values.get(i).asList(), columns.role(key.get(i)), options, notes))
            .toList();
    Duration every = options.every;
    InputException.require(
        every == null || all.stream().anyMatch(KeyColumn::isInSeconds),
        "--every needs dates or times, and " + columns.quoted(key) + " holds none");
    List<KeyColumn> parts =
        every == null
            ? all
            : all.stream().map(part -> part.every(every.toMillis() / 1000.0)).toList();
    List<Integer> varying =
        IntStream.range(0, parts.size())
            .boxed()
            .filter(i -> Arrays.stream(parts.get(i).places()).distinct().count() > 1)
            .sorted(Comparator.comparingInt(i -> parts.get(i).rank()))
            .toList();
    List<Integer> used = varying.isEmpty() ? List.of(0) : varying;
    Role leading = columns.role(key.get(used.get(0)));
    double[] places = Arrays.stream(parts.get(used.get(0)).places()).sorted().toArray();
    double halfYear = leading == Role.MONTH ? 6 : leading == Role.WEEK ? 26 : Double.NaN;
    if (parts.get(used.get(0)).kind() == KeyColumn.Kind.NUMBER
        && places[places.length - 1] - places[0] > halfYear
        && key.stream().noneMatch(c -> columns.role(c) == Role.YEAR)) {
      notes.accept(
          "there is no year, so January comes first; add a column 'year' if that is wrong");
    }
    Comparator<IntList> inTime =
        (one, other) ->
            used.stream()
                .mapToInt(
                    i ->
                        Double.compare(
                            parts.get(i).places()[one.getInt(i)],
                            parts.get(i).places()[other.getInt(i)]))
                .filter(sign -> sign != 0)
                .findFirst()
                .orElse(0);
    List<List<String>> titles =
        IntStream.range(0, parts.size())
            .mapToObj(
                i ->
                    every == null && key.get(i) == columns.sample()
                        ? values.get(i).asList()
                        : parts.get(i).names())
            .toList();
    int[] sampleOf = new int[numbers.size()];
    List<String> names = new ArrayList<>();
    List<SampleKey> keys = new ArrayList<>();
    IntList last = null;
    for (Map.Entry<IntList, Integer> entry :
        numbers.entrySet().stream().sorted(Map.Entry.comparingByKey(inTime)).toList()) {
      IntList cells = entry.getKey();
      if (last == null || inTime.compare(last, cells) != 0) {
        names.add(
            used.stream()
                .map(i -> titles.get(i).get(cells.getInt(i)))
                .collect(Collectors.joining(" ")));
        keys.add(keyOf(cells, parts, titles, used));
      }
      sampleOf[entry.getValue()] = names.size() - 1;
      last = cells;
    }
    return new Order(
        sampleOf,
        names,
        keys,
        parts.stream()
            .anyMatch(
                part ->
                    part.isInSeconds()
                        && Arrays.stream(part.places()).anyMatch(place -> place % 3600 != 0)));
  }

  /** All that a row's cells say of its sample. Only the {@code used} columns are in its name. */
  private SampleKey keyOf(
      IntList cells, List<KeyColumn> parts, List<List<String>> titles, List<Integer> used) {
    IntFunction<String> title = i -> titles.get(i).get(cells.getInt(i));
    IntFunction<String> written =
        options.every == null
            ? i -> values.get(i).get(cells.getInt(i))
            : i -> title.apply(i) + parts.get(i).zone(cells.getInt(i));
    SampleKey named =
        SampleKey.of(used.stream().map(title::apply).collect(Collectors.joining(" ")));
    List<SampleTime> dates =
        IntStream.range(0, parts.size())
            .filter(i -> !parts.get(i).times().isEmpty())
            .mapToObj(i -> parts.get(i).times().get(cells.getInt(i)))
            .toList();
    SampleTime time = dates.size() == 1 ? dates.get(0) : null;
    Map<String, String> shared = new HashMap<>();
    List<String> rest = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      KeyColumn part = parts.get(i);
      if (time != null && part.isInSeconds()) {
        boolean counts =
            part.kind() == KeyColumn.Kind.CLOCK
                && (options.every == null || options.every.toDays() < 1);
        time = counts ? time.plus(part.places()[cells.getInt(i)], false) : time;
      } else if (used.contains(i)) {
        rest.add(SampleKey.plain(title.apply(i)));
      } else if (columns.role(key.get(i)) != Role.SCENARIO) {
        shared.put(columns.role(key.get(i)).name(), SampleKey.plain(title.apply(i)));
      }
    }
    return new SampleKey(
        IntStream.range(0, parts.size()).mapToObj(written).collect(Collectors.joining(" ")),
        List.of(
            named.names().get(0),
            used.stream().map(written::apply).collect(Collectors.joining(" "))),
        shared,
        time == null ? named.time() : time,
        time == null ? "" : String.join(" ", rest));
  }
}
