package dev.graphscout.graph.io.table;

import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Table;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Chooses the two columns that hold an edge's ends. */
record EndColumns(Table table, Columns columns, ReadSettings options) {
  int[] find() {
    if (table.width() < 2) {
      throw columns.error(
          "the rows have one column, but an edge needs a source, a target and a cost");
    }
    int[] ends =
        columns
            .endNames()
            .map(
                pair ->
                    new int[] {
                      columns.only(pair.get(0), "--source"), columns.only(pair.get(1), "--target")
                    })
            .orElse(new int[] {-1, -1});
    if (ends[0] < 0 && (options.source == null || options.target == null)) {
      ends = unnamedEnds();
    }
    ends[0] = options.source == null ? ends[0] : columns.find(options.source, "--source");
    ends[1] = options.target == null ? ends[1] : columns.find(options.target, "--target");
    if (ends[0] == ends[1]) {
      throw columns.error("source and target are the same column; give both --source and --target");
    }
    return ends;
  }

  private int[] unnamedEnds() {
    int weight = options.weight == null ? -1 : columns.find(options.weight, "--weight");
    Set<Integer> named =
        Stream.concat(options.sample.stream(), options.columns.stream())
            .flatMap(wanted -> columns.findAll(wanted, "the column"))
            .collect(Collectors.toSet());
    int[] free =
        IntStream.range(0, table.width())
            .filter(c -> c != weight && c != columns.sample() && !named.contains(c))
            .filter(
                c ->
                    table.header().isEmpty()
                        || !(Names.WEIGHTS.contains(columns.name(c)) || columns.name(c).isEmpty()))
            .filter(
                c -> table.width() < 4 || !(columns.role(c).isKey() || columns.role(c).isTime()))
            .toArray();
    int[] words = Arrays.stream(free).filter(c -> !columns.isNumeric(c)).toArray();
    if (free.length == 2 || words.length == 2) {
      return free.length == 2 ? free : words;
    }
    boolean endsFirst = free.length > 2 && (table.header().isEmpty() || table.width() == 3);
    if (endsFirst
        && (words.length == 0
            || columns.isNumeric(free[0]) == columns.isNumeric(free[1])
            || columns.isNumeric(free[2]))) {
      // Naming the costs must not change which columns are the ends.
      return words.length == 0 && free[2] + 1 < table.width()
          ? amongNumbers(free, free.length > 3 ? free[3] : free[2] + 1)
          : new int[] {free[0], free[1]};
    }
    throw columns.error(
        "it is unclear which of the columns "
            + columns.all()
            + " hold an edge's ends; name them with --source and --target");
  }

  /** The ends come first, unless the first column only numbers the rows. */
  private int[] amongNumbers(int[] free, int fourth) {
    int[] first = {free[0], free[1]};
    if (!columns.isCounter(free[0])
        || !columns.isWhole(free[2])
        || !columns.overlap(free[1], free[2])) {
      return first;
    }
    // A tree may list each child with its parent, and then a count such as that of the lanes.
    long worse = needless(free[1], free[2]) - needless(free[0], free[1]);
    boolean tree = columns.overlap(free[0], free[1]) && worse >= 0;
    long second = distinct(free[1]);
    long third = distinct(free[2]);
    boolean counts = tree && third <= Math.min(8, worse > 0 ? second : second / 4);
    boolean alike = 2 * distinct(free[1], free[2]) == second + third;
    boolean idIsChild = needless(free[0], free[2]) == table.preview().size();
    boolean doubtful = counts || (tree && !alike && !idIsChild && options.weight != null);
    if (!doubtful && (!columns.isWhole(fourth) || needless(free[0], free[1]) > 0)) {
      return new int[] {free[1], free[2]};
    }
    Set<String> vertices = columns.values(free[0]).collect(Collectors.toSet());
    if (2 * columns.values(free[2]).filter(vertices::contains).count() < table.preview().size()
        || free.length > 4
        || (counts && options.weight != null)) {
      return first;
    }
    throw columns
        .error("the first column could number the edges, or be one of their ends")
        .settledBy(
            IntStream.of(0, 1)
                .mapToObj(
                    i ->
                        List.of(
                            "--source",
                            columns.handle(free[i]),
                            "--target",
                            columns.handle(free[i + 1])))
                .toList());
  }

  /** How many early rows would be loops or repeat an edge, if these were the ends. */
  private long needless(int from, int to) {
    Stream<List<String>> edges =
        table.preview().stream().map(row -> List.of(row.cell(from), row.cell(to)));
    return table.preview().size()
        - edges.filter(e -> !e.get(0).equals(e.get(1))).distinct().count();
  }

  private long distinct(int... some) {
    return Arrays.stream(some).boxed().flatMap(columns::values).distinct().count();
  }
}
