package dev.graphscout.cli.main;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.exploration.live.Change;
import dev.graphscout.exploration.live.Move;
import dev.graphscout.exploration.live.Report;
import dev.graphscout.exploration.live.Session;
import dev.graphscout.graph.core.Graph;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Function;
import java.util.stream.IntStream;

/** A client in a world that changes at random. It keeps its own books, and checks every move. */
final class Van {
  final Set<Integer> explored = new HashSet<>();
  final Set<Integer> named = new HashSet<>();
  final Set<Integer> skipped = new HashSet<>();
  int position;
  double odometer;
  boolean finishing;
  private final Graph graph;
  private final SplittableRandom random;
  private final double[][] costs;
  private final boolean[][] closed;

  Van(Graph graph, long seed) {
    this.graph = graph;
    random = new SplittableRandom(seed);
    int n = graph.vertexCount();
    costs = new double[n][];
    closed = new boolean[n][n];
    Arrays.setAll(
        costs, u -> IntStream.range(0, n).mapToDouble(v -> graph.costBetween(u, v)).toArray());
    for (int u = 0; u < n; u++) {
      for (int v : around(u)) {
        if (u < v && random.nextInt(12) == 0) {
          closed[u][v] = true;
          closed[v][u] = true;
        }
      }
    }
  }

  private int[] around(int u) {
    return IntStream.range(0, graph.degree(u)).map(i -> graph.neighbor(u, i)).toArray();
  }

  Report explore(int vertex) {
    position = vertex;
    explored.add(vertex);
    named.add(vertex);
    skipped.remove(vertex);
    Arrays.stream(around(vertex)).forEach(named::add);
    return new Report(
        graph.label(vertex),
        null,
        Arrays.stream(around(vertex))
            .mapToObj(
                v ->
                    new Report.Edge(
                        graph.label(v),
                        costs[vertex][v],
                        null,
                        graph.coordinates(v).orElse(null),
                        closed[vertex][v] ? true : null))
            .toList(),
        graph.coordinates(vertex).orElse(null));
  }

  /**
   * Checks a move, and carries out all or some of it. Returns the next message, or null at the end.
   */
  Function<Session, Move> answer(Move move) {
    int[] path = move.path().stream().mapToInt(graph.labels()::indexOf).toArray();
    assertThat(path[0]).isEqualTo(position);
    double length = length(path, path.length - 1);
    assertThat(move.cost()).isCloseTo(odometer + length, within(1e-6));
    assertThat(length).isCloseTo(distances()[path[path.length - 1]], within(1e-6));
    int dice = random.nextInt(20);
    List<Integer> unexplored = named.stream().filter(v -> !explored.contains(v)).sorted().toList();
    if (dice < 5) {
      return change(path, random.nextInt(path.length - (move.done() ? 0 : 1)));
    }
    if (dice == 5 && !unexplored.isEmpty()) {
      int vertex = unexplored.get(random.nextInt(unexplored.size()));
      skipped.add(vertex);
      return session -> session.skip(graph.label(vertex));
    }
    if (dice == 6 && random.nextInt(8) == 0) {
      finishing = true;
      return Session::finish;
    }
    if (dice == 7 || dice == 8) {
      int vertex = random.nextInt(graph.vertexCount());
      if (!explored.contains(vertex) && !skipped.contains(vertex)) {
        return divert(vertex);
      }
    }
    odometer += length;
    position = path[path.length - 1];
    if (move.done()) {
      return null;
    }
    Report report = explore(position);
    return session -> session.report(report);
  }

  private double length(int[] path, int edges) {
    double length = 0;
    for (int i = 0; i < edges; i++) {
      assertThat(closed[path[i]][path[i + 1]]).as("a closed edge is used").isFalse();
      length += costs[path[i]][path[i + 1]];
    }
    return length;
  }

  private Function<Session, Move> change(int[] path, int edges) {
    odometer += length(path, edges);
    position = path[edges];
    List<Change> changes = new ArrayList<>();
    for (int count = random.nextInt(4); count > 0; count--) {
      int u =
          random.nextBoolean()
              ? position
              : explored.stream().sorted().toList().get(random.nextInt(explored.size()));
      if (graph.degree(u) == 0) {
        continue;
      }
      int v = graph.neighbor(u, random.nextInt(graph.degree(u)));
      boolean priced = random.nextInt(3) == 0;
      costs[u][v] = priced ? random.nextInt(200) : costs[u][v];
      costs[v][u] = costs[u][v];
      closed[u][v] = priced == closed[u][v];
      closed[v][u] = closed[u][v];
      changes.add(
          new Change(
              graph.label(v),
              graph.label(u),
              priced ? null : closed[u][v],
              priced ? costs[u][v] : null));
    }
    String at = graph.label(position);
    return session -> session.change(at, changes);
  }

  /** Where no known way leads, the van has wandered, and says what that cost. */
  private Function<Session, Move> divert(int vertex) {
    double way = distances()[vertex];
    odometer += Double.isFinite(way) ? way : 77;
    Report report = explore(vertex);
    double spent = odometer;
    return session -> {
      Move move = session.divert(report);
      return Double.isFinite(way) ? move : session.spent(spent);
    };
  }

  /** From the position, over open edges and explored vertices. */
  double[] distances() {
    double[] distances = new double[graph.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[position] = 0;
    for (Deque<Integer> open = new ArrayDeque<>(List.of(position)); !open.isEmpty(); ) {
      int u = open.poll();
      for (int v : around(u)) {
        if (explored.contains(u) && !closed[u][v] && distances[u] + costs[u][v] < distances[v]) {
          distances[v] = distances[u] + costs[u][v];
          open.add(v);
        }
      }
    }
    return distances;
  }
}
