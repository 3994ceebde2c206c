package dev.graphscout.experiment.report;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.provider.Expectations;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * Walks on one graph, for the map's player. Edges are listed as pairs of vertices.
 *
 * @param metres whether the coordinates are known to be in metres
 * @param closed the edges that an older map has and the graph lacks, and {@code added} the reverse
 */
public record WalkMap(
    String title,
    float[] x,
    float[] y,
    boolean metres,
    int[] edges,
    int[] closed,
    int[] added,
    List<Walk> walks) {
  /** A larger map would be more than a browser can draw. */
  public static final int MOST_VERTICES = 100_000;

  /**
   * Every vertex that a run passed.
   *
   * @param totals the cost up to each of them
   * @param byNn the places in the walk that a step of NN within a scheme, or a fallback, led to
   */
  public record Walk(String name, int[] vertices, double[] totals, int[] byNn) {
    static Walk of(String name, Graph graph, Exploration run) {
      IntArrayList vertices = IntArrayList.of(run.vertices()[0]);
      DoubleArrayList totals = DoubleArrayList.of(0);
      IntArrayList byNn = new IntArrayList();
      for (int step = 0; step < run.stepCount(); step++) {
        int[] path = run.path(step);
        double[] costs = run.edgeCosts(step, vertices.topInt(), graph);
        for (int i = 0; i < path.length; i++) {
          if (run.mover(step) == Mover.NN || run.mover(step) == Mover.FALLBACK) {
            byNn.add(vertices.size());
          }
          vertices.add(path[i]);
          totals.add(totals.topDouble() + costs[i]);
        }
      }
      return new Walk(name, vertices.toIntArray(), totals.toDoubleArray(), byNn.toIntArray());
    }
  }

  /** Whether a graph has a map to draw on. */
  public static boolean fits(Graph graph) {
    return graph.coordinates().isPresent() && graph.vertexCount() <= MOST_VERTICES;
  }

  /** The map of one traced run, which met the given closures. */
  public static WalkMap of(String title, String name, Graph graph, Exploration run, int[] closed) {
    return of(title, graph, closed, new int[0], List.of(Walk.of(name, graph, run)));
  }

  /**
   * The map of a traced run, with NN's walk beside it.
   *
   * @param older what the graph was believed to be, against which closures and new roads are marked
   */
  public static WalkMap besideNn(
      String title, String name, Reachable world, Exploration run, @Nullable Graph older) {
    Graph graph = world.graph();
    Walk own = Walk.of(name, graph, run);
    return of(
        title,
        graph,
        older,
        name.equals("nn")
            ? List.of(own)
            : List.of(
                own,
                Walk.of("NN", graph, Explorer.run(world, Algorithms.nearestNeighbor(), true))));
  }

  /** The map that a strategy plans on, or else the edges of all the samples. */
  public static @Nullable Graph olderMap(Strategy alone, @Nullable CostSamples samples) {
    return Follow.expectationsOf(alone)
        .flatMap(Expectations::expectedGraph)
        .orElse(
            samples == null
                ? null
                : samples.topology().withCosts(new double[samples.topology().edgeCount()]));
  }

  private static WalkMap of(String title, Graph graph, @Nullable Graph older, List<Walk> walks) {
    int[] closed = {};
    int[] added = {};
    if (older != null && isSparse(graph) && isSparse(older)) {
      int[] inGraph = older.labels().asList().stream().mapToInt(graph.labels()::indexOf).toArray();
      int[] inOlder = graph.labels().asList().stream().mapToInt(older.labels()::indexOf).toArray();
      closed =
          pairs(
              older,
              v -> inGraph[v],
              (u, v) ->
                  inGraph[u] >= 0 && inGraph[v] >= 0 && graph.edgeTo(inGraph[u], inGraph[v]) < 0);
      added =
          pairs(
              graph,
              v -> v,
              (u, v) ->
                  inOlder[u] < 0 || inOlder[v] < 0 || older.edgeTo(inOlder[u], inOlder[v]) < 0);
    }
    return of(title, graph, closed, added, walks);
  }

  private static WalkMap of(
      String title, Graph graph, int[] closed, int[] added, List<Walk> walks) {
    Coordinates points = graph.coordinates().orElseThrow();
    int[] edges = isSparse(graph) ? pairs(graph, v -> v, (u, v) -> true) : new int[0];
    return new WalkMap(
        title,
        shifted(points.x()),
        shifted(points.y()),
        points.inDegrees(),
        edges,
        closed,
        added,
        walks);
  }

  private static boolean isSparse(Graph graph) {
    return graph.edgeCount() <= 4L * graph.vertexCount();
  }

  private static int[] pairs(
      Graph graph, IntUnaryOperator drawnAs, BiPredicate<Integer, Integer> wanted) {
    IntArrayList pairs = new IntArrayList();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0; i < graph.degree(u) && graph.neighbor(u, i) < u; i++) {
        if (wanted.test(u, graph.neighbor(u, i))) {
          pairs.add(drawnAs.applyAsInt(u));
          pairs.add(drawnAs.applyAsInt(graph.neighbor(u, i)));
        }
      }
    }
    return pairs.toIntArray();
  }

  private static float[] shifted(double[] axis) {
    double least = Arrays.stream(axis).min().orElse(0);
    float[] shifted = new float[axis.length];
    for (int v = 0; v < axis.length; v++) {
      shifted[v] = (float) (axis[v] - least);
    }
    return shifted;
  }
}
