package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.CompleteGraph.PairCost;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * The map, corrected by all that one run has revealed. The map's vertices keep their numbers, and
 * new ones follow. A closed edge costs infinity. New edges come after a vertex's others, unsorted.
 *
 * <p>A directed one lists each arc at both ends, where the way back may be closed.
 */
final class BelievedGraph implements Adjacency {
  private final boolean directed;
  private final int mapped;
  private final int[][] mapHeads;
  private int[][] heads;
  private double[][] costs;
  // The cost of the way back over each edge. An undirected graph has the same arrays as above here.
  private double[][] backCosts;
  private int[] degrees;
  private int size;

  // Which edge of a vertex leads to another, for the edges that the map lacks.
  private final Long2IntOpenHashMap added = new Long2IntOpenHashMap();

  /**
   * Begins as a map, given by the pairs that are joined either way and the cost of each direction.
   */
  BelievedGraph(Topology pairs, boolean directed, PairCost map) {
    this.directed = directed;
    mapped = pairs.vertexCount();
    size = mapped;
    degrees = IntStream.range(0, size).map(pairs::degree).toArray();
    mapHeads = new int[size][];
    costs = new double[size][];
    backCosts = directed ? new double[size][] : costs;
    for (int v = 0; v < size; v++) {
      int from = v;
      mapHeads[v] = IntStream.range(0, degrees[v]).map(i -> pairs.neighbor(from, i)).toArray();
      costs[v] = Arrays.stream(mapHeads[v]).mapToDouble(w -> map.between(from, w)).toArray();
      if (directed) {
        backCosts[v] = Arrays.stream(mapHeads[v]).mapToDouble(w -> map.between(w, from)).toArray();
      }
    }
    heads = mapHeads.clone();
    added.defaultReturnValue(-1);
  }

  /** A copy of a map that no run has changed. In a directed world, each edge becomes two arcs. */
  BelievedGraph(BelievedGraph map, boolean directedWorld) {
    directed = map.directed || directedWorld;
    mapped = map.mapped;
    size = mapped;
    degrees = map.degrees.clone();
    mapHeads = map.mapHeads;
    heads = mapHeads.clone();
    costs = copy(map.costs);
    backCosts = directed ? copy(map.backCosts) : costs;
    added.defaultReturnValue(-1);
  }

  private static double[][] copy(double[][] lists) {
    return Arrays.stream(lists).map(double[]::clone).toArray(double[][]::new);
  }

  int addVertex() {
    if (size == heads.length) {
      int capacity = IntColumn.capacityFor(size, size);
      heads = Arrays.copyOf(heads, capacity);
      costs = Arrays.copyOf(costs, capacity);
      backCosts = directed ? Arrays.copyOf(backCosts, capacity) : costs;
      degrees = Arrays.copyOf(degrees, capacity);
    }
    heads[size] = new int[0];
    costs[size] = new double[0];
    backCosts[size] = new double[0];
    return size++;
  }

  /**
   * Sets the cost of an edge or an arc, which is added if it is new. Returns the old cost, or
   * infinity.
   */
  double set(int u, int v, double cost) {
    int there = slot(u, v);
    int back = slot(v, u);
    double old = costs[u][there];
    costs[u][there] = cost;
    backCosts[v][back] = cost;
    return old;
  }

  void setBothWays(int u, int v, double cost) {
    set(u, v, cost);
    set(v, u, cost);
  }

  /** Which edge of a vertex leads to another; a closed one is added if there is none. */
  private int slot(int from, int to) {
    int i = edgeTo(from, to);
    if (i < 0) {
      i = degrees[from]++;
      if (i == heads[from].length) {
        heads[from] = Arrays.copyOf(heads[from], 2 * i + 1);
        costs[from] = Arrays.copyOf(costs[from], 2 * i + 1);
        backCosts[from] = Arrays.copyOf(backCosts[from], 2 * i + 1);
      }
      heads[from][i] = to;
      costs[from][i] = Closures.CLOSED;
      backCosts[from][i] = Closures.CLOSED;
      added.put(Pairs.ordered(from, to), i);
    }
    return i;
  }

  /** Whether an open edge joins a vertex to one that is wanted, in either direction. */
  boolean isJoined(int vertex, IntPredicate wanted) {
    return IntStream.range(0, degrees[vertex])
        .anyMatch(
            i ->
                wanted.test(heads[vertex][i])
                    && Math.min(costs[vertex][i], backCosts[vertex][i]) < Closures.CLOSED);
  }

  /** The far ends of a vertex's edges, whether open or closed and in either direction. */
  int[] around(int vertex) {
    return Arrays.copyOf(heads[vertex], degrees[vertex]);
  }

  /** All that can be reached from a vertex over those that may be entered, beginning with it. */
  int[] reachable(int from, IntPredicate enter) {
    return search(from, costs, enter, v -> false);
  }

  /**
   * All from which a vertex can be reached, beginning with it; nothing if a source is among them.
   */
  int[] cutOffWith(int vertex, IntPredicate isSource) {
    return search(vertex, backCosts, v -> true, isSource);
  }

  private int[] search(int from, double[][] ways, IntPredicate enter, IntPredicate goal) {
    IntArrayList found = IntArrayList.of(from);
    IntSet seen = IntOpenHashSet.of(from);
    for (int k = 0; k < found.size(); k++) {
      int vertex = found.getInt(k);
      for (int i = 0; i < degrees[vertex]; i++) {
        int next = heads[vertex][i];
        if (ways[vertex][i] < Closures.CLOSED) {
          if (goal.test(next)) {
            return new int[0];
          }
          if (enter.test(next) && seen.add(next)) {
            found.add(next);
          }
        }
      }
    }
    return found.toIntArray();
  }

  /**
   * The graph on which plans are made, or its reversal. A plan needs a way out of every vertex, and
   * where the map shows none, the world must have one that the map lacks. So a plan may go against
   * an arc, at a price that makes it do all else first.
   */
  Adjacency withWrongWays(double price, boolean reversed) {
    return !directed
        ? this
        : new Adjacency() {
          @Override
          public double cost(int vertex, int i) {
            double cost = (reversed ? backCosts : costs)[vertex][i];
            return cost < Closures.CLOSED
                ? cost
                : price + (reversed ? costs : backCosts)[vertex][i];
          }

          @Override
          public boolean isDirected() {
            return true;
          }

          @Override
          public int edgeTo(int vertex, int other) {
            return BelievedGraph.this.edgeTo(vertex, other);
          }

          @Override
          public int degree(int vertex) {
            return degrees[vertex];
          }

          @Override
          public int neighbor(int vertex, int i) {
            return heads[vertex][i];
          }

          @Override
          public String label(int vertex) {
            return BelievedGraph.this.label(vertex);
          }
        };
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  @Override
  public int edgeTo(int vertex, int other) {
    int i = vertex < mapped ? Arrays.binarySearch(mapHeads[vertex], other) : -1;
    return i >= 0 ? i : added.get(Pairs.ordered(vertex, other));
  }

  @Override
  public int degree(int vertex) {
    return degrees[vertex];
  }

  @Override
  public int neighbor(int vertex, int i) {
    return heads[vertex][i];
  }

  @Override
  public double cost(int vertex, int i) {
    return costs[vertex][i];
  }

  @Override
  public String label(int vertex) {
    return Integer.toString(vertex);
  }
}
