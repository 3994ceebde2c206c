package dev.graphscout.exploration.live;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The world as a client has reported it. As an {@link Adjacency}, it lacks the closed edges and
 * those of skipped vertices.
 */
final class ReportedGraph implements Adjacency {
  final ReportedVertices vertices = new ReportedVertices();

  // For each explored vertex: all its edges, and those that may be used. Mostly these are one
  // object.
  private final ObjectArrayList<@Nullable Edges> listed = new ObjectArrayList<>();
  private final ObjectArrayList<@Nullable Edges> usable = new ObjectArrayList<>();

  // For each unexplored vertex, the explored ones that have reported an edge to it.
  private final IntListPool claims = new IntListPool();
  private final LongSet closed = new LongOpenHashSet();
  private final BitSet skipped = new BitSet();
  private final boolean directed;

  private record Edges(int[] neighbors, double[] costs) {
    static Edges of(SortedMap<Integer, Double> costs) {
      return new Edges(
          new IntArrayList(costs.keySet()).toIntArray(),
          new DoubleArrayList(costs.values()).toDoubleArray());
    }

    SortedMap<Integer, Double> toMap() {
      SortedMap<Integer, Double> map = new TreeMap<>();
      IntStream.range(0, costs.length).forEach(i -> map.put(neighbors[i], costs[i]));
      return map;
    }
  }

  /** The cost and the state that an edge is to have. */
  record Update(int u, int v, double cost, boolean closed) {}

  /**
   * A report that has passed the checks.
   *
   * @param updates what it changes of edges to explored vertices
   */
  record Checked(
      int vertex,
      ReportedVertices.Naming naming,
      SortedMap<Integer, Double> costs,
      Set<Integer> shut,
      List<Update> updates) {}

  ReportedGraph(boolean directed) {
    this.directed = directed;
  }

  @Override
  public boolean isDirected() {
    return directed;
  }

  long key(int from, int to) {
    return Pairs.of(from, to, directed);
  }

  /** Adds the vertex with its edges. Its updates are left to {@link #apply}. */
  void add(Checked report, Consumer<String> warnings) {
    report.naming.accept(warnings);
    // Setting a list's size would copy it whole each time.
    while (listed.size() <= report.vertex) {
      listed.add(null);
      usable.add(null);
    }
    listed.set(report.vertex, Edges.of(report.costs));
    report.costs.keySet().stream()
        .filter(neighbor -> !isExplored(neighbor))
        .forEach(neighbor -> claims.add(neighbor, report.vertex, 0));
    report.shut.forEach(neighbor -> closed.add(key(report.vertex, neighbor)));
    filter(report.vertex);
    if (isSkipped(report.vertex)) {
      setSkipped(report.vertex, false);
    }
    claims.clear(report.vertex);
  }

  List<Disturbance.Edge> apply(List<Update> updates) {
    for (Update update : updates) {
      if (update.closed) {
        closed.add(key(update.u, update.v));
      } else {
        closed.remove(key(update.u, update.v));
      }
      for (int end : new int[] {update.u, update.v}) {
        if (isExplored(end) && (!directed || end == update.u)) {
          SortedMap<Integer, Double> costs = edges(listed, end).toMap();
          costs.put(update.u + update.v - end, update.cost);
          listed.set(end, Edges.of(costs));
          filter(end);
        }
      }
    }
    return updates.stream()
        .filter(update -> !isSkipped(update.u) && !isSkipped(update.v))
        .map(
            update ->
                new Disturbance.Edge(
                    update.u, update.v, update.closed ? Closures.CLOSED : update.cost))
        .toList();
  }

  void setSkipped(int vertex, boolean skip) {
    skipped.set(vertex, skip);
    entriesOf(vertex).forEach(this::filter);
  }

  boolean isSkipped(int vertex) {
    return skipped.get(vertex);
  }

  private void filter(int vertex) {
    Edges all = edges(listed, vertex);
    if (closed.isEmpty() && skipped.isEmpty()) {
      usable.set(vertex, all);
      return;
    }
    SortedMap<Integer, Double> costs = all.toMap();
    usable.set(
        vertex,
        costs.keySet().removeIf(other -> isClosed(vertex, other) || isSkipped(other))
            ? Edges.of(costs)
            : all);
  }

  /** The explored vertices that have listed an edge to an unexplored one. */
  IntStream entriesOf(int vertex) {
    return Arrays.stream(claims.values(vertex)).sorted();
  }

  /** The cost that one end has listed for an edge, or NaN. */
  double listedCost(int from, int to) {
    int i = isExplored(from) ? Arrays.binarySearch(edges(listed, from).neighbors, to) : -1;
    return i < 0 ? Double.NaN : edges(listed, from).costs[i];
  }

  boolean isClosed(int u, int v) {
    return closed.contains(key(u, v));
  }

  /** The closed edges between vertices of a graph, as pairs of its indices. */
  int[] closedIn(Graph graph) {
    return closed
        .longStream()
        .sorted()
        .mapToObj(key -> List.of(label(Pairs.first(key)), label(Pairs.second(key))))
        .filter(ends -> ends.stream().allMatch(label -> graph.labels().indexOf(label) >= 0))
        .flatMap(List::stream)
        .mapToInt(graph.labels()::indexOf)
        .toArray();
  }

  boolean isExplored(int vertex) {
    return vertex >= 0 && vertex < listed.size() && listed.get(vertex) != null;
  }

  IntStream explored() {
    return IntStream.range(0, listed.size()).filter(this::isExplored);
  }

  /**
   * The open edges as a graph that begins with {@code start}. It has coordinates if all its
   * vertices do.
   */
  Graph toGraph(int start) {
    GraphBuilder graph = new GraphBuilder(new Labels(), directed);
    graph.vertex(label(start));
    for (int u : explored().toArray()) {
      int from = graph.vertex(label(u));
      edges(listed, u)
          .toMap()
          .forEach(
              (v, cost) -> {
                if (!isClosed(u, v) && (directed || u < v || !isExplored(v))) {
                  graph.edge(from, graph.vertex(label(v)), cost);
                }
              });
    }
    return graph.build(
        Coordinates.of(graph.vertexCount(), v -> coordinates(vertices.indexOf(graph.label(v)))));
  }

  private static Edges edges(List<@Nullable Edges> all, int vertex) {
    return Objects.requireNonNull(all.get(vertex));
  }

  @Override
  public int degree(int vertex) {
    return edges(usable, vertex).neighbors.length;
  }

  @Override
  public int neighbor(int vertex, int i) {
    return edges(usable, vertex).neighbors[i];
  }

  @Override
  public double cost(int vertex, int i) {
    return edges(usable, vertex).costs[i];
  }

  @Override
  public String label(int vertex) {
    return vertices.label(vertex);
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    return vertices.coordinates(vertex);
  }
}
