package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.GraphFormat;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.TextInput;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Reads DIMACS shortest-path files. Vertex k has index k - 1. */
final class DimacsReader {
  private final IntArrayList ends = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final BitSet undirected = new BitSet();
  private final ReadSettings options;
  private final Numbers numbers;
  private long vertices;
  private long arcs;

  private DimacsReader(ReadSettings options) {
    this.options = options;
    numbers = options.plainNumbers();
  }

  static final class Format implements GraphFormat {
    private static final Pattern PROBLEM =
        Pattern.compile("(?im)^\\h*+p\\h++[a-z]++\\h++\\d++\\h++\\d++\\h*+$");

    @Override
    public boolean recognises(TextInput input) {
      return PROBLEM.matcher(input.head()).find()
          || OutputFile.extension(input.file()).equals("gr");
    }

    @Override
    public Graph read(TextInput input, ReadSettings options) {
      return input.parse(lines -> new DimacsReader(options).read(lines, input.file()));
    }
  }

  private void readLine(List<String> words) {
    String kind =
        words.isEmpty() || words.get(0).startsWith("#")
            ? "c"
            : words.get(0).toLowerCase(Locale.ROOT);
    if (kind.equals("p") && words.size() == 4 && vertices == 0) {
      vertices = Numbers.whole(words.get(2), 1, Limits.VERTICES, "the number of vertices");
      arcs = Numbers.whole(words.get(3), 0, Limits.EDGES, "the number of arcs");
    } else if ((kind.equals("a") || kind.equals("e")) && words.size() > 2 && words.size() < 5) {
      InputException.require(
          vertices > 0, "the line 'p sp VERTICES ARCS' must come before the arcs");
      ends.add((int) Numbers.whole(words.get(1), 1, vertices, "a vertex") - 1);
      ends.add((int) Numbers.whole(words.get(2), 1, vertices, "a vertex") - 1);
      undirected.set(costs.size(), kind.equals("e"));
      costs.add(
          options.unweighted ? 1 : options.cost(words.size() == 4 ? words.get(3) : "", numbers));
    } else if (!kind.equals("c") && (vertices > 0 || kind.length() == 1)) {
      throw new InputException(
          "expected a comment 'c ...', one line 'p sp VERTICES ARCS', or 'a FROM TO COST'");
    }
  }

  private Graph read(Lines lines, Path file) {
    lines.forEach(line -> readLine(Lines.words(line)));
    InputException.require(
        costs.size() == arcs,
        "the 'p' line promises "
            + arcs
            + " arcs, but there are "
            + costs.size()
            + "; the file may be truncated");
    InputException.require(
        vertices <= 2 * arcs + 10_000,
        "the 'p' line claims "
            + vertices
            + " vertices, far more than "
            + arcs
            + " arcs could connect; correct it");
    // Many programs, and GraphScout too, write each undirected edge as one arc.
    return new EdgeAttributes(file, options)
        .edges(
            Labels.numbered(1, (int) vertices),
            ends,
            costs.toDoubleArray(),
            edge -> undirected.get(edge) ? Direction.BOTH : Direction.UNSTATED)
        .graph(null);
  }
}
