package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.tour.IncrementalPath;
import dev.graphscout.solver.tour.TourSearch;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Plans a complete graph that has no history. The estimates improve fast at first, so the whole
 * plan is made again at growing intervals, and repaired locally in between.
 */
final class LandmarkForecast implements Predictor {
  private static final int HORIZON = 800;
  private static final double EFFORT = 0.02;
  private static final int REVIEWED = 2;
  private static final long WORK_PER_STEP = 100_000;
  // A repair must save this share of a mean hop; less is within the estimates' noise.
  private static final double MARGIN = 3e-3;
  // The trees correct only pairs this close, in mean hops of the plan; no tour uses many others.
  private static final double NEAR = 5;

  // The share of triangles in which one side may be more than twice the other two.
  private static final double TOLERATED = 0.005;
  // How far the two directions of the steps so far may differ, as a share of their sum.
  private static final double TOLERATED_SKEW = 0.05;

  private final KnownGraph known;
  private final BoostedTrees trees;
  private Landmarks landmarks;
  private @Nullable Plan plan;
  private int replanAt;
  private long triangles;
  private long broken;
  private double bothWays;
  private double skew;

  LandmarkForecast(KnownGraph known, BoostedTrees trees) {
    this.known = known;
    this.trees = trees;
    landmarks = new Landmarks(known);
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
    if (plan == null || explored >= replanAt || plan.remaining().findAny().isEmpty()) {
      landmarks = new Landmarks(known);
      plan = replan();
      replanAt = explored + Math.min(1 + explored / 4, HORIZON / 3);
    } else {
      plan.repair();
    }
    return plan.remaining().findFirst().orElse(KnownGraph.NONE);
  }

  /**
   * The estimates rest on symmetry and the triangle inequality, so each step tests them on the two
   * latest rows.
   */
  private boolean looksMetric() {
    int here = known.position();
    int before = known.explored(Math.max(0, known.exploredCount() - 2));
    double hop = known.costBetween(here, before);
    double there = known.costBetween(before, here);
    if (Double.isFinite(hop + there)) {
      bothWays += hop + there;
      skew += Math.abs(hop - there);
    }
    for (int i = 0; before != here && i < known.degree(here); i++) {
      double one = known.cost(here, i);
      double other = known.costBetween(before, known.neighbor(here, i));
      triangles++;
      broken +=
          Double.isFinite(other) && Math.max(one, other) > 2 * (Math.min(one, other) + hop) ? 1 : 0;
    }
    return triangles > 0
        && broken <= TOLERATED * (double) triangles
        && skew <= TOLERATED_SKEW * bothWays;
  }

  private Plan replan() {
    int position = known.position();
    IntOpenHashSet near = new IntOpenHashSet();
    int[] nearest =
        Arrays.stream(CheapestEdges.edges(known, position, HORIZON, known::isFrontier))
            .map(i -> known.neighbor(position, i))
            .toArray();
    Arrays.stream(nearest).forEach(near::add);
    IntArrayList stops = IntArrayList.of(position);
    IntStream.concat(plan == null ? IntStream.empty() : plan.remaining(), Arrays.stream(nearest))
        .filter(near::remove)
        .forEach(stops::add);
    stops.add(known.start());
    int[] vertices = stops.toIntArray();
    double hop =
        IntStream.range(1, vertices.length)
            .mapToDouble(i -> landmarks.estimate(vertices[i - 1], vertices[i]))
            .average()
            .orElse(0);
    return new Plan(vertices, distances(vertices, NEAR * hop), MARGIN * hop);
  }

  /** A path through some vertices, as stops from 0. Stop 0 stands for the position as it moves. */
  private final class Plan {
    private final int[] vertices;
    private final double[][] costs;
    private final IncrementalPath path;

    Plan(int[] vertices, double[][] costs, double tolerance) {
      this.vertices = vertices;
      this.costs = costs;
      int last = vertices.length - 1;
      CompleteGraph graph =
          new CompleteGraph(Labels.numbered(0, last + 1), (i, j) -> costs[i][j], null, false);
      int[] order = new TourSearch(known.exploredCount(), EFFORT, null).path(graph);
      path = new IncrementalPath(graph, graph.reversed(), 0, last, last, tolerance);
      path.insert(Arrays.copyOfRange(order, 1, last));
    }

    /** The planned vertices that are still unexplored, in order. */
    IntStream remaining() {
      return Arrays.stream(path.remaining()).map(stop -> vertices[stop]).filter(known::isFrontier);
    }

    /** Takes in the costs that the position reveals, and mends the path around it. */
    void repair() {
      for (int stop = 1; stop < vertices.length; stop++) {
        boolean done = stop < vertices.length - 1 && known.isExplored(vertices[stop]);
        if (done && path.contains(stop)) {
          path.remove(stop);
        }
        costs[0][stop] = done ? Closures.CLOSED : cost(known.position(), vertices[stop], 0);
        costs[stop][0] = costs[0][stop];
      }
      path.forgetDistances();
      path.reviewAround(0, REVIEWED);
      path.optimise(WORK_PER_STEP, 0, Seeds.stream(Seeds.DEFAULT, 0));
    }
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
