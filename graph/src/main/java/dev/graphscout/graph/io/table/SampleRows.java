package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.RowDirections;
import dev.graphscout.graph.io.read.SampleGrid;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Moment;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.Timeline;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the rows of a wide or a long table into a grid. */
final class SampleRows {
  private final Table table;
  private final Columns columns;
  private final TableLayout layout;
  private final ReadSettings options;
  private final SampleGrid grid;
  private final RowDirections directions;
  private final Numbers numbers;
  private final int first;
  private long merged;
  private long loops;

  private SampleRows(Table table, ReadSettings options, SampleGrid grid) {
    this.table = table;
    this.options = options;
    this.grid = grid;
    columns = new Columns(table, options);
    layout = new LayoutDetector(table, columns, options).ofSamples();
    numbers = layout.numbers(table, columns, options);
    first = grid.count();
    directions = new RowDirections(table.file(), grid, options);
  }

  static void read(Table table, ReadSettings options, SampleGrid grid) {
    try {
      new SampleRows(table, options, grid).read();
    } catch (InputException e) {
      throw e.in(table.file());
    }
  }

  private void read() {
    if (layout.isLong()) {
      readLong();
    } else {
      readWide();
    }
    int count = grid.count() - first;
    String each =
        !layout.isLong()
            ? "column"
            : (options.every == null
                    ? ""
                    : Durations.rough((double) options.every.toSeconds()) + " of ")
                + columns.quoted(layout.key())
                + (layout.costs().size() > 1 ? " and column" : "");
    options.readings.accept(
        table.file(),
        layout.describe(
            columns,
            numbers,
            count == 1 ? "one sample" : Figures.count(count) + " samples, one for each " + each,
            List.of()));
    options.noteMerged(table.file(), "rows of ", merged, loops);
    directions.report();
    if (options.predictions && options.sample.isEmpty() && layout.isLong()) {
      noteOtherDates();
    }
    if (columns.oneWay() >= 0 || columns.withReverse(-1) >= 0) {
      options.note(
          table.file(),
          "a column 'oneway' or 'reverse_cost' gives no direction in samples; with --directed, each"
              + " row leads one way, and a two-way edge needs a row for each direction");
    }
  }

  /** A forecast often says both when it was made and what it is for. */
  private void noteOtherDates() {
    List<Integer> others =
        layout.leftOut(columns).stream().filter(c -> columns.holds(c, Moment::hasDate)).toList();
    if (!others.isEmpty()) {
      options.note(
          table.file(),
          "the predictions are matched by "
              + columns.quoted(layout.key())
              + "; if "
              + columns.quoted(others)
              + " says what time they are for, name it with --sample");
    }
  }

  private void readWide() {
    List<Integer> costs = inTimeOrder(layout.costs());
    for (int column : costs) {
      String name = table.header().isPresent() ? columns.title(column) : "s" + (grid.count() + 1);
      if (costs.size() == 1) {
        String file = String.valueOf(table.file().getFileName());
        // A title such as "minutes" would match that of any other day's table.
        boolean telling = table.header().isPresent() && !columns.role(column).isCost();
        grid.addSample(name, telling ? SampleKey.of(file).orName(name) : SampleKey.of(file));
      } else {
        grid.addSample(name);
      }
    }
    int last = Collections.max(costs);
    BitSet seen = new BitSet();
    forEachRow(
        (row, source, target) -> {
          int arc = directions.arc(source, target, row.line());
          InputException.require(
              row.cells().size() > last || !table.isDelimitedBySpaces(),
              "this row has too few cells; write NA for a cost that was not measured");
          count(seen, arc >> 1);
          for (int k = 0; k < costs.size(); k++) {
            directions.put(k, arc, options.sampleCost(row.cell(costs.get(k)), numbers));
          }
        });
  }

  /**
   * Columns that are all called by dates are put into their order, unless the user has listed them.
   */
  private List<Integer> inTimeOrder(List<Integer> costs) {
    List<Moment> dates =
        costs.stream()
            .map(columns::title)
            .flatMap(title -> Moment.parse(title.replaceFirst("^X(?=\\d)", "")).stream())
            .filter(Moment::hasDate)
            .toList();
    if (!options.columns.isEmpty() || dates.size() < costs.size()) {
      return costs;
    }
    try {
      double[] places = Timeline.of(dates, options.dates).values();
      return IntStream.range(0, places.length)
          .boxed()
          .sorted(Comparator.comparingDouble(i -> places[i]))
          .map(costs::get)
          .toList();
    } catch (InputException e) {
      options.note(table.file(), "the columns keep their order, because " + e.getMessage());
      return costs;
    }
  }

  private void readLong() {
    SampleKeys keys = new SampleKeys(layout.key(), columns, options);
    IntArrayList keyOf = new IntArrayList();
    IntArrayList arcOf = new IntArrayList();
    DoubleArrayList costs = new DoubleArrayList();
    forEachRow(
        (row, source, target) -> {
          keyOf.add(keys.add(row));
          arcOf.add(directions.arc(source, target, row.line()));
          for (int column : layout.costs()) {
            costs.add(options.sampleCost(row.cell(column), numbers));
          }
        });
    SampleKeys.Order order = keys.order(options.notesOn(table.file()));
    long cells =
        order.names().size()
            * arcOf.intStream().filter(arc -> arc >= 0).map(arc -> arc >> 1).distinct().count();
    if (order.hasClockTimes()
        && options.every == null
        && options.gaps != ReadOptions.Gaps.CLOSED
        && 2 * (arcOf.size() - loops) <= cells) {
      throw new InputException(
              "the edges were measured at different moments, so most samples would lack most edges")
          .settledBy(Stream.of("15m", "1h", "1d").map(time -> List.of("--every", time)).toList());
    }
    int width = layout.costs().size();
    grid.requireRoom((long) width * order.names().size());
    for (int k = 0; k < order.names().size(); k++) {
      String name = order.names().get(k);
      if (width == 1) {
        grid.addSample(name, order.keys().get(k));
      } else {
        layout.costs().forEach(c -> grid.addSample(name + " " + columns.title(c)));
      }
    }
    List<BitSet> seen = Stream.generate(BitSet::new).limit(order.names().size()).toList();
    for (int row = 0; row < arcOf.size(); row++) {
      int sample = order.sampleOf()[keyOf.getInt(row)];
      count(seen.get(sample), arcOf.getInt(row) >> 1);
      for (int k = 0; k < width; k++) {
        directions.put(sample * width + k, arcOf.getInt(row), costs.getDouble(row * width + k));
      }
    }
  }

  private void forEachRow(EdgeRows.Visitor visitor) {
    loops = EdgeRows.forEach(table, columns, layout, numbers, options, visitor);
  }

  private void count(BitSet seen, int edge) {
    if (edge >= 0) {
      merged += seen.get(edge) ? 1 : 0;
      seen.set(edge);
    }
  }
}
