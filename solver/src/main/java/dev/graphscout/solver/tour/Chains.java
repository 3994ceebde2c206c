package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A sparse graph as a closed walk through all of it sees it. A dead end is always walked twice, so
 * dead ends are set aside. What remains are chains of edges between junctions, and a walk takes a
 * chain once, or twice, or twice but for its longest edge.
 */
final class Chains {
  private final SparseGraph graph;
  private final Topology topology;
  // By edge: its chain, or -1 in a dead end.
  private final int[] chainOf;
  // The two junctions of each chain, side by side.
  private final int[] ends;
  private final double[] lengths;
  private final int[] longest;
  private final int[][] incident;

  Chains(SparseGraph graph) {
    this.graph = graph;
    topology = graph.topology();
    int[] degrees = degreesWithoutDeadEnds(topology);
    int[] junctions = new int[degrees.length];
    int count = 0;
    for (int v = 0; v < degrees.length; v++) {
      // A graph that is one cycle needs a junction too.
      junctions[v] = degrees[v] > 2 || (degrees[v] == 2 && count == 0) ? count++ : -1;
    }
    chainOf = new int[topology.edgeCount()];
    Arrays.fill(chainOf, -1);
    IntArrayList joined = new IntArrayList();
    for (int v = 0; v < degrees.length; v++) {
      for (int i = 0; junctions[v] >= 0 && i < topology.degree(v); i++) {
        if (isFree(v, i, degrees)) {
          int end = follow(v, i, joined.size() / 2, degrees, junctions);
          joined.add(junctions[v]);
          joined.add(junctions[end]);
        }
      }
    }
    ends = joined.toIntArray();
    lengths = new double[ends.length / 2];
    longest = new int[lengths.length];
    for (int edge = 0; edge < chainOf.length; edge++) {
      int chain = chainOf[edge];
      if (chain >= 0) {
        if (lengths[chain] == 0 || graph.edgeCost(edge) > gap(chain)) {
          longest[chain] = edge;
        }
        lengths[chain] += graph.edgeCost(edge);
      }
    }
    incident = incidence(count, ends);
  }

  private static int[] degreesWithoutDeadEnds(Topology topology) {
    int[] degrees = IntStream.range(0, topology.vertexCount()).map(topology::degree).toArray();
    for (int leaf = 0; leaf < degrees.length; leaf++) {
      for (int v = leaf; degrees[v] == 1; ) {
        int i = 0;
        while (degrees[topology.neighbor(v, i)] == 0) {
          i++;
        }
        degrees[v] = 0;
        v = topology.neighbor(v, i);
        degrees[v]--;
      }
    }
    return degrees;
  }

  private boolean isFree(int vertex, int i, int[] degrees) {
    return degrees[topology.neighbor(vertex, i)] > 0 && chainOf[topology.edge(vertex, i)] < 0;
  }

  /** Gives a chain its edges, from one of a junction's on, and returns the vertex at its end. */
  private int follow(int junction, int first, int chain, int[] degrees, int[] junctions) {
    int at = junction;
    for (int i = first; ; i++) {
      if (isFree(at, i, degrees)) {
        chainOf[topology.edge(at, i)] = chain;
        at = topology.neighbor(at, i);
        if (junctions[at] >= 0) {
          return at;
        }
        i = -1;
      }
    }
  }

  /** For each vertex, the places at which it stands in a list of pairs. */
  static int[][] incidence(int vertices, int[] pairs) {
    int[] counts = new int[vertices];
    for (int v : pairs) {
      counts[v]++;
    }
    int[][] places = new int[vertices][];
    Arrays.setAll(places, v -> new int[counts[v]]);
    for (int place = pairs.length - 1; place >= 0; place--) {
      places[pairs[place]][--counts[pairs[place]]] = place;
    }
    return places;
  }

  int count() {
    return lengths.length;
  }

  int junctions() {
    return incident.length;
  }

  /** Whether junctions join about four chains or fewer on average, and none is a hub. */
  boolean isLikeStreets() {
    return count() <= 2.05 * junctions()
        && Arrays.stream(incident).allMatch(some -> some.length <= 12);
  }

  /** The junction at an end. Chain c has the ends 2c and 2c + 1. */
  int junctionAt(int end) {
    return ends[end];
  }

  /** The ends of chains that meet at a junction. */
  int[] endsAt(int junction) {
    return incident[junction];
  }

  double length(int chain) {
    return lengths[chain];
  }

  /** The length of the chain's longest edge, which a walk may leave out. */
  double gap(int chain) {
    return graph.edgeCost(longest[chain]);
  }

  /** What a walk pays for a chain whose longest edge it takes so many times, less that for 0. */
  double cost(int chain, int times) {
    return times == 0 ? 0 : 2 * gap(chain) - (times == 1 ? lengths[chain] : 0);
  }

  /** Which chains a tour takes an odd number of times. */
  boolean[] odd(int[] tour, Tours.Paths paths) {
    BitSet edges = new BitSet();
    Tours.forEachEdge(tour, paths, topology, edges::flip);
    boolean[] odd = new boolean[count()];
    edges.stream().forEach(edge -> odd[chainOf[edge]] = true);
    return odd;
  }

  /**
   * The vertices in the order of their first visits, from vertex 0, on a walk with these chains.
   */
  int[] tour(byte[] times) {
    int[] left = new int[chainOf.length];
    for (int edge = 0; edge < left.length; edge++) {
      int chain = chainOf[edge];
      left[edge] = chain < 0 || (times[chain] == 0 && edge != longest[chain]) ? 2 : times[chain];
    }
    return Tours.eulerianBackwards(topology, left);
  }
}
