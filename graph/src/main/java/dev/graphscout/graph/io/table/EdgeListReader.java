package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.ZeroCosts;
import dev.graphscout.graph.io.table.ColumnName.Role;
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
    int tagged = columns.oneWay();
    ReverseCosts reverse = new ReverseCosts(there, back, numbers, options);
    List<String> tags = new ArrayList<>();
    EdgeRows.forEach(
        table,
        columns,
        layout,
        numbers,
        options,
        (row, source, target) -> {
          int u = labels.intern(source);
          int v = labels.intern(target);
          String tag = tagged < 0 ? "" : row.cell(tagged);
          if (back >= 0 && there == weight) {
            reverse.add(row, u, v, tag);
            return;
          }
          double cost =
              weight >= 0
                  ? options.edgeCost(row.cell(weight), numbers)
                  : ignored >= 0 && ignored != there && Numbers.isClosed(row.cell(ignored))
                      ? Closures.CLOSED
                      : 1;
          if (back >= 0) {
            reverse.add(row, u, v, cost, tag);
            return;
          }
          edges.add(u, v, cost, Direction.UNSTATED);
          if (tagged >= 0) {
            tags.add(tag.intern());
          }
        });
    edges.direct(tags);
    reverse.addTo(edges, table.file());
    options.readings.accept(
        table.file(),
        layout.describe(
            columns,
            numbers,
            "one graph",
            Stream.of(tagged, back).filter(column -> options.directed && column >= 0).toList()));
    Graph graph = edges.graph(null);
    // A weight may be anything, but measured times and lengths are hardly 0 all the way.
    Role role = weight < 0 ? Role.COST : columns.role(weight);
    if (numbers.zeros() > 0 && graph.vertexCount() > 3 && (role.isTime() || role == Role.LENGTH)) {
      ZeroCosts.requirePriced(table.file(), options, graph);
    }
    Names.noteLookAlikes(graph.labels(), options.notesOn(table.file()));
    return graph;
  }
}
