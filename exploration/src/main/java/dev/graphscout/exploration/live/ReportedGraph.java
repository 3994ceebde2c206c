package dev.graphscout.exploration.live;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Point;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The world as a client has reported it. A report is checked in full before it changes anything.
 */
final class ReportedGraph implements Adjacency {
  /** Ranks are indices of arrays, so a huge one would take memory for nothing. */
  static final int HIGHEST_RANK = 5_000_000;

  private final Map<String, Integer> indices = new HashMap<>();
  private final Int2ObjectOpenHashMap<String> labels = new Int2ObjectOpenHashMap<>();
  private final List<@Nullable Edges> edges = new ArrayList<>();
  // How many explored vertices have reported an edge to each vertex.
  private final IntColumn claims = new IntColumn(0);
  private final Int2ObjectOpenHashMap<Point> points = new Int2ObjectOpenHashMap<>();
  private boolean degrees;
  private boolean ranked;

  private record Edges(int[] neighbors, double[] costs) {}

  /** A report that has passed the checks. */
  record Checked(
      int vertex, Map<String, Integer> newcomers, Map<Integer, Double> costs, boolean ranked) {}

  Checked check(Report report) {
    boolean withRanks =
        indices.isEmpty()
            ? report.rank() != null || report.edges().stream().anyMatch(edge -> edge.rank() != null)
            : ranked;
    Map<String, Integer> newcomers = new HashMap<>();
    Set<Integer> taken = new HashSet<>();
    int vertex = index(report.vertex(), report.rank(), withRanks, newcomers, taken);
    Map<Integer, Double> costs = new TreeMap<>();
    for (Report.Edge edge : report.edges()) {
      if (!Limits.isCost(edge.cost())) {
        throw new InputException(
            "the edge to "
                + InputException.quote(edge.to())
                + " must cost from 0 to 1e100, not "
                + edge.cost());
      }
      costs.merge(
          index(edge.to(), edge.rank(), withRanks, newcomers, taken), edge.cost() + 0.0, Math::min);
    }
    costs.remove(vertex);
    int confirmed = 0;
    for (Map.Entry<Integer, Double> edge : costs.entrySet()) {
      if (isReported(edge.getKey())) {
        // The searcher may have walked and paid for this edge already, so the first cost stands.
        edge.setValue(costBetween(edge.getKey(), vertex));
        if (edge.getValue().isInfinite()) {
          throw contradiction(
              edge.getKey(),
              "has no edge to " + InputException.quote(report.vertex()) + "; leave that edge out");
        }
        confirmed++;
      }
    }
    if (confirmed < claims.get(vertex)) {
      int lacking =
          IntStream.range(0, edges.size())
              .filter(u -> isReported(u) && !costs.containsKey(u) && edgeTo(u, vertex) >= 0)
              .findFirst()
              .orElseThrow();
      throw contradiction(
          lacking,
          "has an edge to " + InputException.quote(report.vertex()) + "; list it here too");
    }
    return new Checked(vertex, newcomers, costs, withRanks);
  }

  private InputException contradiction(int earlier, String what) {
    return new InputException(
        "this contradicts the report of "
            + InputException.quote(label(earlier))
            + ", which "
            + what);
  }

  private int index(
      String label,
      @Nullable Integer rank,
      boolean withRanks,
      Map<String, Integer> newcomers,
      Set<Integer> taken) {
    Integer index = indices.getOrDefault(label, newcomers.get(label));
    if (rank == null ? withRanks && index == null : !withRanks) {
      throw new InputException(
          "give every vertex a rank when it is first named, or none: see "
              + InputException.quote(label));
    }
    if (index == null) {
      index = rank != null ? rank : indices.size() + newcomers.size();
      if (rank != null
          && (rank < 0
              || rank > HIGHEST_RANK
              || labels.containsKey(rank.intValue())
              || !taken.add(rank))) {
        throw new InputException(
            "the rank of "
                + InputException.quote(label)
                + " must be its own, from 0 to "
                + HIGHEST_RANK
                + ", not "
                + rank);
      }
      newcomers.put(label, index);
    } else if (rank != null && !rank.equals(index)) {
      throw new InputException(
          "this contradicts the rank "
              + index
              + " that "
              + InputException.quote(label)
              + " was given before");
    }
    return index;
  }

  void add(Checked report) {
    ranked = report.ranked();
    indices.putAll(report.newcomers());
    report.newcomers().forEach((label, index) -> labels.put(index.intValue(), label));
    while (edges.size() <= report.vertex()) {
      edges.add(null);
    }
    int[] neighbors = new IntArrayList(report.costs().keySet()).toIntArray();
    edges.set(
        report.vertex(),
        new Edges(neighbors, new DoubleArrayList(report.costs().values()).toDoubleArray()));
    for (int neighbor : neighbors) {
      claims.set(neighbor, claims.get(neighbor) + 1);
    }
  }

  /**
   * Notes where a known vertex lies, unless that is known, or is no place of the kind given before.
   */
  void place(String label, @Nullable Point point) {
    if (point != null
        && (points.isEmpty() || point.degrees() == degrees)
        && (point.degrees()
            ? Coordinates.areDegrees(point.x(), point.y())
            : Math.abs(point.x()) + Math.abs(point.y()) < 1e15)) {
      degrees = point.degrees();
      points.putIfAbsent(indexOf(label), point);
    }
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    return Optional.ofNullable(points.get(vertex));
  }

  /** The index of a label, or {@link KnownGraph#NONE}. */
  int indexOf(String label) {
    return indices.getOrDefault(label, KnownGraph.NONE);
  }

  Graph toGraph() {
    GraphBuilder graph = Graph.builder();
    for (int u = 0; u < edges.size(); u++) {
      if (isReported(u)) {
        int from = graph.vertex(label(u));
        for (int i = 0; i < degree(u); i++) {
          graph.edge(from, graph.vertex(label(neighbor(u, i))), cost(u, i));
        }
      }
    }
    return graph.build();
  }

  private boolean isReported(int vertex) {
    return vertex < edges.size() && edges.get(vertex) != null;
  }

  @Override
  public int degree(int vertex) {
    return Objects.requireNonNull(edges.get(vertex)).neighbors.length;
  }

  @Override
  public int neighbor(int vertex, int i) {
    return Objects.requireNonNull(edges.get(vertex)).neighbors[i];
  }

  @Override
  public double cost(int vertex, int i) {
    return Objects.requireNonNull(edges.get(vertex)).costs[i];
  }

  @Override
  public String label(int vertex) {
    return labels.get(vertex);
  }
}
