package dev.graphscout.prediction.kit;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.prediction.provider.Predictor;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** A {@link KnownGraph} that works its distances out afresh, and refuses to show what is hidden. */
public final class PlainKnownGraph implements KnownGraph {
  private final Graph world;
  private final List<Integer> explored = new ArrayList<>();
  private final BitSet visited = new BitSet();
  private final BitSet sighted = new BitSet();

  public PlainKnownGraph(Graph world, String start) {
    this.world = world;
    enter(world.labels().indexOf(start));
  }

  /** The graph of edges such as "a b 1", with its vertices numbered as they first appear. */
  public static Graph graph(String... edges) {
    GraphBuilder builder = Graph.builder();
    for (String edge : edges) {
      String[] words = edge.split(" ");
      builder.edge(words[0], words[1], Double.parseDouble(words[2]));
    }
    return builder.build();
  }

  /** Moves to a frontier vertex. */
  public void explore(int vertex) {
    require(isFrontier(vertex), vertex);
    enter(vertex);
  }

  private void enter(int vertex) {
    explored.add(vertex);
    visited.set(vertex);
    IntStream.range(0, world.degree(vertex)).forEach(i -> sighted.set(world.neighbor(vertex, i)));
  }

  /** Obeys a predictor until it has no answer, and gives the labels in the order explored. */
  public List<String> follow(Predictor predictor) {
    for (int next; frontierSize() > 0 && (next = predictor.next()) != NONE; ) {
      explore(next);
    }
    return explored.stream().map(world::label).toList();
  }

  @Override
  public int exploredCount() {
    return explored.size();
  }

  @Override
  public int explored(int k) {
    return explored.get(k);
  }

  @Override
  public boolean isExplored(int vertex) {
    return vertex >= 0 && visited.get(vertex);
  }

  @Override
  public boolean isFrontier(int vertex) {
    return vertex >= 0 && sighted.get(vertex) && !visited.get(vertex);
  }

  @Override
  public int frontierSize() {
    return (int) frontier().count();
  }

  @Override
  public int cheapestBoundary(int vertex) {
    return IntStream.range(0, degree(vertex))
        .mapToObj(i -> neighbor(vertex, i))
        .filter(this::isFrontier)
        .min(Comparator.comparingDouble(v -> costBetween(vertex, v)))
        .orElse(NONE);
  }

  @Override
  public int nearest() {
    return nearest(1, Double.POSITIVE_INFINITY).stream()
        .mapToInt(Reach::vertex)
        .findFirst()
        .orElse(NONE);
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    double[] distances = distances();
    return frontier()
        .filter(v -> distances[v] <= radius)
        .mapToObj(v -> new Reach(v, distances[v]))
        .sorted(Comparator.comparingDouble(Reach::distance))
        .limit(count)
        .toList();
  }

  @Override
  public double distance(int vertex) {
    require(isFrontier(vertex) || vertex == start(), vertex);
    return distances()[vertex];
  }

  @Override
  public int degree(int vertex) {
    require(isExplored(vertex), vertex);
    return world.degree(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    require(isExplored(vertex), vertex);
    return world.neighbor(vertex, i);
  }

  @Override
  public double cost(int vertex, int i) {
    require(isExplored(vertex), vertex);
    return world.cost(vertex, i);
  }

  @Override
  public String label(int vertex) {
    require(isExplored(vertex) || isFrontier(vertex), vertex);
    return world.label(vertex);
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    require(isExplored(vertex) || isFrontier(vertex), vertex);
    return world.coordinates(vertex);
  }

  private IntStream frontier() {
    return IntStream.range(0, world.vertexCount()).filter(this::isFrontier);
  }

  /** Bellman and Ford, on the edges of explored vertices. */
  private double[] distances() {
    double[] distances = new double[world.vertexCount()];
    Arrays.fill(distances, Double.POSITIVE_INFINITY);
    distances[position()] = 0;
    for (double[] before = {}; !Arrays.equals(before, distances); ) {
      before = distances.clone();
      for (int u : explored) {
        for (int i = 0; i < world.degree(u); i++) {
          int v = world.neighbor(u, i);
          distances[v] = Math.min(distances[v], distances[u] + world.cost(u, i));
        }
      }
    }
    return distances;
  }

  private static void require(boolean allowed, int vertex) {
    if (!allowed) {
      throw new IllegalArgumentException("vertex " + vertex + " is out of bounds for this call");
    }
  }
}
