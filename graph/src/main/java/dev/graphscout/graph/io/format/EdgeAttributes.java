package dev.graphscout.graph.io.format;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.Names;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Numbers;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The named values of a file's edges, from which their cost is chosen once all have been read. */
final class EdgeAttributes {
  // Beside the likely costs, only so many others are kept; with more than one, none is chosen.
  private static final int MOST_OTHERS = 12;

  private final Path file;
  private final ReadSettings options;
  private final Numbers numbers;
  private final String remedy;
  private final Map<String, Column> columns = new LinkedHashMap<>();
  private final Map<String, String> plainNames = new HashMap<>();
  private final LongArrayList lines = new LongArrayList();

  private static final class Column {
    // Negative where an edge lacks the attribute, and otherwise as ReadSettings.edgeCost gives it.
    final DoubleColumn costs = new DoubleColumn(-1);
    @Nullable InputException defect;
  }

  EdgeAttributes(Path file, ReadSettings options) {
    this(file, options, "use --weight or --unweighted");
  }

  /** The {@code remedy} is for an edge that lacks its cost. */
  EdgeAttributes(Path file, ReadSettings options, String remedy) {
    this.remedy = remedy;
    this.file = file;
    this.options = options;
    numbers = options.plainNumbers();
  }

  /** Adds the next edge's attributes. */
  void add(Map<String, String> attributes, long line) {
    attributes.forEach(
        (key, text) -> {
          String name = plainNames.computeIfAbsent(key, Names::plain);
          boolean likely =
              options.weight == null
                  ? Names.WEIGHTS.contains(name)
                  : name.equals(Names.plain(options.weight));
          if (likely
              || (Numbers.isNumeric(text)
                  && !Names.isIdentifier(name)
                  && columns.size() < MOST_OTHERS)) {
            columns.putIfAbsent(name, new Column());
          }
          Column column = columns.get(name);
          try {
            if (column != null && column.defect == null) {
              column.costs.set(lines.size(), options.edgeCost(text, numbers));
            }
          } catch (InputException e) {
            Objects.requireNonNull(column).defect = e.at(file, line);
          }
        });
    lines.add(line);
  }

  /** The costs under the name that was asked for or is usual, if there is one. */
  Optional<double[]> named() {
    if (options.unweighted || lines.isEmpty()) {
      Column ignored =
          Names.usualWeight(columns.keySet(), note -> {}).map(columns::get).orElseGet(Column::new);
      return Optional.of(
          IntStream.range(0, lines.size())
              .mapToDouble(edge -> ignored.costs.get(edge) == Closures.CLOSED ? Closures.CLOSED : 1)
              .toArray());
    }
    if (options.weight == null) {
      return Names.usualWeight(columns.keySet(), options.notesOn(file)).map(this::costs);
    }
    if (!columns.containsKey(Names.plain(options.weight))) {
      throw InputException.in(file, noSuchWeight(options.weight, columns.keySet()));
    }
    return Optional.of(costs(Names.plain(options.weight)));
  }

  static String noSuchWeight(String wanted, Collection<String> names) {
    String option = "--weight " + InputException.quote(wanted);
    return option + " is none of the edges' attributes: " + Names.list(names);
  }

  /** The same, or else the only attribute that holds numbers. */
  double[] costs() {
    return named()
        .orElseGet(
            () -> {
              if (columns.size() != 1) {
                throw InputException.in(file, Names.noWeight(columns.keySet()));
              }
              return costs(columns.keySet().iterator().next());
            });
  }

  private double[] costs(String name) {
    Column column = Objects.requireNonNull(columns.get(name));
    if (column.defect != null) {
      throw column.defect;
    }
    double[] costs = IntStream.range(0, lines.size()).mapToDouble(column.costs::get).toArray();
    for (int edge = 0; edge < costs.length; edge++) {
      if (costs[edge] < 0) {
        throw InputException.at(
            file,
            lines.getLong(edge),
            "this edge has no '" + name + "'; give it one, or " + remedy);
      }
    }
    return costs;
  }

  /** Collects edges whose ends, two for each, are indices of {@code labels}. */
  EdgeCollector edges(
      Labels labels, IntArrayList ends, double[] costs, IntFunction<Direction> directions) {
    EdgeCollector edges = new EdgeCollector(file, labels, options);
    for (int edge = 0; edge < costs.length; edge++) {
      edges.add(
          ends.getInt(2 * edge), ends.getInt(2 * edge + 1), costs[edge], directions.apply(edge));
    }
    return edges;
  }
}
