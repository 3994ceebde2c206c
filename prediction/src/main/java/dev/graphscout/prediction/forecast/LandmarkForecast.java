package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.tour.TourSearch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Plans a complete graph that has no history. The estimates improve fast at first, so the whole
 * plan is made again at growing intervals, and repaired locally in between.
 */
final class LandmarkForecast implements Predictor {
  private static final int HORIZON = 800;
  private static final double EFFORT = 0.02;
  // The trees correct only pairs this close, in mean hops of the plan; no tour uses many others.
  private static final double NEAR = 5;

  // The share of triangles in which one side may be more than twice the other two.
  private static final double TOLERATED = 0.005;

  private final KnownGraph known;
  private final BoostedTrees trees;
  private Landmarks landmarks;
  private PlannedPath plan;
  private int replanAt;
  private long triangles;
  private long broken;

  LandmarkForecast(KnownGraph known, BoostedTrees trees) {
    this.known = known;
    this.trees = trees;
    landmarks = new Landmarks(known);
    plan = new PlannedPath(new int[] {known.start()}, known::isExplored);
  }

  @Override
  public int next() {
    int explored = known.exploredCount();
    if (known.degree(known.position()) < explored + known.frontierSize() - 1) {
      return KnownGraph.NONE;
    }
    if (!looksMetric()) {
      replanAt = explored;
      return known.nearest();
    }
    if (explored >= replanAt || plan.first() == KnownGraph.NONE) {
      landmarks = new Landmarks(known);
      replan();
      replanAt = explored + Math.min(1 + explored / 4, HORIZON / 3);
    } else {
      plan.repair(known.position(), stops -> distances(stops, Double.POSITIVE_INFINITY));
    }
    return plan.first();
  }

  /**
   * The estimates rest on the triangle inequality, so each step tests it on the two latest rows.
   */
  private boolean looksMetric() {
    int here = known.position();
    int before = known.explored(Math.max(0, known.exploredCount() - 2));
    double hop = known.costBetween(here, before);
    for (int i = 0; before != here && i < known.degree(here); i++) {
      double one = known.cost(here, i);
      double other = known.costBetween(before, known.neighbor(here, i));
      triangles++;
      broken +=
          Double.isFinite(other) && Math.max(one, other) > 2 * (Math.min(one, other) + hop) ? 1 : 0;
    }
    return triangles > 0 && broken <= TOLERATED * (double) triangles;
  }

  private void replan() {
    int position = known.position();
    IntOpenHashSet near = new IntOpenHashSet();
    int[] nearest =
        Arrays.stream(CheapestEdges.edges(known, position, HORIZON, known::isFrontier))
            .map(i -> known.neighbor(position, i))
            .toArray();
    Arrays.stream(nearest).forEach(near::add);
    IntArrayList stops = IntArrayList.of(position);
    IntStream.concat(Arrays.stream(plan.remaining()), Arrays.stream(nearest))
        .filter(near::remove)
        .forEach(stops::add);
    stops.add(known.start());
    int[] vertices = stops.toIntArray();
    double hop =
        IntStream.range(1, vertices.length)
            .mapToDouble(i -> landmarks.estimate(vertices[i - 1], vertices[i]))
            .average()
            .orElse(0);
    double[][] d = distances(vertices, NEAR * hop);
    CompleteGraph estimates =
        new CompleteGraph(Labels.numbered(0, d.length), (i, j) -> d[i][j], null, false);
    int[] path = new TourSearch(known.exploredCount(), EFFORT, null).path(estimates);
    plan =
        new PlannedPath(
            Arrays.stream(path, 1, path.length).map(i -> vertices[i]).toArray(), known::isExplored);
  }

  private double[][] distances(int[] stops, double near) {
    double[][] d = new double[stops.length][stops.length];
    for (int i = 0; i < stops.length; i++) {
      for (int j = 0; j < i; j++) {
        d[i][j] = cost(stops[j], stops[i], near);
        d[j][i] = d[i][j];
      }
    }
    return d;
  }

  private double cost(int u, int v, double near) {
    double revealed =
        u == v
            ? 0
            : known.isExplored(u)
                ? known.costBetween(u, v)
                : known.isExplored(v) ? known.costBetween(v, u) : Double.NaN;
    if (Double.isFinite(revealed)) {
      return revealed;
    }
    double estimate = landmarks.estimate(u, v);
    return estimate > near ? estimate : estimate * trees.factor(landmarks.features());
  }
}
