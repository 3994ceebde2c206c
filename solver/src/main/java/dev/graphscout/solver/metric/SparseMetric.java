package dev.graphscout.solver.metric;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The metric of a sparse graph, in linear space: A* searches guided by distances to a few landmarks
 * (Goldberg and Harrelson), behind a cache of recent answers.
 */
final class SparseMetric implements Metric {
  private static final int LANDMARKS = 12;

  private final Graph graph;
  // By vertex and landmark. A directed graph has half as many landmarks with two columns each:
  // minus the distance from it, and the distance to it.
  private final double[] toLandmark;
  // Clears the sign of a difference, where that bounds the distance both ways.
  private final long signMask;
  // The vertices that are joined to one other only.
  private final boolean[] leaves;
  private final Dijkstra dijkstra = new Dijkstra();
  private final Int2ObjectOpenHashMap<int[]> hubEdges = new Int2ObjectOpenHashMap<>();
  // For how many vertices the cache has room.
  private final int cached;
  // A key and then a distance; a negative one is minus a lower bound.
  private long[] cache = {};
  private long work;

  SparseMetric(Graph graph) {
    this.graph = graph;
    int n = graph.vertexCount();
    toLandmark = new double[n * LANDMARKS];
    signMask = graph.isDirected() ? -1 : Long.MAX_VALUE;
    Graph reversed = graph.reversed();
    leaves = new boolean[n];
    for (int v = 0; v < n; v++) {
      leaves[v] =
          graph.degree(v) == 1
              && reversed.degree(v) == 1
              && graph.neighbor(v, 0) == reversed.neighbor(v, 0);
    }
    cached = Math.min(n, 1 << 15);
    placeLandmarks(reversed);
  }

  private SparseMetric(SparseMetric original, int parts) {
    graph = original.graph;
    toLandmark = original.toLandmark;
    signMask = original.signMask;
    leaves = original.leaves;
    cached = Math.max(1, original.cached / parts);
  }

  @Override
  public Metric fork(int parts) {
    return new SparseMetric(this, parts);
  }

  /** Each landmark lies as far as can be from those before it. */
  private void placeLandmarks(Graph reversed) {
    int n = graph.vertexCount();
    double[] apart = new double[n];
    Arrays.fill(apart, Double.POSITIVE_INFINITY);
    int landmark = 0;
    for (int k = -1; k < LANDMARKS; k++) {
      boolean outward = graph.isDirected() && k % 2 == 0;
      dijkstra.start(landmark);
      dijkstra.finish(outward ? graph : reversed);
      for (int v = 0; v < n; v++) {
        toLandmark[v * LANDMARKS + Math.max(k, 0)] = (outward ? -1 : 1) * dijkstra.distance(v);
        apart[v] = k == 0 ? dijkstra.distance(v) : Math.min(apart[v], dijkstra.distance(v));
      }
      for (int v = 0; v < n && !outward; v++) {
        landmark = apart[v] > apart[landmark] ? v : landmark;
      }
    }
  }

  private double lowerBound(int u, int v) {
    // The bits of doubles without a sign have their order, and longs are compared much faster.
    long bound = 0;
    for (int k = 0; k < LANDMARKS; k++) {
      double difference = toLandmark[u * LANDMARKS + k] - toLandmark[v * LANDMARKS + k];
      bound = Math.max(bound, Double.doubleToRawLongBits(difference) & signMask);
    }
    return Double.longBitsToDouble(bound);
  }

  @Override
  public boolean isDirected() {
    return graph.isDirected();
  }

  @Override
  public double distance(int u, int v, double limit) {
    work += 2;
    if (u == v) {
      return 0;
    }
    if (cache.length == 0) {
      cache = new long[Integer.highestOneBit(cached) * 512];
    }
    long key = Pairs.of(u, v, graph.isDirected());
    int slot = (int) HashCommon.mix(key) & (cache.length - 2);
    if (cache[slot] == key) {
      double known = Double.longBitsToDouble(cache[slot + 1]);
      if (known >= 0 || -known >= limit) {
        return Math.abs(known);
      }
    }
    if (limit <= 0 || lowerBound(u, v) >= limit) {
      return Double.POSITIVE_INFINITY;
    }
    // Searching a little further than asked lets the answer serve the next question too.
    double reach = 1.25 * limit;
    double found = search(Pairs.first(key), Pairs.second(key), reach);
    cache[slot] = key;
    cache[slot + 1] = Double.doubleToRawLongBits(found < Double.POSITIVE_INFINITY ? found : -reach);
    return found;
  }

  /** Runs on costs reduced by the lower bound, and then adds up the true ones. */
  private double search(int u, int v, double limit) {
    double slack = limit - lowerBound(u, v);
    // A leaf is reached through its only neighbour, which spares a pass over a hub's edges.
    int gate = leaves[v] ? graph.neighbor(v, 0) : v;
    dijkstra.start(u);
    for (int at; (at = dijkstra.poll()) != gate; ) {
      if (at < 0) {
        return Double.POSITIVE_INFINITY;
      }
      double base = dijkstra.distance(at);
      double ahead = lowerBound(at, v);
      work += 4L * graph.degree(at);
      for (int i = 0, degree = graph.degree(at); i < degree; i++) {
        int next = graph.neighbor(at, i);
        if (dijkstra.distance(next) > base && (!leaves[next] || next == gate)) {
          double reduced = base + Math.max(0, graph.cost(at, i) + lowerBound(next, v) - ahead);
          if (reduced <= slack) {
            dijkstra.offer(next, reduced, at);
          }
        }
      }
    }
    if (gate != v) {
      dijkstra.offer(v, dijkstra.distance(gate), gate);
    }
    double length = 0;
    for (int at = v; at != u; at = dijkstra.via(at)) {
      length += graph.costBetween(dijkstra.via(at), at);
    }
    return length;
  }

  @Override
  public int[] path(int u, int v) {
    if (u == v) {
      return new int[0];
    }
    search(u, v, Double.POSITIVE_INFINITY);
    return dijkstra.pathTo(v);
  }

  @Override
  public int[] nearest(int v, int count) {
    IntArrayList found = new IntArrayList();
    dijkstra.start(v);
    for (int at; found.size() < count && (at = dijkstra.poll()) >= 0; ) {
      if (at != v) {
        found.add(at);
      }
      if (graph.degree(at) <= CheapestEdges.HUB) {
        dijkstra.relax(graph, at, Double.POSITIVE_INFINITY);
      } else {
        for (int i :
            hubEdges.computeIfAbsent(
                at, (int hub) -> CheapestEdges.edges(graph, hub, CheapestEdges.HUB, w -> true))) {
          dijkstra.offer(graph.neighbor(at, i), dijkstra.distance(at) + graph.cost(at, i), at);
        }
      }
    }
    return found.toIntArray();
  }

  @Override
  public long work() {
    return work;
  }
}
