package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Merge;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.util.Arrays;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One cost for each pair of vertices. Rows are allocated as they fill, so a false size is cheap.
 */
public final class CostMatrix {
  private final double[] @Nullable [] rows;
  private final boolean lower;
  private final Merge merge;
  private long filled;
  private long unequal;

  /**
   * Starts with no costs.
   *
   * @param lower whether the costs come in order of their higher end
   */
  public CostMatrix(long vertices, boolean lower, Merge merge) {
    InputException.require(
        vertices <= Limits.VERTICES && vertices * (vertices - 1) / 2 <= Limits.EDGES,
        "a matrix of "
            + vertices
            + " vertices has more than "
            + Limits.EDGES
            + " edges, the limit");
    rows = new double[(int) vertices][];
    this.lower = lower;
    this.merge = merge;
  }

  public void put(int u, int v, double cost) {
    if (u == v || Double.isNaN(cost)) {
      return;
    }
    int major = lower ? Math.max(u, v) : Math.min(u, v);
    if (rows[major] == null) {
      rows[major] = new double[lower ? major : rows.length - major - 1];
      Arrays.fill(rows[major], Double.NaN);
    }
    int at = Math.abs(u - v) - 1;
    double old = rows[major][at];
    if (Double.isNaN(old)) {
      filled++;
      rows[major][at] = cost;
    } else if (old != cost) {
      unequal++;
      rows[major][at] = merge.combine(old, cost, 2);
    }
  }

  /** How many pairs were given two different costs. */
  public long unequal() {
    return unequal;
  }

  private double get(int u, int v) {
    double[] row = rows[lower ? Math.max(u, v) : Math.min(u, v)];
    return row == null ? Double.NaN : row[Math.abs(u - v) - 1];
  }

  /** The graph, without the pairs that got no cost. */
  public Graph graph(Labels labels, @Nullable Coordinates coordinates, Consumer<String> notes) {
    int n = rows.length;
    if (unequal > 0) {
      notes.accept(
          "read as undirected: "
              + Figures.count(unequal)
              + " pairs differ by direction (--merge "
              + Keywords.of(merge)
              + ")");
    }
    if (filled == (long) n * (n - 1) / 2) {
      return new CompleteGraph(labels, this::get, coordinates, false);
    }
    GraphBuilder builder = new GraphBuilder(labels, false);
    for (int u = 0; u < n; u++) {
      for (int v = u + 1; v < n; v++) {
        if (!Double.isNaN(get(u, v))) {
          builder.edge(u, v, get(u, v));
        }
      }
    }
    return builder.build(merge, coordinates, notes);
  }
}
