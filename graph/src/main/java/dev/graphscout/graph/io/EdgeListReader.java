package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;

/** Reads a table with one row for each edge. */
final class EdgeListReader {
  private EdgeListReader() {}

  static Graph read(Table table, ReadOptions options) {
    Columns columns = new Columns(table, options);
    if (columns.sample() >= 0
        && options.merge == null
        && options.layout == ReadOptions.Layout.AUTO) {
      throw InputException.in(
          table.file(),
          "this is a table of samples; give it with --samples, or make it one graph with --merge"
              + " mean");
    }
    int[] ends = columns.ends();
    int weight = options.unweighted ? -1 : columns.weight(ends);
    int ignored = columns.evidentWeight(ends);
    Numbers numbers = table.numbers(options.decimal, column -> column == weight);
    GraphBuilder builder = Graph.builder();
    table.forEach(
        row -> {
          int u = builder.vertex(Columns.label(row, ends[0]));
          int v = builder.vertex(Columns.label(row, ends[1]));
          double cost =
              weight >= 0
                  ? options.edgeCost(row.cell(weight), numbers)
                  : ignored >= 0 && Numbers.isClosed(row.cell(ignored)) ? Closures.CLOSED : 1;
          options.add(builder, u, v, cost);
        });
    Graph graph = builder.build(options.mergeRule(), null, options.notesOn(table.file()));
    Names.noteLookAlikes(graph.labels(), options.notesOn(table.file()));
    return graph;
  }
}
