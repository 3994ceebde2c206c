package dev.graphscout.graph.io.format;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;

/**
 * Lines through numbered points. A vertex is a point where a line ends, or that is used more than
 * once.
 */
public final class Polylines {
  private final IntArrayList points = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList owners = new IntArrayList();
  private final IntColumn uses = new IntColumn(0);

  /** Adds a line of a numbered feature. A negative point is missing, and cuts the line. */
  public void add(int feature, int[] line) {
    for (int from = 0, to = 0; to <= line.length; to++) {
      if (to == line.length || line[to] < 0) {
        if (to - from > 1) {
          addWhole(feature, Arrays.copyOfRange(line, from, to));
        }
        from = to + 1;
      }
    }
  }

  private void addWhole(int feature, int[] line) {
    for (int i = 0; i < line.length; i++) {
      uses.set(line[i], uses.get(line[i]) + (i == 0 || i == line.length - 1 ? 2 : 1));
    }
    points.addElements(points.size(), line);
    starts.add(points.size());
    owners.add(feature);
  }

  public boolean isEmpty() {
    return owners.isEmpty();
  }

  /** The length of each of so many features. */
  double[] lengths(int features, Places places, boolean degrees) {
    double[] lengths = new double[features];
    for (int line = 0; line < owners.size(); line++) {
      for (int i = starts.getInt(line) + 1; i < starts.getInt(line + 1); i++) {
        lengths[owners.getInt(line)] +=
            places.distance(points.getInt(i - 1), points.getInt(i), degrees);
      }
    }
    return lengths;
  }

  /**
   * The graph, with its vertices in the order of the points' numbers.
   *
   * @param rates each feature's cost for a unit of its length; one that is not finite leaves it out
   */
  public Graph graph(
      Places places,
      boolean degrees,
      IntFunction<String> labels,
      IntToDoubleFunction rates,
      IntFunction<Direction> directions,
      ReadSettings options,
      Path file) {
    int[] vertices =
        points.intStream().filter(point -> uses.get(point) > 1).sorted().distinct().toArray();
    Labels names = new Labels();
    EdgeCollector edges = new EdgeCollector(file, names, options);
    IntColumn index = new IntColumn(-1);
    Arrays.stream(vertices).forEach(point -> index.set(point, names.intern(labels.apply(point))));
    for (int line = 0; line < owners.size(); line++) {
      double rate = rates.applyAsDouble(owners.getInt(line));
      int from = index.get(points.getInt(starts.getInt(line)));
      double length = 0;
      for (int i = starts.getInt(line) + 1; i < starts.getInt(line + 1); i++) {
        length += places.distance(points.getInt(i - 1), points.getInt(i), degrees);
        int to = index.get(points.getInt(i));
        if (to >= 0) {
          // Twelve digits give an uncut line its stated cost back, which rounding up would
          // otherwise raise.
          edges.add(
              from,
              to,
              rate == 1
                  ? length
                  : !Double.isFinite(rate)
                      ? rate
                      : new BigDecimal(rate * length).round(new MathContext(12)).doubleValue(),
              directions.apply(owners.getInt(line)));
          from = to;
          length = 0;
        }
      }
    }
    return edges.graph(places.of(vertices, degrees));
  }
}
