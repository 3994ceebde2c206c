package dev.graphscout.exploration.live;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Graph;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** A client that knows the truth, and checks each move by a plain search. */
final class Driver {
  static final double NONE = Double.POSITIVE_INFINITY;

  final Graph graph;
  final double[][] costs;
  final List<Integer> explored = new ArrayList<>();
  final Set<Integer> skipped = new HashSet<>();
  int at;

  Driver(Graph graph) {
    this.graph = graph;
    costs = new double[graph.vertexCount()][graph.vertexCount()];
    for (int u = 0; u < costs.length; u++) {
      for (int v = 0; v < costs.length; v++) {
        costs[u][v] = graph.costBetween(u, v);
      }
    }
  }

  Report arrive(int vertex) {
    at = vertex;
    explored.add(vertex);
    skipped.remove(vertex);
    return new Report(
        graph.label(at),
        at,
        IntStream.range(0, graph.degree(at))
            .map(i -> graph.neighbor(at, i))
            .mapToObj(
                v ->
                    costs[at][v] == NONE
                        ? new Report.Edge(graph.label(v), 1, v, null, true)
                        : new Report.Edge(graph.label(v), costs[at][v], v))
            .toList());
  }

  /** Closes, reopens or reprices a revealed edge. */
  Change change(SplittableRandom random) {
    int u = explored.get(random.nextInt(explored.size()));
    int v = graph.neighbor(u, random.nextInt(graph.degree(u)));
    costs[u][v] = random.nextBoolean() ? NONE : random.nextInt(20);
    costs[v][u] = graph.isDirected() ? costs[v][u] : costs[u][v];
    return costs[u][v] == NONE
        ? Change.closed(graph.label(u), graph.label(v))
        : new Change(graph.label(u), graph.label(v), false, costs[u][v]);
  }

  double[] distances() {
    double[] d = new double[costs.length];
    Arrays.fill(d, NONE);
    d[at] = 0;
    for (boolean changed = true; changed; ) {
      changed = false;
      for (int u : explored) {
        for (int v = 0; v < d.length; v++) {
          if (!skipped.contains(v) && d[u] + costs[u][v] < d[v]) {
            changed = true;
            d[v] = d[u] + costs[u][v];
          }
        }
      }
    }
    return d;
  }

  int[] check(Move move, boolean nearest) {
    int[] path = move.path().stream().mapToInt(graph.labels()::indexOf).toArray();
    double[] d = distances();
    double least =
        IntStream.range(0, d.length)
            .filter(v -> !explored.contains(v))
            .mapToDouble(v -> d[v])
            .min()
            .orElse(NONE);
    double paid =
        IntStream.range(1, path.length).mapToDouble(i -> costs[path[i - 1]][path[i]]).sum();
    assertThat(path[0]).isEqualTo(at);
    assertThat(paid).isFinite().isEqualTo(d[path[path.length - 1]]);
    assertThat(move.done()).isEqualTo(least == NONE);
    assertThat(move.stranded()).isEqualTo(least == NONE && d[0] == NONE);
    if (nearest && !move.done()) {
      assertThat(paid).isEqualTo(least);
    }
    return path;
  }
}
