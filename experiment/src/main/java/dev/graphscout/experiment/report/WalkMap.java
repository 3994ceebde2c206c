package dev.graphscout.experiment.report;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.provider.Expectations;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Walks on one graph, for the map's player. Edges are listed as pairs of vertices.
 *
 * @param metres whether the coordinates are known to be in metres
 * @param unit what follows a cost: " m", or nothing
 * @param labels of the vertices, unless there are too many to show
 * @param bends for each edge that has any, under its ends as in "3 7": x and y of each in turn
 * @param closed the edges that an older map has and the graph lacks, and {@code added} the reverse
 */
public record WalkMap(
    String title,
    float[] x,
    float[] y,
    boolean metres,
    String unit,
    List<String> labels,
    boolean directed,
    int[] edges,
    Map<String, float[]> bends,
    int[] closed,
    int[] added,
    List<Walk> walks) {
  /** A larger map would be more than a browser can draw. */
  public static final int MOST_VERTICES = 100_000;

  private static final int MOST_LABELS = 50;

  // Bends that lie closer together than this share of the map would not show.
  private static final double FINEST = 1 / 2000.0;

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

  /** What a map calls a method. One that is named after a file goes without the folders. */
  public static String nameOf(String method) {
    File file = new File(method);
    return file.exists() ? file.getName() : method;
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
    if (older != null && graph.hasFewEdges() && older.hasFewEdges()) {
      int[] inGraph = older.labels().indicesIn(graph.labels());
      int[] inOlder = graph.labels().indicesIn(older.labels());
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
    int[] edges = graph.hasFewEdges() ? pairs(graph, v -> v, (u, v) -> true) : new int[0];
    DoubleSummaryStatistics east = Arrays.stream(points.x()).summaryStatistics();
    DoubleSummaryStatistics north = Arrays.stream(points.y()).summaryStatistics();
    Map<String, List<Point>> lines =
        bends(
            graph,
            points,
            FINEST * Math.max(east.getMax() - east.getMin(), north.getMax() - north.getMin()));
    lines.values().stream()
        .flatMap(List::stream)
        .forEach(
            bend -> {
              east.accept(bend.x());
              north.accept(bend.y());
            });
    Map<String, float[]> bends = new LinkedHashMap<>();
    lines.forEach(
        (ends, line) ->
            bends.put(
                ends,
                floats(
                    line.stream()
                        .flatMapToDouble(
                            bend ->
                                DoubleStream.of(
                                    bend.x() - east.getMin(), bend.y() - north.getMin())))));
    return new WalkMap(
        title,
        floats(Arrays.stream(points.x()).map(x -> x - east.getMin())),
        floats(Arrays.stream(points.y()).map(y -> y - north.getMin())),
        Metres.inCoordinates(points),
        Metres.inCosts(graph, points) ? " m" : "",
        graph.vertexCount() <= MOST_LABELS
            ? IntStream.range(0, graph.vertexCount()).mapToObj(graph::label).toList()
            : List.of(),
        graph.isDirected(),
        edges,
        bends,
        closed,
        added,
        walks);
  }

  private static Map<String, List<Point>> bends(Graph graph, Coordinates points, double finest) {
    Map<String, List<Point>> lines = new LinkedHashMap<>();
    int[] edges =
        points.roads().equals(Roads.NONE) ? new int[0] : pairs(graph, v -> v, (u, v) -> true);
    for (int i = 0; i < edges.length; i += 2) {
      Point last = new Point(points.x()[edges[i]], points.y()[edges[i]], false);
      for (Point bend : Roads.of(graph, edges[i], edges[i + 1]).bends()) {
        Point next = points.projected(bend);
        if (Math.hypot(next.x() - last.x(), next.y() - last.y()) > finest) {
          lines.computeIfAbsent(edges[i] + " " + edges[i + 1], ends -> new ArrayList<>()).add(next);
          last = next;
        }
      }
    }
    return lines;
  }

  private static int[] pairs(
      Graph graph, IntUnaryOperator drawnAs, BiPredicate<Integer, Integer> wanted) {
    IntArrayList pairs = new IntArrayList();
    for (int u = 0; u < graph.vertexCount(); u++) {
      for (int i = 0, own = graph.ownDegree(u); i < own; i++) {
        if (wanted.test(u, graph.neighbor(u, i))) {
          pairs.add(drawnAs.applyAsInt(u));
          pairs.add(drawnAs.applyAsInt(graph.neighbor(u, i)));
        }
      }
    }
    return pairs.toIntArray();
  }

  private static float[] floats(DoubleStream values) {
    double[] exact = values.toArray();
    float[] floats = new float[exact.length];
    for (int i = 0; i < exact.length; i++) {
      floats[i] = (float) exact[i];
    }
    return floats;
  }
}
