package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Matrix Market files, sparse or dense. Vertices count from 1, and keep that order. */
final class MatrixMarketFormat implements GraphFormat {
  private static final Pattern BANNER = Pattern.compile("(?im)^\\h*%%?MatrixMarket\\h+(.*)");

  @Override
  public boolean recognises(TextInput input) {
    return BANNER.matcher(input.head()).find();
  }

  @Override
  public Set<String> options() {
    return Set.of();
  }

  @Override
  public Graph read(TextInput input, ReadSettings options) {
    List<String> banner =
        Lines.words(
            BANNER
                .matcher(input.head())
                .results()
                .findFirst()
                .orElseThrow()
                .group(1)
                .toLowerCase(Locale.ROOT));
    if (banner.contains("complex")
        || banner.contains("skew-symmetric")
        || (banner.contains("pattern") && !options.unweighted)) {
      throw InputException.in(
          input.file(),
          banner.contains("pattern")
              ? "this matrix is only a pattern; use --unweighted to make each cost 1"
              : "a complex or skew-symmetric matrix holds no costs");
    }
    Entries entries = new Entries(banner.contains("array"), banner.contains("symmetric"), options);
    try (Lines lines = input.lines()) {
      lines.forEach(
          line -> {
            if (!line.isEmpty() && !line.startsWith("%") && !line.startsWith("#")) {
              entries.add(Lines.words(line));
            }
          });
    }
    return entries.graph(input.file());
  }

  private static final class Entries {
    private final boolean dense;
    private final boolean symmetric;
    private final ReadSettings options;
    private final Numbers numbers;
    private final IntArrayList ends = new IntArrayList();
    private final DoubleArrayList costs = new DoubleArrayList();
    private int size;
    private long promised = -1;
    private int row;
    private int column;

    Entries(boolean dense, boolean symmetric, ReadSettings options) {
      this.dense = dense;
      this.symmetric = symmetric;
      this.options = options;
      numbers = options.plainNumbers();
    }

    void add(List<String> words) {
      if (promised < 0) {
        InputException.require(
            words.size() == (dense ? 2 : 3) && words.get(0).equals(words.get(1)),
            "expected the size of a square matrix here");
        size = (int) Numbers.whole(words.get(0), 1, Limits.VERTICES, "the number of rows");
        promised =
            dense
                ? (symmetric ? size * (size + 1L) / 2 : (long) size * size)
                : Numbers.whole(words.get(2), 0, Limits.EDGES, "the number of entries");
        return;
      }
      InputException.require(
          costs.size() < promised, "there are more entries than the size line promises");
      InputException.require(
          dense
              ? words.size() == 1
              : words.size() == 3 || (options.unweighted && words.size() == 2),
          dense ? "expected one value" : "expected a row, a column and a value");
      int u = dense ? row : (int) Numbers.whole(words.get(0), 1, size, "a row") - 1;
      int v = dense ? column : (int) Numbers.whole(words.get(1), 1, size, "a column") - 1;
      String cell = words.get(words.size() - 1);
      ends.add(u);
      ends.add(v);
      costs.add(
          u == v
              ? Double.NaN
              : Numbers.isClosed(cell)
                  ? Closures.CLOSED
                  : options.unweighted ? 1 : options.cost(cell, numbers));
      if (++row == size) {
        column++;
        row = symmetric ? column : 0;
      }
    }

    Graph graph(Path file) {
      if (costs.size() != promised || size > 2 * promised + 10_000) {
        throw InputException.in(
            file,
            "there are "
                + costs.size()
                + " entries, too few for the size line; the file may be truncated");
      }
      if (dense && costs.contains(0.0)) {
        options.note(
            file,
            "zeros off the diagonal are read as costs; use --missing 0 if they mean that there"
                + " is none");
      }
      // One half by itself stands for both directions, whatever the banner says.
      long halves =
          IntStream.range(0, costs.size())
              .filter(i -> Double.isFinite(costs.getDouble(i)))
              .map(i -> Integer.compare(ends.getInt(2 * i), ends.getInt(2 * i + 1)))
              .distinct()
              .count();
      Direction direction = symmetric || halves < 2 ? Direction.BOTH : Direction.FORWARD;
      return new EdgeAttributes(file, options)
          .edges(Labels.numbered(1, size), ends, costs.toDoubleArray(), edge -> direction)
          .graph(null);
    }
  }
}
