package dev.graphscout.graph.generate;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.collect.UnionFind;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.search.ArcRemoval;
import java.util.Arrays;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Street-like graphs: a shaken lattice that keeps a random spanning tree and some other edges. */
final class Streets {
  private static final int DISTRICT = 12;
  private static final double ONE_WAY = 0.7;

  private Streets() {}

  static Graph generate(int size, SplittableRandom random, boolean directed) {
    int side = (int) Math.ceil(Math.sqrt(size));
    Coordinates points = crossings(size, side, random);
    long districts = random.nextLong();
    GraphBuilder lattice = Generator.numbered(size);
    UnionFind joined = new UnionFind();
    for (int slot : Seeds.permutation(2 * size, random)) {
      int u = slot / 2;
      int v = slot % 2 == 0 ? u + 1 : u + side;
      if (v < size && (slot % 2 == 1 || v % side > 0)) {
        // Some districts are dense grids, and others are mostly dead ends.
        long district = (long) (u / side / DISTRICT) * side + u % side / DISTRICT;
        double density = 0.15 + 0.5 * Math.floorMod(Seeds.derive(districts, district), 100) / 100;
        if (joined.union(u, v) || random.nextDouble() < density) {
          double winding = 1 + 0.8 * Math.pow(random.nextDouble(), 6);
          lattice.edge(u, v, Math.ceil(points.distance(u, v) * winding));
        }
      }
    }
    int[] order = new int[size];
    Graph streets = renumbered(lattice.build(), points, order);
    return directed ? withOneWays(streets.asDirected().listed(), order, side, random) : streets;
  }

  /**
   * Makes some rows and columns one-way, in alternating directions, except where that would cut a
   * crossing off.
   *
   * @param cells each vertex's place in the lattice
   */
  private static Graph withOneWays(
      SparseGraph streets, int[] cells, int side, SplittableRandom random) {
    Topology topology = streets.topology();
    double[] lines = random.doubles(2L * side).toArray();
    ArcRemoval removal = new ArcRemoval(topology, new BitSet());
    double[] costs = streets.costs();
    for (int arc : Seeds.permutation(costs.length, random)) {
      int from = cells[topology.source(arc)];
      int to = cells[topology.target(arc)];
      int line = from / side == to / side ? from / side : side + from % side;
      if (lines[line] < ONE_WAY && (from < to) == (line % 2 == 0) && removal.tryRemove(arc)) {
        costs[arc] = Double.POSITIVE_INFINITY;
      }
    }
    return topology.withOpenCosts(costs);
  }

  /** Each crossing stays in the middle of its own cell, so that no two streets cross. */
  private static Coordinates crossings(int size, int side, SplittableRandom random) {
    double[][] axes = new double[2][size];
    for (int axis = 0; axis < 2; axis++) {
      double[] borders = new double[side + 1];
      for (int i = 0; i < side; i++) {
        borders[i + 1] = borders[i] + 45 + 180 * Math.pow(random.nextDouble(), 2);
      }
      for (int v = 0; v < size; v++) {
        int cell = axis == 0 ? v % side : v / side;
        axes[axis][v] =
            Math.rint(
                borders[cell] + (borders[cell + 1] - borders[cell]) * random.nextDouble(0.1, 0.9));
      }
    }
    return new Coordinates(axes[0], axes[1]);
  }

  /**
   * Gives every vertex but the first an earlier neighbour, so that an edge list keeps the order.
   * Fills {@code order} with the old indices.
   */
  private static Graph renumbered(Graph graph, Coordinates points, int[] order) {
    int[] index = new int[order.length];
    Arrays.fill(index, -1);
    GraphBuilder builder = Generator.numbered(order.length);
    MinHeap open = new MinHeap();
    open.push(0, 0);
    for (int next = 0; !open.isEmpty(); ) {
      int v = open.pop();
      if (index[v] < 0) {
        order[next] = v;
        index[v] = next++;
        for (int i = 0; i < graph.degree(v); i++) {
          int w = graph.neighbor(v, i);
          if (index[w] < 0) {
            open.push(0, w);
          } else {
            builder.edge(index[w], index[v], graph.cost(v, i));
          }
        }
      }
    }
    return builder.build(points.select(order));
  }
}
