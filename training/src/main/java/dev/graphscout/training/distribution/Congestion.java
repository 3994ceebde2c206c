package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.search.Dijkstra;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/** Slows whole neighbourhoods together: a lognormal field made of random waves over the map. */
final class Congestion implements Stage {
  private static final int WAVES = 24;

  private final Topology topology;
  private final Coordinates points;
  private final double sigma;
  private final double reach;

  /** The radius is the distance over which costs move together, as a share of the map's width. */
  Congestion(SparseGraph graph, double sigma, double radius) {
    this.sigma = sigma;
    topology = graph.topology();
    points = graph.coordinates().orElseGet(() -> sketch(graph.undirected()));
    reach = radius * Math.max(Double.MIN_NORMAL, Math.max(extent(points.x()), extent(points.y())));
  }

  private static double extent(double[] axis) {
    DoubleSummaryStatistics range = Arrays.stream(axis).summaryStatistics();
    return range.getMax() - range.getMin();
  }

  /** Stands in for a map: near vertices have about the same distances to far corners. */
  private static Coordinates sketch(Graph graph) {
    double[] west = fromFarthest(graph, fromFarthest(graph, new double[1]));
    double[] east = fromFarthest(graph, west);
    double[] north =
        fromFarthest(
            graph,
            IntStream.range(0, west.length).mapToDouble(v -> Math.min(west[v], east[v])).toArray());
    return new Coordinates(
        IntStream.range(0, west.length).mapToDouble(v -> (west[v] - east[v]) / 2).toArray(), north);
  }

  private static double[] fromFarthest(Graph graph, double[] apart) {
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(
        IntStream.range(0, apart.length)
            .boxed()
            .max(Comparator.comparingDouble(v -> apart[v]))
            .orElseThrow());
    dijkstra.finish(graph);
    return IntStream.range(0, graph.vertexCount()).mapToDouble(dijkstra::distance).toArray();
  }

  @Override
  public void apply(double[] costs, SplittableRandom random) {
    double[] field = new double[topology.vertexCount()];
    for (int wave = 0; wave < WAVES; wave++) {
      double across = random.nextGaussian();
      double along = random.nextGaussian();
      double phase = random.nextDouble(2 * Math.PI);
      for (int v = 0; v < field.length; v++) {
        field[v] +=
            Math.cos(
                across * (points.x()[v] - points.x()[0]) / reach
                    + along * (points.y()[v] - points.y()[0]) / reach
                    + phase);
      }
    }
    double[] factors =
        Arrays.stream(field)
            .map(sum -> Stage.lognormal(sigma, sum * Math.sqrt(2.0 / WAVES)))
            .toArray();
    Arrays.setAll(
        costs,
        edge ->
            costs[edge] * (factors[topology.source(edge)] + factors[topology.target(edge)]) / 2);
  }
}
