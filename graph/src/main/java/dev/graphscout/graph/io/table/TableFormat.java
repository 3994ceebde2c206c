package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.SampleGrid;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;

/** A delimited table: a square matrix, points, a list of edges, or samples. */
public final class TableFormat implements GraphFormat {
  @Override
  public boolean recognises(TextInput input) {
    return true;
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    try (Table table = Headers.open(input, options)) {
      return MatrixReader.of(table, options)
          .map(MatrixReader::read)
          .or(() -> PointsReader.of(table, options).map(PointsReader::read))
          .orElseGet(() -> EdgeListReader.read(table, options));
    }
  }

  /** Adds the samples of a wide or a long table to the grid. */
  public static void readSamples(TextInput input, ReadSettings options, SampleGrid grid) {
    try (Table table = Headers.open(input, options)) {
      if (MatrixReader.of(table, options).isPresent()) {
        throw InputException.in(
            input.file(), "this is one matrix; give --samples the folder that holds the matrices");
      }
      if (PointsReader.of(table, options).isPresent()) {
        throw InputException.in(
            input.file(), "this is a table of points, which is one graph and no samples");
      }
      SampleRows.read(table, options, grid);
    }
  }

  /**
   * Whether only the reader of graphs understands a table: a matrix, points, or one graph's edges
   * with their directions.
   */
  public static boolean isOnlyGraph(TextInput input, ReadSettings options) {
    try (Table table = Headers.open(input, options.quiet())) {
      if (!listsEdges(table, options)) {
        return true;
      }
      Columns columns = new Columns(table, options);
      return (columns.oneWay() >= 0 || columns.withReverse(-1) >= 0)
          && !holdsSamples(input, options);
    }
  }

  private static boolean listsEdges(Table table, ReadSettings options) {
    return MatrixReader.of(table, options).isEmpty() && PointsReader.of(table, options).isEmpty();
  }

  /** Whether a table holds samples rather than one graph. */
  public static boolean holdsSamples(TextInput input, ReadSettings options) {
    try (Table table = Headers.open(input, options.quiet())) {
      return !table.preview().isEmpty()
          && listsEdges(table, options)
          && new LayoutDetector(table, new Columns(table, options), options).holdsSamples();
    }
  }
}
