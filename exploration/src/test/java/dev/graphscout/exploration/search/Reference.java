package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The algorithms and the paper's schemes as they are defined: slow, recursive and plain. */
final class Reference {
  private final Graph graph;
  private final int n;
  private final boolean[] explored;
  final List<Integer> order = new ArrayList<>(List.of(0));
  double cost;

  Reference(Graph graph) {
    this.graph = graph;
    n = graph.vertexCount();
    explored = new boolean[n];
    explored[0] = true;
  }

  double[] distances(int from) {
    double[] d = new double[n];
    Arrays.fill(d, Double.POSITIVE_INFINITY);
    d[from] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int u : order) {
        for (int i = 0; i < graph.degree(u); i++) {
          changed |= d[u] + graph.cost(u, i) < d[graph.neighbor(u, i)];
          d[graph.neighbor(u, i)] = Math.min(d[graph.neighbor(u, i)], d[u] + graph.cost(u, i));
        }
      }
    }
    return d;
  }

  private int position() {
    return order.get(order.size() - 1);
  }

  private boolean over() {
    return order.size() == n;
  }

  private double dist(int v) {
    return v < 0 ? 0 : distances(position())[v];
  }

  double go(int v) {
    double step = over() ? 0 : dist(v);
    if (!over() && !explored[v]) {
      explored[v] = true;
      order.add(v);
    }
    cost += step;
    return step;
  }

  Reference home() {
    cost += dist(0);
    return this;
  }

  List<KnownGraph.Reach> frontier() {
    double[] d = distances(position());
    return IntStream.range(0, n)
        .filter(v -> !explored[v] && Double.isFinite(d[v]))
        .mapToObj(v -> new KnownGraph.Reach(v, d[v]))
        .sorted(Comparator.comparingDouble(KnownGraph.Reach::distance))
        .toList();
  }

  private double nn() {
    return go(frontier().get(0).vertex());
  }

  private List<Integer> neighbors(int u) {
    return IntStream.range(0, graph.degree(u)).mapToObj(i -> graph.neighbor(u, i)).toList();
  }

  Reference run(String algorithm, double delta) {
    switch (algorithm) {
      case "nn" -> IntStream.range(1, n).forEach(step -> nn());
      case "dfs" -> dfs(0);
      case "hdfs" -> hdfs(0, Double.POSITIVE_INFINITY);
      default -> blocking(0, List.of(), delta);
    }
    return home();
  }

  private void dfs(int u) {
    for (int v :
        neighbors(u).stream()
            .sorted(Comparator.comparingDouble(w -> graph.costBetween(u, w)))
            .toList()) {
      if (!explored[v]) {
        go(v);
        dfs(v);
      }
    }
  }

  private double level(int u, int v) {
    double level = -10;
    while (graph.costBetween(u, v) > 1.5 * Math.pow(2, level)) {
      level++;
    }
    return level;
  }

  private List<Integer> comp(int u, double w) {
    Map<Integer, List<Integer>> children = new HashMap<>(Map.of(u, new ArrayList<>()));
    while (true) {
      Optional<int[]> next =
          children.keySet().stream()
              .flatMap(
                  x ->
                      neighbors(x).stream()
                          .filter(y -> explored[y] && !children.containsKey(y) && level(x, y) < w)
                          .map(y -> new int[] {x, y}))
              .min(
                  Comparator.<int[]>comparingDouble(e -> graph.costBetween(e[0], e[1]))
                      .thenComparing(e -> e[1])
                      .thenComparing(e -> e[0]));
      if (next.isEmpty()) {
        return preorder(u, children).toList();
      }
      children.get(next.get()[0]).add(next.get()[1]);
      children.put(next.get()[1], new ArrayList<>());
    }
  }

  private static Stream<Integer> preorder(int u, Map<Integer, List<Integer>> children) {
    return Stream.concat(
        Stream.of(u), children.get(u).stream().flatMap(child -> preorder(child, children)));
  }

  private void hdfs(int u, double w) {
    while (true) {
      double lowest =
          comp(u, w).stream()
              .flatMapToDouble(
                  x ->
                      neighbors(x).stream().filter(y -> !explored[y]).mapToDouble(y -> level(x, y)))
              .min()
              .orElse(w);
      if (lowest >= w) {
        break;
      }
      hdfs(u, lowest);
    }
    for (int x : comp(u, w)) {
      for (int y : neighbors(x)) {
        if (!explored[y] && level(x, y) == w) {
          go(y);
          hdfs(y, w);
        }
      }
    }
  }

  private List<int[]> boundary() {
    return IntStream.range(0, n)
        .filter(v -> !explored[v])
        .boxed()
        .flatMap(v -> neighbors(v).stream().filter(u -> explored[u]).map(u -> new int[] {u, v}))
        .toList();
  }

  private boolean blocked(int[] edge, List<int[]> by, double delta) {
    double c = graph.costBetween(edge[0], edge[1]);
    double[] d = distances(edge[0]);
    return by.stream()
        .anyMatch(
            other -> graph.costBetween(other[0], other[1]) < c && d[other[1]] <= (1 + delta) * c);
  }

  private void blocking(int y, List<int[]> released, double delta) {
    while (true) {
      List<int[]> all = boundary();
      int v =
          Stream.concat(all.stream().filter(edge -> edge[0] == y), released.stream())
              .filter(edge -> !explored[edge[1]] && !blocked(edge, all, delta))
              .map(edge -> edge[1])
              .findFirst()
              .orElse(-1);
      if (v < 0) {
        return;
      }
      List<int[]> into = all.stream().filter(edge -> edge[1] == v).toList();
      List<int[]> next =
          all.stream().filter(edge -> edge[1] != v && blocked(edge, into, delta)).toList();
      go(v);
      blocking(v, next, delta);
    }
  }

  Reference follow(int[] tour) {
    while (!over()) {
      double[] d = distances(position());
      go(
          Arrays.stream(tour)
              .filter(v -> !explored[v] && Double.isFinite(d[v]))
              .findFirst()
              .orElseThrow());
    }
    return home();
  }

  /** A's next target, once NN has brought it within reach. */
  private int target(List<Integer> alone) {
    int u = alone.stream().filter(v -> !explored[v]).findFirst().orElse(-1);
    approach(u);
    return u;
  }

  /** NN takes the step while a target is out of reach. It cannot arrive there meanwhile. */
  private void approach(int u) {
    while (u >= 0 && !explored[u] && Double.isInfinite(dist(u))) {
      nn();
    }
  }

  Reference basic(List<Integer> alone, double lambda) {
    while (!over()) {
      int u = target(alone);
      double p = dist(u);
      for (double b = 0; b < lambda * p && position() != u; ) {
        b += nn();
        approach(u);
      }
      go(u);
    }
    return home();
  }

  Reference modified(List<Integer> alone, double lambda) {
    for (double bN = 0; !over(); ) {
      double bA = 0;
      int u = target(alone);
      double p = dist(u);
      while (!over() && bA + p <= bN / lambda) {
        bA += go(u);
        u = target(alone);
        p = dist(u);
      }
      double b = 0;
      while (!over() && b < lambda * (position() == u ? bA : bA + p)) {
        b += nn();
        approach(u);
        if (position() == u && b < lambda * bA) {
          u = target(alone);
          p = dist(u);
        }
      }
      bN += b;
      go(u);
    }
    return home();
  }
}
