package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;

/** A delimited table: a square matrix, or else a list of edges. */
final class TableFormat implements GraphFormat {
  @Override
  public boolean recognises(TextInput input) {
    return true;
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    try (Table table = Columns.open(input, options)) {
      return MatrixReader.of(table, options)
          .map(MatrixReader::read)
          .or(() -> PointsReader.of(table, options).map(PointsReader::read))
          .orElseGet(() -> EdgeListReader.read(table, options));
    }
  }
}
