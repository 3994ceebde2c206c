package dev.graphscout.training.synthetic;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Tours;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;

/**
 * Reversed 2-opt: reverses stretches of a tour where that makes it longer. On a directed graph it
 * swaps two parts of the stretch instead, since each reversed hop would count.
 */
final class TourPerturber implements Perturber {
  private static final long STORED_EDGES = 2_000_000;

  private final Metric metric;
  private final int[] cycle;
  private final int start;
  private final @Nullable TrainingGraph costs;
  private Long2ObjectOpenHashMap<int[]> paths = new Long2ObjectOpenHashMap<>();

  TourPerturber(Graph graph, Metric metric, int[] tour, int start) {
    this.metric = metric;
    this.start = start;
    cycle = Tours.rotated(tour, start);
    // Expansion hardly changes a tour of a complete graph, so its n² costs are not worth storing.
    costs =
        graph.isComplete() || graph.edgeCount() > STORED_EDGES
            ? null
            : TrainingGraph.of(graph.listed().topology(), graph.listed().costs());
  }

  @Override
  public double worsen(double room, double boldness, SplittableRandom random) {
    int n = cycle.length;
    if (n < (metric.isDirected() ? 3 : 4)) {
      return 0;
    }
    int count = 2 + random.nextInt(Math.max(1, (int) (boldness * (n - 3))));
    int from = 1 + random.nextInt(n - count);
    int before = cycle[from - 1];
    int last = cycle[from + count - 1];
    int after = cycle[(from + count) % n];
    double removed = metric.distance(before, cycle[from]) + metric.distance(last, after);
    int cut = metric.isDirected() ? from + 1 + random.nextInt(count - 1) : from;
    double added;
    if (metric.isDirected()) {
      removed += metric.distance(cycle[cut - 1], cycle[cut]);
      added =
          metric.distance(before, cycle[cut])
              + metric.distance(last, cycle[from])
              + metric.distance(cycle[cut - 1], after)
              - removed;
    } else {
      added = metric.distance(before, last) + metric.distance(cycle[from], after) - removed;
    }
    // A gain that is only rounding could be had again and again.
    if (added <= 1e-9 * removed || added > room) {
      return 0;
    }
    if (metric.isDirected()) {
      IntArrays.reverse(cycle, from, cut);
      IntArrays.reverse(cycle, cut, from + count);
    }
    IntArrays.reverse(cycle, from, from + count);
    return added;
  }

  @Override
  public int[] state() {
    return cycle;
  }

  @Override
  public Parameters parameters() {
    // Most hops outlive a change, and so do their paths.
    Long2ObjectOpenHashMap<int[]> old = paths;
    paths = new Long2ObjectOpenHashMap<>(cycle.length);
    int[] order =
        Tours.expanded(
            cycle,
            start,
            (u, v) -> {
              long key = Pairs.ordered(u, v);
              int[] path = old.containsKey(key) ? old.get(key) : metric.path(u, v);
              paths.put(key, path);
              return path;
            });
    return new TourParameters(order, cycle.clone(), costs);
  }
}
