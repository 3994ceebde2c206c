package dev.graphscout.exploration.live;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import it.unimi.dsi.fastutil.objects.ObjectArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The world as a client has reported it. A message is checked in full before it changes anything.
 * As an {@link Adjacency}, it lacks the closed edges and those of skipped vertices.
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

  private long key(int from, int to) {
    return Pairs.of(from, to, directed);
  }

  /** After a diversion, the searcher may have come by an edge that no one had reported. */
  Checked check(Report report, boolean diverted, Consumer<String> warnings) {
    ReportedVertices.Naming naming = vertices.new Naming(report);
    int vertex = naming.index(report.vertex(), report.rank());
    SortedMap<Integer, Report.Edge> edges = new TreeMap<>();
    for (Report.Edge edge : report.edges()) {
      if (!edge.isClosed() || edge.cost() != Report.Edge.NO_COST) {
        requireCost(edge.to(), edge.cost());
      }
      // Of parallel edges, the cheapest open one counts.
      edges.merge(
          naming.index(edge.to(), edge.rank()),
          edge,
          (one, other) ->
              (one.isClosed() == other.isClosed() ? one.cost() <= other.cost() : other.isClosed())
                  ? one
                  : other);
    }
    edges.remove(vertex);
    Checked checked =
        new Checked(vertex, naming, new TreeMap<>(), new HashSet<>(), new ArrayList<>());
    for (Map.Entry<Integer, Report.Edge> entry : edges.entrySet()) {
      int other = entry.getKey();
      Report.Edge edge = entry.getValue();
      checked.costs.put(other, edge.cost() + 0.0);
      if (directed || !isExplored(other)) {
        if (edge.isClosed()) {
          checked.shut.add(other);
        }
      } else if (!Double.isNaN(listedCost(other, vertex))) {
        confirm(checked, other, edge, warnings);
      } else if (diverted || edge.isClosed()) {
        checked.updates.add(new Update(other, vertex, edge.cost() + 0.0, edge.isClosed()));
      } else {
        throw contradiction(
            other,
            "has no edge to " + InputException.quote(report.vertex()) + "; leave that edge out");
      }
    }
    if (!directed) {
      for (int other : entriesOf(vertex).filter(u -> !edges.containsKey(u)).toArray()) {
        if (!isClosed(other, vertex)) {
          throw contradiction(
              other,
              "has an edge to "
                  + InputException.quote(report.vertex())
                  + "; list it here too, if need be as \"closed\": true");
        }
        checked.costs.put(other, listedCost(other, vertex));
      }
    } else if (isSkipped(vertex)) {
      // The arcs to a vertex that was given up come back with it.
      entriesOf(vertex)
          .filter(u -> !isClosed(u, vertex))
          .forEach(u -> checked.updates.add(new Update(u, vertex, listedCost(u, vertex), false)));
    }
    return checked;
  }

  /** The searcher may have walked and paid for an edge already, so its first cost stands. */
  private void confirm(Checked report, int other, Report.Edge edge, Consumer<String> warnings) {
    double first = listedCost(other, report.vertex);
    double cost = first == Report.Edge.NO_COST ? edge.cost() : first;
    boolean wasClosed = isClosed(other, report.vertex);
    report.costs.put(other, cost);
    if (cost != first || (edge.closed() != null && edge.closed() != wasClosed)) {
      report.updates.add(
          new Update(
              other, report.vertex, cost, Objects.requireNonNullElse(edge.closed(), wasClosed)));
    }
    if (wasClosed && edge.closed() == null) {
      warnings.accept(
          "the edge to "
              + InputException.quote(edge.to())
              + " stays closed; reopen it with \"closed\": false");
    } else if (!edge.isClosed() && Math.abs(edge.cost() - cost) > 1e-9 * cost) {
      warnings.accept(
          "the edge to "
              + InputException.quote(edge.to())
              + " keeps its cost "
              + Figures.exact(cost)
              + ", not "
              + Figures.exact(edge.cost())
              + "; give a new one under \"changes\"");
    }
  }

  List<Update> check(List<Change> changes) {
    Map<Long, Update> updates = new LinkedHashMap<>();
    for (Change change : changes) {
      int u = vertices.require(change.from());
      int v = vertices.require(change.to());
      String name =
          "edge from "
              + InputException.quote(change.from())
              + " to "
              + InputException.quote(change.to());
      Update old =
          updates.getOrDefault(
              key(u, v),
              new Update(
                  u,
                  v,
                  directed || isExplored(u) ? listedCost(u, v) : listedCost(v, u),
                  isClosed(u, v)));
      InputException.require(
          !Double.isNaN(old.cost),
          "no report has named an "
              + name
              + (directed ? "; a change applies to one direction" : ""));
      InputException.require(
          change.closed() != null || change.cost() != null,
          "the change of the " + name + " needs \"closed\" or \"cost\"");
      if (change.cost() != null) {
        requireCost(change.to(), change.cost());
      }
      Update update =
          new Update(
              u,
              v,
              Objects.requireNonNullElse(change.cost(), old.cost) + 0.0,
              Objects.requireNonNullElse(change.closed(), old.closed));
      InputException.require(
          update.closed || update.cost != Report.Edge.NO_COST,
          "the " + name + " has never had a cost; give it one");
      updates.put(key(u, v), update);
    }
    return List.copyOf(updates.values());
  }

  private static void requireCost(String to, double cost) {
    if (!Limits.isCost(cost)) {
      throw new InputException(
          "the edge to " + InputException.quote(to) + " must cost from 0 to 1e100, not " + cost);
    }
  }

  private InputException contradiction(int earlier, String what) {
    return new InputException(
        "this contradicts the report of "
            + InputException.quote(label(earlier))
            + ", which "
            + what);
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
  private IntStream entriesOf(int vertex) {
    return Arrays.stream(claims.values(vertex)).sorted();
  }

  /** The cost that one end has listed for an edge, or NaN. */
  private double listedCost(int from, int to) {
    int i = isExplored(from) ? Arrays.binarySearch(edges(listed, from).neighbors, to) : -1;
    return i < 0 ? Double.NaN : edges(listed, from).costs[i];
  }

  private boolean isClosed(int u, int v) {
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
