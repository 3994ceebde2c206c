package dev.graphscout.cli.output;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.read.ArcCosts;
import dev.graphscout.graph.text.Figures;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;

/** Checks walks against the directions that an undirected reading dropped. */
public final class WrongWays {
  private final Map<Integer, ArcCosts> dropped = new HashMap<>();

  /** Hears of the directions of a sample, or of a graph as sample 0. */
  public void add(ArcCosts costs, int sample) {
    dropped.put(sample, costs);
  }

  /** Whether there is anything to check, for which the runs must be traced. */
  public boolean arePossible() {
    return !dropped.isEmpty();
  }

  /** Warns of steps against one-way edges, or else of a cost that does not hold as walked. */
  public void warn(List<WalkFiles.Walk> walks, IntFunction<Graph> graphs, Terminal terminal) {
    long steps = 0;
    long wrong = 0;
    double stated = 0;
    double walked = 0;
    for (int k = 0; k < walks.size() && arePossible(); k++) {
      ArcCosts costs = dropped.getOrDefault(k, (from, to) -> Double.NaN);
      Graph graph = graphs.apply(k);
      int[] passed = walks.get(k).run().passed().toArray();
      for (int i = 1; i < passed.length; i++, steps++) {
        double paid = graph.costBetween(passed[i - 1], passed[i]);
        double cost = costs.between(graph.label(passed[i - 1]), graph.label(passed[i]));
        wrong += Double.isInfinite(cost) ? 1 : 0;
        stated += paid;
        walked += Double.isNaN(cost) ? paid : cost;
      }
    }
    boolean one = walks.size() == 1;
    if (wrong > 0) {
      terminal.warn(
          (one ? "the walk goes" : "the walks go")
              + " the wrong way on "
              + Figures.count(wrong)
              + " of "
              + Figures.count(steps)
              + " steps, against one-way edges; use --directed for a route that can be followed");
    } else if (!Figures.cost(walked).equals(Figures.cost(stated))) {
      terminal.warn(
          (one ? "the walk costs " : "the walks together cost ")
              + Figures.cost(walked)
              + " in the direction walked, not "
              + Figures.cost(stated)
              + "; use --directed to plan with those costs");
    }
  }
}
