package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Reads a table with one row for each edge. */
final class EdgeListReader {
  private EdgeListReader() {}

  static Graph read(Table table, ReadSettings options) {
    Columns columns = new Columns(table, options);
    TableLayout layout = new LayoutDetector(table, columns, options).ofGraph();
    int weight = layout.costs().isEmpty() ? -1 : layout.costs().get(0);
    int ignored = columns.evidentWeight(layout.ends());
    Numbers numbers = layout.numbers(table, columns, options);
    Labels labels = new Labels();
    EdgeCollector edges = new EdgeCollector(table.file(), labels, options);
    int there = columns.withReverse(weight);
    int back = columns.reverseOf(there);
    int tagged = back < 0 ? columns.oneWay() : -1;
    List<String> tags = new ArrayList<>();
    EdgeRows.forEach(
        table,
        layout.ends(),
        options,
        (row, source, target) -> {
          int u = labels.intern(source);
          int v = labels.intern(target);
          if (back >= 0 && there == weight && options.directed) {
            edges.add(u, v, arcCost(row.cell(weight), numbers, options), Direction.FORWARD);
            edges.add(v, u, arcCost(row.cell(back), numbers, options), Direction.FORWARD);
            return;
          }
          double cost =
              weight >= 0
                  ? options.edgeCost(row.cell(weight), numbers)
                  : ignored >= 0 && Numbers.isClosed(row.cell(ignored)) ? Closures.CLOSED : 1;
          Direction direction = Direction.UNSTATED;
          if (back >= 0) {
            boolean forward = isOpen(row.cell(there), numbers);
            boolean backward = isOpen(row.cell(back), numbers);
            direction =
                forward == backward
                    ? Direction.BOTH
                    : forward ? Direction.FORWARD : Direction.BACKWARD;
            cost = forward || backward || !options.directed ? cost : Closures.CLOSED;
          }
          edges.add(u, v, cost, direction);
          if (tagged >= 0) {
            tags.add(row.cell(tagged).intern());
          }
        });
    edges.direct(tags);
    options.readings.accept(
        table.file(),
        layout.describe(
            table,
            columns,
            numbers,
            "one graph",
            Stream.of(tagged, back).filter(column -> options.directed && column >= 0).toList()));
    Graph graph = edges.graph(null);
    Names.noteLookAlikes(graph.labels(), options.notesOn(table.file()));
    return graph;
  }

  /** Beside a reverse cost, a negative one means that there is no such arc. */
  private static boolean isOpen(String cell, Numbers numbers) {
    return !(cell.startsWith("-") && numbers.parse(cell) < 0) && !Numbers.isClosed(cell);
  }

  private static double arcCost(String cell, Numbers numbers, ReadSettings options) {
    return isOpen(cell, numbers) ? options.edgeCost(cell, numbers) : Closures.CLOSED;
  }
}
