package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.solver.metric.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A closed walk through a directed graph, as a {@link Circulation} whose required arcs keep it
 * connected. One-way streets call for changes that run across the whole graph. A local search
 * cannot find those, and a flow does.
 */
final class DirectedWalk {
  // How many of the arcs that leave a piece are priced exactly.
  private static final int PRICED = 16;
  private static final int FRUITLESS_TREES = 3;

  // Exact flows take nearly quadratic time. Beyond this size they pay a toll, in median costs.
  private static final int LARGEST_EXACT = 6000;
  private static final double TOLL = 0.025;

  private final SparseGraph graph;
  private final Topology topology;
  private final Circulation circulation;
  private final SplittableRandom random;

  DirectedWalk(SparseGraph graph, SplittableRandom random) {
    this.graph = graph;
    this.random = random;
    topology = graph.topology();
    double toll = isExact(graph) ? 0 : TOLL * medianCost(graph);
    circulation = new Circulation(graph, Seeds.permutation(graph.vertexCount(), random), toll);
  }

  /** Whether a graph is directed and has no hub, whose arcs every search would scan. */
  static boolean suits(Graph graph) {
    return graph.isDirected()
        && graph.vertexCount() > 1
        && Stream.of(graph, graph.reversed())
            .allMatch(
                side ->
                    IntStream.range(0, graph.vertexCount())
                        .allMatch(v -> side.degree(v) <= CheapestEdges.HUB));
  }

  /** Whether a graph is small enough for the exact flows that can shorten a good tour. */
  static boolean isExact(Graph graph) {
    return graph.vertexCount() <= LARGEST_EXACT;
  }

  private static double medianCost(SparseGraph graph) {
    double[] positive = Arrays.stream(graph.costs()).filter(cost -> cost > 0).sorted().toArray();
    return positive.length == 0 ? 1 : positive[positive.length / 2];
  }

  /**
   * A tour from nothing. As in Zhang's heuristic, each piece of the circulation, the smallest
   * first, is made to take the arc out of it that adds least, until one piece is left.
   */
  int[] patched() {
    for (List<int[]> pieces = exits(); !pieces.isEmpty(); pieces = exits()) {
      for (int[] exits : pieces.subList(0, pieces.size() - 1)) {
        if (Arrays.stream(exits).allMatch(arc -> circulation.flow(arc) == 0)) {
          circulation.require(cheapest(exits));
          circulation.balance();
        }
      }
    }
    return isExact(graph) ? tightened() : tour();
  }

  /** The arcs that leave each piece, by rising size of the piece. */
  private List<int[]> exits() {
    UnionFind pieces = new UnionFind();
    arcs()
        .filter(arc -> circulation.flow(arc) > 0)
        .forEach(arc -> pieces.union(topology.source(arc), topology.target(arc)));
    Map<Integer, IntArrayList> exits = new TreeMap<>();
    for (int arc = 0; arc < topology.edgeCount(); arc++) {
      int piece = pieces.find(topology.source(arc));
      if (piece != pieces.find(topology.target(arc))) {
        exits.computeIfAbsent(piece, first -> new IntArrayList()).add(arc);
      }
    }
    return exits.entrySet().stream()
        .sorted(Comparator.comparingInt(piece -> pieces.size(piece.getKey())))
        .map(piece -> piece.getValue().toIntArray())
        .toList();
  }

  private int cheapest(int[] arcs) {
    IntArrays.stableSort(
        arcs, (a, b) -> Double.compare(circulation.reducedCost(a), circulation.reducedCost(b)));
    int best = arcs[0];
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < Math.min(PRICED, arcs.length); i++) {
      double price = circulation.price(arcs[i], least);
      if (price < least) {
        least = price;
        best = arcs[i];
      }
    }
    return best;
  }

  /** A tour that keeps a spanning tree of another's walk, and is at least as short. */
  int[] rerouted(int[] tour, Metric metric) {
    int[] times = new int[topology.edgeCount()];
    Tours.forEachEdge(tour, metric::path, topology, arc -> times[arc]++);
    requireTree(arc -> times[arc]);
    int[] rerouted = tightened();
    // Where costs differ by many magnitudes, a flow's rounding errors can outweigh its gain.
    return metric.length(rerouted) <= metric.length(tour) ? rerouted : tour;
  }

  /** Requires other spanning trees of the walk for as long as that shortens it. */
  private int[] tightened() {
    double length = length();
    for (int fruitless = 0; fruitless < FRUITLESS_TREES; ) {
      requireTree(circulation::flow);
      double shorter = length();
      fruitless = shorter < length * (1 - 1e-5) ? 0 : fruitless + 1;
      length = shorter;
    }
    return tour();
  }

  /** Of a walk that takes each arc so many times, requires the tree that binds it least. */
  private void requireTree(IntUnaryOperator times) {
    int[] order = Seeds.permutation(topology.edgeCount(), random);
    double[] keys =
        arcs()
            .mapToDouble(
                arc ->
                    switch (times.applyAsInt(arc)) {
                      case 0 -> Double.POSITIVE_INFINITY;
                      case 1 -> circulation.reducedCost(arc);
                      default -> -1;
                    })
            .toArray();
    IntArrays.stableSort(order, (a, b) -> Double.compare(keys[a], keys[b]));
    UnionFind tree = new UnionFind();
    for (int arc : order) {
      if (tree.union(topology.source(arc), topology.target(arc))) {
        circulation.require(arc);
      } else {
        circulation.release(arc);
      }
    }
    circulation.balance();
  }

  private double length() {
    return arcs().mapToDouble(arc -> circulation.flow(arc) * graph.edgeCost(arc)).sum();
  }

  private IntStream arcs() {
    return IntStream.range(0, topology.edgeCount());
  }

  private int[] tour() {
    return Tours.reversed(
        Tours.eulerianBackwards(topology, arcs().map(circulation::flow).toArray()));
  }
}
