package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.io.ReadOptions;
import java.nio.file.Path;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * Passes the rows of one table of samples on to a grid, and remembers the directions that an
 * undirected grid drops. A row's arc is twice its edge's number, plus 1 if it leads against that
 * edge's first row, or -1 for a loop.
 */
public final class RowDirections {
  private final Path file;
  private final SampleGrid grid;
  private final ReadSettings options;
  private final int first;
  private final IntColumn tails = new IntColumn(-1);
  private final BitSet twoWay = new BitSet();
  // The cells by arc. A table that gives each edge in one direction never needs them.
  private @Nullable Cells arcs;

  public RowDirections(Path file, SampleGrid grid, ReadSettings options) {
    this.file = file;
    this.grid = grid;
    this.options = options;
    first = grid.count();
  }

  public int arc(String source, String target, long line) {
    int edge = grid.edge(source, target, line);
    if (edge < 0) {
      return -1;
    }
    int tail = grid.labels().indexOf(source);
    if (tails.get(edge) < 0) {
      tails.set(edge, tail);
    }
    if (tails.get(edge) == tail) {
      return 2 * edge;
    }
    if (arcs == null) {
      arcs = cellsSoFar();
    }
    twoWay.set(edge);
    return 2 * edge + 1;
  }

  private Cells cellsSoFar() {
    Cells cells = new Cells(options.mergeRule());
    for (int k = first; k < grid.count(); k++) {
      for (int edge = 0; edge < grid.edgeCount(); edge++) {
        cells.put(k - first, 2 * edge, grid.cost(k, edge));
      }
    }
    return cells;
  }

  /** Fills a cell of this table's sample {@code k}, as {@link SampleGrid#put} does. */
  public void put(int k, int arc, double cost) {
    grid.put(first + k, arc >> 1, cost);
    if (arcs != null && arc >= 0) {
      arcs.put(k, arc, cost);
    }
  }

  /** Tells of what was dropped, once all rows are in. */
  public void report() {
    Cells cells = arcs;
    if (cells == null) {
      return;
    }
    int samples = grid.count() - first;
    DroppedDirections dropped = new DroppedDirections();
    // Ends that merely change places from one sample to the next are no evidence of direction.
    boolean evident = false;
    for (int edge = 0; edge < grid.edgeCount(); edge++) {
      boolean unequal = false;
      for (int k = 0; k < samples && twoWay.get(edge) && !unequal; k++) {
        double there = cells.get(k, 2 * edge);
        double back = cells.get(k, 2 * edge + 1);
        evident |= !Double.isNaN(there + back);
        unequal = DroppedDirections.differ(cell(cells, k, 2 * edge), cell(cells, k, 2 * edge + 1));
      }
      dropped.count(tails.get(edge) >= 0 && !twoWay.get(edge), unequal);
    }
    if (evident) {
      dropped.report(
          file,
          options.fromSample(first),
          grid.labels(),
          samples,
          k -> (u, v) -> cost(cells, k, u, v));
    }
  }

  private double cost(Cells cells, int k, int u, int v) {
    int edge = grid.edgeBetween(u, v);
    if (edge < 0 || tails.get(edge) < 0) {
      return Double.NaN;
    }
    return tails.get(edge) == u
        ? cell(cells, k, 2 * edge)
        : twoWay.get(edge) ? cell(cells, k, 2 * edge + 1) : Double.POSITIVE_INFINITY;
  }

  private double cell(Cells cells, int k, int arc) {
    double cost = cells.get(k, arc);
    return Double.isNaN(cost) && options.gaps == ReadOptions.Gaps.CLOSED
        ? Double.POSITIVE_INFINITY
        : cost;
  }
}
