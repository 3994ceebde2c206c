package dev.graphscout.graph.io;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.text.NaturalOrder;
import dev.graphscout.graph.text.Numbers;
import dev.graphscout.graph.text.Table;
import dev.graphscout.graph.text.TextInput;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Reads the cells of a wide table, a long table or a folder of graphs. */
@Internal
public final class SampleTableReader {
  private SampleTableReader() {}

  /** The samples of all the paths, in their order. Among several paths, one graph is one sample. */
  public static SampleTable read(List<Path> paths, ReadOptions options) {
    SampleGrid grid = new SampleGrid(paths.get(0), options);
    Set<String> noted = new HashSet<>();
    for (Path path : paths) {
      if (Files.isDirectory(path)) {
        filesIn(path).forEach(file -> readGraph(file, options, grid, noted));
        continue;
      }
      TextInput input = options.open(path);
      if (GraphFormats.isSample(input) || (paths.size() > 1 && !holdsSamples(path, options))) {
        readGraph(path, options, grid, noted);
      } else {
        readTable(input, options, grid);
      }
    }
    return grid.table();
  }

  private static void readTable(TextInput input, ReadOptions options, SampleGrid grid) {
    Path file = input.file();
    if (!GraphFormats.isTable(input)) {
      throw InputException.in(
          file,
          "this is no table of samples; give a wide table, a long table, a folder of graphs or a"
              + " journal");
    }
    try (Table table = Columns.open(input, options)) {
      if (MatrixReader.of(table, options).isPresent()) {
        throw InputException.in(
            file, "this is one matrix; give --samples the folder that holds the matrices");
      }
      if (PointsReader.of(table, options).isPresent()) {
        throw InputException.in(
            file, "this is a table of points, which is one graph and no samples");
      }
      Columns columns = new Columns(table, options);
      if (isLong(table, columns, options)) {
        readLong(table, columns, options, grid);
      } else {
        readWide(table, columns, options, grid);
      }
    }
  }

  /** Whether a path holds samples rather than one graph. */
  public static boolean holdsSamples(Path file, ReadOptions options) {
    if (Files.isDirectory(file)
        || options.layout == ReadOptions.Layout.WIDE
        || options.layout == ReadOptions.Layout.LONG) {
      return true;
    }
    if (!Files.isRegularFile(file) || options.layout != ReadOptions.Layout.AUTO) {
      return false;
    }
    TextInput input = options.notes(note -> {}).open(file);
    if (!GraphFormats.isTable(input)) {
      return false;
    }
    try (Table table = Columns.open(input, options.notes(note -> {}))) {
      if (table.preview().isEmpty()
          || MatrixReader.of(table, options).isPresent()
          || PointsReader.of(table, options).isPresent()) {
        return false;
      }
      Columns columns = new Columns(table, options);
      return columns.sample() >= 0
          || (options.weight == null
              && !options.unweighted
              && !columns.hasUsualWeight()
              && columns.costs(columns.ends()).length > 1);
    }
  }

  private static boolean isLong(Table table, Columns columns, ReadOptions options) {
    if (options.layout != ReadOptions.Layout.AUTO) {
      return options.layout == ReadOptions.Layout.LONG;
    }
    if (columns.sample() >= 0 || table.width() != 4 || columns.hasUsualWeight()) {
      return columns.sample() >= 0
          || (table.width() == 4
              && table.header().isPresent()
              && columns.hasNamedEnds()
              && repeats(table, columns.ends()));
    }
    if (table.header().isEmpty() && columns.isNumeric(2) && repeats(table, new int[] {0, 1})) {
      throw InputException.in(
          table.file(),
          "without a header this could be a long or a wide table; say which with --format long or"
              + " --format wide");
    }
    return table.header().isEmpty() && !columns.isNumeric(2);
  }

  private static boolean repeats(Table table, int[] pair) {
    return table.preview().stream()
            .map(row -> List.of(row.cell(pair[0]), row.cell(pair[1])))
            .distinct()
            .count()
        < table.preview().size();
  }

  private static void readWide(Table table, Columns columns, ReadOptions options, SampleGrid grid) {
    int[] ends = columns.ends();
    int first = grid.count();
    int[] costs = options.weight == null ? columns.costs(ends) : new int[] {columns.weight(ends)};
    if (costs.length == 0) {
      throw InputException.in(
          table.file(), "no column holds costs; a wide table needs one column for each sample");
    }
    BitSet used = new BitSet();
    IntStream.concat(Arrays.stream(ends), Arrays.stream(costs)).forEach(used::set);
    List<String> unused =
        columns.titles(IntStream.range(0, table.width()).filter(c -> !used.get(c)));
    if (!unused.isEmpty() && options.weight == null) {
      options
          .notesOn(table.file())
          .accept("these columns are not read as samples: " + Names.list(unused));
    }
    Arrays.stream(costs)
        .forEach(
            c ->
                grid.addSample(
                    table.header().isPresent() ? columns.title(c) : "s" + (grid.count() + 1)));
    Numbers numbers =
        table.numbers(options.decimal, c -> used.get(c) && c != ends[0] && c != ends[1]);
    table.forEach(
        row -> {
          int edge =
              grid.edge(Columns.label(row, ends[0]), Columns.label(row, ends[1]), row.line());
          if (row.cells().size() <= costs[costs.length - 1] && table.isDelimitedBySpaces()) {
            throw new InputException(
                "this row has too few cells; write NA for a cost that was not measured");
          }
          for (int k = 0; k < costs.length; k++) {
            grid.put(first + k, edge, options.sampleCost(row.cell(costs[k]), numbers));
          }
        });
  }

  private static void readLong(Table table, Columns columns, ReadOptions options, SampleGrid grid) {
    boolean named = columns.hasNamedEnds() || columns.sample() >= 0;
    int[] ends = named ? columns.ends() : new int[] {1, 2};
    int weight = named || options.weight != null ? columns.weight(ends) : 3;
    int sample =
        columns.sample() >= 0
            ? columns.sample()
            : IntStream.range(0, 4)
                .filter(c -> c != ends[0] && c != ends[1] && c != weight)
                .findFirst()
                .orElseThrow();
    Numbers numbers = table.numbers(options.decimal, column -> column == weight);
    Map<String, Integer> samples = new HashMap<>();
    table.forEach(
        row -> {
          InputException.require(!row.cell(sample).isEmpty(), "this row names no sample");
          int k = samples.computeIfAbsent(row.cell(sample), grid::addSample);
          int edge =
              grid.edge(Columns.label(row, ends[0]), Columns.label(row, ends[1]), row.line());
          grid.put(k, edge, options.sampleCost(row.cell(weight), numbers));
        });
  }

  private static List<Path> filesIn(Path folder) {
    List<Path> files;
    try (Stream<Path> listed = Files.list(folder)) {
      files =
          listed
              .filter(Files::isRegularFile)
              .filter(
                  file ->
                      !String.valueOf(file.getFileName())
                          .matches("(?i)\\..*|readme.*|licen[cs]e.*|thumbs\\.db|desktop\\.ini"))
              .sorted(NaturalOrder.PATHS)
              .toList();
    } catch (IOException e) {
      throw TextInput.unreadable(folder, e);
    }
    if (files.isEmpty()) {
      throw InputException.in(
          folder, "the folder is empty; it needs one graph or matrix for each sample");
    }
    return files;
  }

  private static void readGraph(
      Path file, ReadOptions options, SampleGrid grid, Set<String> noted) {
    // The files are alike, so each kind of note is given once.
    ReadOptions each =
        options
            .with(copy -> copy.gapsAllowed = true)
            .with(copy -> copy.absent = grid::absent)
            .with(copy -> copy.surveyed = grid::surveyed)
            .notes(
                note -> {
                  if (noted.add(note.replace(file.toString(), "").replaceAll("[\\d,]", ""))) {
                    options.notes.accept(note);
                  }
                });
    Graph graph = GraphFormats.read(file, each);
    grid.add(String.valueOf(file.getFileName()), graph.listed());
  }
}
