package dev.graphscout.graph.io.read;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;

/** Counts what an undirected reading loses, for every kind of file, and tells of it. */
final class DroppedDirections {
  // The two directions of one street may have been summed up in another order.
  private static final double NOISE = 1e-9;

  private long oneWay;
  private long unequal;
  private boolean merged = true;

  /** Whether two costs of a pair differ. NaN differs from nothing. */
  static boolean differ(double there, double back) {
    return Math.abs(there - back) > NOISE * Math.min(there, back);
  }

  /** Says that an edge has the cost of its first direction, whatever the rule for merging is. */
  void keepFirstDirection() {
    merged = false;
  }

  void count(boolean isOneWay, boolean isUnequal) {
    oneWay += isOneWay ? 1 : 0;
    unequal += isUnequal ? 1 : 0;
  }

  /**
   * Warns, and hands over the costs of each of so many samples, if anything was lost.
   *
   * @param costs by the indices of {@code labels}, and otherwise as {@link ArcCosts} has them
   */
  void report(
      Path file,
      ReadSettings options,
      Labels labels,
      int samples,
      IntFunction<CompleteGraph.PairCost> costs) {
    List<String> losses = new ArrayList<>();
    if (oneWay > 0) {
      losses.add(
          Figures.count(oneWay)
              + (oneWay == 1 ? " edge is" : " edges are")
              + " one-way (open in one direction only)");
    }
    if (unequal > 0 && !options.unweighted) {
      losses.add(
          Figures.count(unequal)
              + (unequal == 1 ? " pair differs" : " pairs differ")
              + " by direction"
              + (merged ? " (--merge " + Keywords.of(options.mergeRule()) + ")" : ""));
    }
    if (losses.isEmpty()) {
      return;
    }
    options.note(
        file,
        "read as undirected, but "
            + String.join(" and ", losses)
            + "; --directed keeps the directions");
    for (int k = 0; k < samples; k++) {
      CompleteGraph.PairCost sample = costs.apply(k);
      options.dropped.accept(
          (from, to) -> {
            int u = labels.indexOf(from);
            int v = labels.indexOf(to);
            return u < 0 || v < 0 ? Double.NaN : options.finished(sample.between(u, v));
          },
          k);
    }
  }
}
