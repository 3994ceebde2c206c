package dev.graphscout.graph.io.table;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.read.CostMatrix;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.io.read.ZeroCosts;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Row;
import dev.graphscout.graph.text.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads a square matrix, with or without labels above and beside it. */
final class MatrixReader {
  private final Table table;
  private final ReadSettings options;
  private final List<Row> rows;
  private final int top;
  private final int left;
  private final int labelColumn;
  private final int size;
  private final Labels labels = new Labels();
  // Cells off the diagonal that hold zero, and that hold more; below it and above it.
  private final long[] zeros = new long[2];
  private final long[] positive = new long[2];

  // The cells without a cost, which a folder of samples must be told of.
  private final List<Absent> absent = new ArrayList<>();

  private record Absent(int row, int column, boolean closed) {}

  private MatrixReader(
      Table table, ReadSettings options, List<Row> rows, int top, int left, int labelColumn) {
    this.labelColumn = labelColumn;
    this.table = table;
    this.options = options;
    this.rows = rows;
    this.top = top;
    this.left = left;
    int filled = rows.stream().skip(top).mapToInt(Row::width).max().orElse(0) - left;
    // The last cell of the diagonal may be empty.
    size =
        Math.max(
            filled, Math.min(rows.size() - top, rows.get(rows.size() - 1).cells().size() - left));
  }

  /** A reader, if the table is a matrix. */
  static Optional<MatrixReader> of(Table table, ReadSettings options) {
    boolean forced = options.layout == ReadOptions.Layout.MATRIX;
    if (table.preview().isEmpty()
        || (!forced
            && (options.layout != ReadOptions.Layout.AUTO
                || options.weight != null
                || new Columns(table, options).hasNamedEnds()))) {
      return Optional.empty();
    }
    List<Row> rows = Stream.concat(table.header().stream(), table.preview().stream()).toList();
    // The rows above the costs, the columns beside them, and which of those has the labels.
    for (int[] shape :
        new int[][] {{1, 1, 0}, {0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 2, 0}, {1, 2, 1}}) {
      MatrixReader reader = new MatrixReader(table, options, rows, shape[0], shape[1], shape[2]);
      if (reader.isSquare() && (forced || reader.isEvident())) {
        return Optional.of(reader);
      }
    }
    if (forced) {
      throw InputException.in(
          table.file(),
          "this is no square matrix: it needs as many rows as columns, with the same labels");
    }
    return Optional.empty();
  }

  private boolean isSquare() {
    int seen = rows.size() - top;
    if (size < 1 || seen < 1 || seen > size || (table.isAllInPreview() && seen < size)) {
      return false;
    }
    if (top == 0 && table.header().isPresent()) {
      return false;
    }
    // An empty corner shows that the first column holds labels, even if they are numbers.
    if (top == 1 && left == 0 && rows.get(0).cell(0).isEmpty()) {
      return false;
    }
    // A few labels that differ are slips, which get their own message.
    long strangers =
        IntStream.range(0, top + left >= 2 ? seen : 0)
            .filter(i -> !headsColumn(rows.get(i + top).cell(labelColumn), i))
            .count();
    if (strangers > 0 && (left == 2 || 2 * strangers >= seen)) {
      return false;
    }
    if (left == 2) {
      return size > 1;
    }
    if (top + left == 2) {
      return rows.get(0).width() == size || !Numbers.isNumeric(rows.get(0).cell(0));
    }
    return rows.stream().skip(top).allMatch(row -> isCell(row.cell(left)));
  }

  private boolean isEvident() {
    if (top + left >= 2) {
      return true;
    }
    int seen = rows.size() - top;
    int blanks = 0;
    boolean symmetric = true;
    for (int i = 0; i < seen; i++) {
      blanks +=
          Numbers.isAbsent(cell(i, i))
                  || cell(i, i).matches("0+([.,]0*)?([eE][+-]?0+)?")
                  || Durations.seconds(cell(i, i)) == 0
              ? 1
              : 0;
      for (int j = 0; j < i; j++) {
        symmetric &= cell(i, j).equals(cell(j, i));
      }
    }
    // Measured matrices have the odd value on their diagonal.
    boolean hollow = blanks >= 0.8 * seen;
    boolean wide = size + left > 3;
    if (wide && (hollow || symmetric)) {
      return true;
    }
    if (!symmetric && top + left == 0 && (wide ? table.isAllInPreview() : hollow)) {
      throw InputException.in(
          table.file(),
          "this square of numbers could be a matrix or a table of edges; say which with --format"
              + " matrix, edges or wide");
    }
    return hollow && symmetric && (size > 1 || top + left == 0);
  }

  private static boolean isCell(String text) {
    return Numbers.isAbsent(text) || Numbers.isAmount(text);
  }

  private String cell(int i, int j) {
    return rows.get(i + top).cell(j + left);
  }

  private String columnLabel(int j) {
    return rows.get(0).cell(j + (rows.get(0).width() > size ? left : 0));
  }

  /** R turns a column's name into an identifier: 101 into X101, and New York into New.York. */
  private boolean headsColumn(String label, int j) {
    return label.equalsIgnoreCase(columnLabel(j))
        || label
            .replaceFirst("^(?!\\p{L})", "X")
            .replaceAll("[^\\p{L}\\d._]", ".")
            .equals(columnLabel(j));
  }

  Graph read() {
    CostMatrix costs = new CostMatrix(size, false, options);
    Numbers numbers = table.numbers(options.decimal, column -> column >= left);
    if (top == 1 && table.header().isEmpty()) {
      table.next();
    }
    table.forEach(size + left, row -> readRow(row, costs, numbers));
    if (labels.size() < size) {
      throw InputException.in(
          table.file(),
          "the matrix has "
              + size
              + " columns but "
              + labels.size()
              + " rows; it may be truncated");
    }
    int padding = positive[0] == 0 ? 0 : 1;
    long pairs = (long) size * (size - 1) / 2;
    if (size > 2
        && (positive[0] == 0) != (positive[1] == 0)
        && (zeros[0] + zeros[1] >= pairs
            || 2L * zeros[padding] > pairs
            || costs.isEachPositiveOpposed())) {
      if (options.mergeRule() != Merge.MAX) {
        throw InputException.in(
            table.file(),
            "one half of the matrix is all zeros; use --merge max to read the other half");
      }
      costs.fold(padding == 0);
      zeros[padding] = 0;
    }
    ZeroCosts.note(table.file(), options, zeros[0] + zeros[1], " off the diagonal");
    options.readings.accept(
        table.file(),
        "a square matrix of costs"
            + numbers.unit()
            + (left > 0
                ? ", with the ends in column " + (labelColumn + 1)
                : top > 0 ? ", with the ends in its first row" : ", with the ends numbered from 0")
            + "; one graph"
            + (left == 2
                ? "; left out " + InputException.quote(rows.get(0).cell(1 - labelColumn))
                : ""));
    for (Absent cell : absent) {
      options.absent.accept(labels.get(cell.row), labels.get(cell.column), cell.closed);
      if (options.directed && costs.isTriangular()) {
        options.absent.accept(labels.get(cell.column), labels.get(cell.row), cell.closed);
      }
    }
    Graph graph = costs.graph(table.file(), labels, null);
    if (zeros[0] + zeros[1] > 0) {
      ZeroCosts.requirePriced(table.file(), options, graph);
    }
    return graph;
  }

  private void readRow(Row row, CostMatrix costs, Numbers numbers) {
    int i = labels.size();
    InputException.require(i < size, "the matrix has more rows than its " + size + " columns");
    InputException.require(
        row.cells().size() - left >= (i == size - 1 ? i : size),
        "this row has too few cells for a matrix of " + size + " columns");
    String label =
        left > 0 ? row.cell(labelColumn) : top == 1 ? columnLabel(i) : Integer.toString(i);
    InputException.require(
        top == 0 || headsColumn(label, i),
        "this row is called "
            + InputException.quote(label)
            + " and its column "
            + InputException.quote(columnLabel(i))
            + "; rows and columns must have the same labels in the same order");
    InputException.require(
        labels.intern(CsvOutput.unescape(label)) == i,
        "the label " + InputException.quote(label) + " appears twice");
    for (int j = 0; j < size; j++) {
      String cell = row.cell(j + left);
      double cost = j == i ? 0 : options.sampleCost(cell, numbers);
      if (!Double.isFinite(cost)) {
        if (Numbers.isClosed(cell)) {
          costs.bar(i, j);
        }
        if (options.gapsAllowed) {
          absent.add(new Absent(i, j, !Double.isNaN(cost)));
        }
      } else if (j != i) {
        zeros[j < i ? 0 : 1] += cost == 0 ? 1 : 0;
        positive[j < i ? 0 : 1] += cost > 0 ? 1 : 0;
        costs.put(i, j, cost);
      }
    }
  }
}
