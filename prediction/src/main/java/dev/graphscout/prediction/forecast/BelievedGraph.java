package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * The map, corrected by all that one run has revealed. The map's vertices keep their numbers, and
 * new ones follow. A closed edge costs infinity. New edges come after a vertex's others, unsorted.
 */
final class BelievedGraph implements Adjacency {
  private final int mapped;
  private final int[][] mapHeads;
  private int[][] heads;
  private double[][] costs;
  private int[] degrees;
  private int size;

  // Which edge of a vertex leads to another, for the edges that the map lacks.
  private final Long2IntOpenHashMap added = new Long2IntOpenHashMap();

  /** Begins as a map, given as sorted lists of far ends with their costs. It changes neither. */
  BelievedGraph(int[][] mapHeads, double[][] mapCosts) {
    this.mapHeads = mapHeads;
    mapped = mapHeads.length;
    size = mapped;
    heads = mapHeads.clone();
    costs = Arrays.stream(mapCosts).map(double[]::clone).toArray(double[][]::new);
    degrees = Arrays.stream(heads).mapToInt(list -> list.length).toArray();
    added.defaultReturnValue(-1);
  }

  int addVertex() {
    if (size == heads.length) {
      int capacity = IntColumn.capacityFor(size, size);
      heads = Arrays.copyOf(heads, capacity);
      costs = Arrays.copyOf(costs, capacity);
      degrees = Arrays.copyOf(degrees, capacity);
    }
    heads[size] = new int[0];
    costs[size] = new double[0];
    return size++;
  }

  /** Sets the cost of an edge, which is added if it is new. Returns the old cost, or infinity. */
  double set(int u, int v, double cost) {
    double old = costBetween(u, v);
    setArc(u, v, cost);
    setArc(v, u, cost);
    return old;
  }

  private void setArc(int from, int to, double cost) {
    int i = edgeTo(from, to);
    if (i < 0) {
      i = degrees[from]++;
      if (i == heads[from].length) {
        heads[from] = Arrays.copyOf(heads[from], 2 * i + 1);
        costs[from] = Arrays.copyOf(costs[from], 2 * i + 1);
      }
      heads[from][i] = to;
      added.put(Pairs.ordered(from, to), i);
    }
    costs[from][i] = cost;
  }

  /**
   * Searches breadth first over open edges.
   *
   * @param enter whether the search may go on to a vertex
   * @param goal a vertex that ends the search
   * @return all that can be reached, beginning with {@code from}; nothing if a goal can be
   */
  int[] component(int from, IntPredicate enter, IntPredicate goal) {
    IntArrayList found = IntArrayList.of(from);
    IntSet seen = IntOpenHashSet.of(from);
    for (int k = 0; k < found.size(); k++) {
      int vertex = found.getInt(k);
      for (int i = 0; i < degrees[vertex]; i++) {
        int next = heads[vertex][i];
        if (costs[vertex][i] < Double.POSITIVE_INFINITY) {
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
