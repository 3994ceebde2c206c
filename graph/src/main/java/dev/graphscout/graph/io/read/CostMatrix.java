package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * A cost from each vertex to each other. A pair's second cost takes space only if it differs, and
 * rows are allocated as they fill, so a false size is cheap.
 */
public final class CostMatrix {
  private final int n;
  private final boolean lower;
  private final ReadSettings options;
  private final BitSet given = new BitSet();
  private final Triangle costs;
  // The cost towards the lower vertex, for the pairs that have two.
  private final Triangle downward;
  private long above;
  private long below;
  private long pairs;
  private long unequal;
  private boolean folded;
  private boolean barredAbove;
  private boolean barredBelow;

  /** One number for each pair, or NaN. */
  private static final class Triangle {
    private final double[] @Nullable [] rows;
    private final boolean lower;

    Triangle(int n, boolean lower) {
      rows = new double[n][];
      this.lower = lower;
    }

    double get(int u, int v) {
      double[] row = rows[lower ? Math.max(u, v) : Math.min(u, v)];
      return row == null ? Double.NaN : row[Math.abs(u - v) - 1];
    }

    void set(int u, int v, double cost) {
      int major = lower ? Math.max(u, v) : Math.min(u, v);
      if (rows[major] == null) {
        rows[major] = new double[lower ? major : rows.length - major - 1];
        Arrays.fill(rows[major], Double.NaN);
      }
      rows[major][Math.abs(u - v) - 1] = cost;
    }
  }

  /**
   * Starts with no costs.
   *
   * @param lower whether the costs come in order of their higher end
   */
  public CostMatrix(long vertices, boolean lower, ReadSettings options) {
    InputException.require(
        vertices <= Limits.VERTICES && vertices * (vertices - 1) / 2 <= Limits.EDGES,
        "a matrix of "
            + vertices
            + " vertices has more than "
            + Limits.EDGES
            + " edges, the limit");
    n = (int) vertices;
    this.lower = lower;
    this.options = options;
    costs = new Triangle(n, lower);
    downward = new Triangle(n, lower);
  }

  /** Sets the cost from {@code u} to {@code v}, unless it is NaN. */
  public void put(int u, int v, double cost) {
    if (u == v || Double.isNaN(cost)) {
      return;
    }
    double merged = has(u, v) ? options.mergeRule().combine(arc(u, v), cost, 2) : cost;
    above += u < v && !has(u, v) ? 1 : 0;
    below += u > v && !has(u, v) ? 1 : 0;
    given.set(u * n + v);
    double old = costs.get(u, v);
    if (Double.isNaN(old)) {
      pairs++;
      costs.set(u, v, merged);
    } else if (!has(v, u)) {
      costs.set(u, v, merged);
    } else if (arc(u, v) != merged) {
      double back = arc(v, u);
      unequal += Double.isNaN(downward.get(u, v)) ? 1 : 0;
      costs.set(u, v, u < v ? merged : back);
      downward.set(u, v, u < v ? back : merged);
    }
  }

  private boolean has(int u, int v) {
    return given.get(u * n + v);
  }

  /** The cost from one vertex to another, or else that of the way back. */
  private double arc(int u, int v) {
    double down = u > v ? downward.get(u, v) : Double.NaN;
    return Double.isNaN(down) ? costs.get(u, v) : down;
  }

  /** Whether some pair was given two different costs. */
  public boolean isAsymmetric() {
    return unequal > 0;
  }

  /**
   * Declares that the lower or the upper half is zeros that only pad the other, so that the two are
   * merged in any case.
   */
  public void fold(boolean lowerPads) {
    folded = true;
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (has(u, v) != has(v, u) && has(v, u) == lowerPads) {
          costs.set(u, v, Double.NaN);
          pairs--;
        }
      }
    }
  }

  /** Declares that there is no way from u to v, so that this half is not merely left empty. */
  public void bar(int u, int v) {
    barredAbove |= u < v;
    barredBelow |= u > v;
  }

  /** Whether each cost above 0 has a cost in the opposite cell. */
  public boolean isEachPositiveOpposed() {
    return given.stream().allMatch(cell -> has(cell % n, cell / n) || arc(cell / n, cell % n) == 0);
  }

  /** Whether one half stands for both directions. As arcs, its costs would lead nowhere back. */
  public boolean isTriangular() {
    return folded || (above == 0 && !barredAbove) || (below == 0 && !barredBelow);
  }

  /** The graph, without the pairs that got no cost. It is directed only if it has to be. */
  public Graph graph(Path file, Labels labels, @Nullable Coordinates coordinates) {
    boolean directional = !isTriangular() && (unequal > 0 || above + below < 2 * pairs);
    CompleteGraph.PairCost arcs = (u, v) -> has(u, v) ? arc(u, v) : Double.POSITIVE_INFINITY;
    if (directional && options.directed) {
      return above + below == (long) n * (n - 1)
          ? CompleteGraph.directed(labels, this::arc, coordinates)
          : listed(labels, arcs, coordinates, true);
    }
    DroppedDirections dropped = new DroppedDirections();
    Triangle merged = unequal > 0 ? new Triangle(n, lower) : costs;
    for (int u = 0; u < n && (directional || unequal > 0); u++) {
      for (int v = u + 1; v < n; v++) {
        dropped.count(has(u, v) != has(v, u), DroppedDirections.differ(arc(u, v), arc(v, u)));
        merged.set(u, v, options.mergeRule().combine(arc(u, v), arc(v, u), 2));
      }
    }
    if (directional) {
      dropped.report(file, options, labels, 1, k -> arcs);
    }
    return pairs == (long) n * (n - 1) / 2
        ? new CompleteGraph(labels, merged::get, coordinates, false)
        : listed(labels, merged::get, coordinates, false);
  }

  private Graph listed(
      Labels labels,
      CompleteGraph.PairCost cost,
      @Nullable Coordinates coordinates,
      boolean directed) {
    GraphBuilder builder = new GraphBuilder(labels, directed);
    for (int u = 0; u < n; u++) {
      for (int v = directed ? 0 : u + 1; v < n; v++) {
        if (u != v && Double.isFinite(cost.between(u, v))) {
          builder.edge(u, v, cost.between(u, v));
        }
      }
    }
    return builder.build(coordinates);
  }
}
