package dev.graphscout.graph.io.format;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.read.Direction;
import dev.graphscout.graph.io.read.EdgeCollector;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Lines through numbered points. A vertex is a point where a line ends, or that is used more than
 * once.
 */
public final class Polylines {
  private final IntArrayList points = new IntArrayList();
  private final IntArrayList starts = IntArrayList.of(0);
  private final IntArrayList owners = new IntArrayList();
  private final IntColumn firstLines = new IntColumn(Integer.MAX_VALUE);
  private final IntColumn uses = new IntColumn(0);
  private final BitSet barriers = new BitSet();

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
    firstLines.set(feature, Math.min(firstLines.get(feature), owners.size()));
    owners.add(feature);
  }

  public boolean isEmpty() {
    return owners.isEmpty();
  }

  /** Whether so many features make more edges than that, where they are joined by their points. */
  boolean areCut(int features) {
    return owners.size() > features
        || IntStream.range(0, points.size()).filter(i -> uses.get(points.getInt(i)) > 1).count()
            > 2L * features;
  }

  /** Makes one point of two that are the same place. */
  void merge(int point, int into) {
    points.replaceAll((int each) -> each == point ? into : each);
    uses.set(into, uses.get(into) + uses.get(point));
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

  /** The points of a feature's lines, in their order. */
  IntStream pointsOf(int feature) {
    return IntStream.range(firstLines.get(feature), owners.size())
        .takeWhile(line -> owners.getInt(line) == feature)
        .flatMap(line -> IntStream.range(starts.getInt(line), starts.getInt(line + 1)))
        .map(points::getInt);
  }

  /** Leaves out each edge that passes this point or ends there, and so makes no new vertex. */
  public void bar(int point) {
    barriers.set(point);
  }

  /**
   * What a line's file says of it.
   *
   * @param rate its cost for a unit of its length; one that is not finite leaves it out
   */
  public record Feature(double rate, Direction direction, String name) {}

  /** The graph, with its vertices in the order of the points' numbers. */
  public SparseGraph graph(
      Places places,
      boolean degrees,
      IntFunction<String> labels,
      List<Feature> features,
      ReadSettings options,
      Path file) {
    // For each edge, its feature and the positions of its two ends among the points.
    IntArrayList owner = new IntArrayList();
    IntArrayList first = new IntArrayList();
    IntArrayList last = new IntArrayList();
    BitSet ends = new BitSet();
    for (int line = 0; line < owners.size(); line++) {
      for (int from = starts.getInt(line), i = from + 1; i < starts.getInt(line + 1); i++) {
        if (uses.get(points.getInt(i)) > 1) {
          if (isOpen(from, i)) {
            owner.add(owners.getInt(line));
            first.add(from);
            last.add(i);
            ends.set(points.getInt(from));
            ends.set(points.getInt(i));
          }
          from = i;
        }
      }
    }
    int[] vertices = ends.stream().toArray();
    Labels names = new Labels();
    IntColumn index = new IntColumn(-1);
    Arrays.stream(vertices).forEach(point -> index.set(point, names.intern(labels.apply(point))));
    EdgeCollector edges = new EdgeCollector(file, names, options);
    for (int e = 0; e < owner.size(); e++) {
      Feature feature = features.get(owner.getInt(e));
      edges.add(
          index.get(points.getInt(first.getInt(e))),
          index.get(points.getInt(last.getInt(e))),
          cost(feature.rate(), length(first.getInt(e), last.getInt(e), places, degrees)),
          feature.direction());
    }
    return edges.graph(
        places.of(vertices, degrees),
        e ->
            new Road(
                features.get(owner.getInt(e)).name(),
                IntStream.range(first.getInt(e) + 1, last.getInt(e))
                    .mapToObj(i -> places.point(points.getInt(i), degrees))
                    .toList()));
  }

  private boolean isOpen(int first, int last) {
    return barriers.isEmpty()
        || IntStream.rangeClosed(first, last).map(points::getInt).noneMatch(barriers::get);
  }

  private double length(int first, int last, Places places, boolean degrees) {
    double length = 0;
    for (int i = first + 1; i <= last; i++) {
      length += places.distance(points.getInt(i - 1), points.getInt(i), degrees);
    }
    return length;
  }

  private static double cost(double rate, double length) {
    if (rate == 1 || !Double.isFinite(rate)) {
      return rate == 1 ? length : rate;
    }
    // Twelve digits give an uncut line its stated cost back, which rounding up would otherwise
    // raise.
    return new BigDecimal(rate * length).round(new MathContext(12)).doubleValue();
  }
}
