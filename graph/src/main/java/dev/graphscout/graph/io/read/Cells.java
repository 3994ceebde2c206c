package dev.graphscout.graph.io.read;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Merge;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.List;

/** A cost for each edge in each sample: NaN until it gets one, and merged if it gets several. */
final class Cells {
  private final Merge merge;
  private final List<DoubleColumn> costs = new ArrayList<>();
  // How many further costs a cell holds, where it has more than one.
  private final Long2IntOpenHashMap crowded = new Long2IntOpenHashMap();

  Cells(Merge merge) {
    this.merge = merge;
  }

  double get(int sample, int edge) {
    return sample < costs.size() ? costs.get(sample).get(edge) : Double.NaN;
  }

  void put(int sample, int edge, double cost) {
    while (costs.size() <= sample) {
      costs.add(new DoubleColumn(Double.NaN));
    }
    DoubleColumn column = costs.get(sample);
    double old = column.get(edge);
    if (!Double.isFinite(old) && !Double.isNaN(cost)) {
      column.set(edge, cost);
    } else if (Double.isFinite(cost)) {
      // Of parallel edges, only the open ones are merged.
      column.set(edge, merge.combine(old, cost, crowded.addTo(Pairs.ordered(sample, edge), 1) + 2));
    }
  }

  void clear() {
    costs.clear();
    crowded.clear();
  }
}
