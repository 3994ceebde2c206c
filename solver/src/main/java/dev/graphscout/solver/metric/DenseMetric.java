package dev.graphscout.solver.metric;

import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/**
 * The metric of a complete graph. A small one gets a table of true distances. In a large one the
 * direct edge stands for the distance, which is exact but for rounding when the graph is geometric.
 */
public final class DenseMetric implements Metric {
  private static final int GEOMETRIC_TABLE = 700;
  private static final int TABLE = 1500;
  // What rounding to whole numbers can save on a few hops.
  private static final double ROUNDING = 3;

  private final Graph graph;
  private final double[][] table;
  private final Dijkstra dijkstra = new Dijkstra();
  private long work;

  DenseMetric(Graph graph) {
    this(graph, graph.vertexCount() <= (isGeometric(graph) ? GEOMETRIC_TABLE : TABLE));
  }

  public DenseMetric(Graph graph, boolean tabulated) {
    this.graph = graph;
    int n = tabulated ? graph.vertexCount() : 0;
    table = new double[n][n];
    for (int u = 0; u < n; u++) {
      for (int v = 0; v < u; v++) {
        table[u][v] = direct(u, v);
        table[v][u] = graph.isDirected() ? direct(v, u) : table[u][v];
      }
    }
    for (int via = 0; via < n; via++) {
      double[] onward = table[via];
      for (double[] row : table) {
        double there = row[via];
        for (int v = 0; v < n; v++) {
          row[v] = Math.min(row[v], there + onward[v]);
        }
      }
    }
  }

  private DenseMetric(DenseMetric original) {
    graph = original.graph;
    table = original.table;
  }

  @Override
  public Metric fork(int parts) {
    return new DenseMetric(this);
  }

  private double direct(int u, int v) {
    return u == v ? 0 : graph.cost(u, v < u ? v : v - 1);
  }

  @Override
  public boolean isDirected() {
    return graph.isDirected();
  }

  @Override
  public double distance(int u, int v, double limit) {
    work++;
    return table.length > 0 ? table[u][v] : direct(u, v);
  }

  @Override
  public int[] path(int u, int v) {
    double direct = direct(u, v);
    if (table.length > 0 && table[u][v] >= direct) {
      return u == v ? new int[0] : new int[] {v};
    }
    IntArrayList passed = new IntArrayList();
    for (int w = 0; w < graph.vertexCount(); w++) {
      if (mayPass(u, w, v, direct)) {
        passed.add(w);
      }
    }
    dijkstra.start(u);
    while (dijkstra.radius() < dijkstra.distance(v)) {
      int at = dijkstra.poll();
      for (int i = 0; i < passed.size(); i++) {
        double there = dijkstra.distance(at) + direct(at, passed.getInt(i));
        if (there <= direct) {
          dijkstra.offer(passed.getInt(i), there, at);
        }
      }
    }
    return dijkstra.pathTo(v);
  }

  /** Whether a shortest path between two vertices, whose edge costs so much, may pass a third. */
  private boolean mayPass(int u, int via, int v, double direct) {
    if (table.length > 0) {
      return table[u][via] + table[via][v] <= table[u][v] * (1 + 1e-12);
    }
    if (!isGeometric(graph)) {
      return true;
    }
    // Only rounding can make a detour cheaper, and so only one that keeps close to the line.
    double there = direct(u, via);
    return there <= direct && there + direct(via, v) <= direct * (1 + 1e-9) + ROUNDING;
  }

  private static boolean isGeometric(Graph graph) {
    return graph instanceof CompleteGraph complete && complete.isGeometric();
  }

  @Override
  public int[] nearest(int v, int count) {
    // The farthest of those kept so far is on top.
    MinHeap kept = new MinHeap();
    for (int w = 0; w < graph.vertexCount(); w++) {
      double distance = table.length > 0 ? table[v][w] : direct(v, w);
      if (w != v && (kept.size() < count || -distance > kept.topKey())) {
        kept.push(-distance, w);
        if (kept.size() > count) {
          kept.pop();
        }
      }
    }
    return IntStream.range(0, kept.size()).map(i -> kept.pop()).toArray();
  }

  @Override
  public long work() {
    return work;
  }
}
