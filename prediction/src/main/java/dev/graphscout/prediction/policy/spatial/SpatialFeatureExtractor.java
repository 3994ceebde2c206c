package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.FrontierAdjacency;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.prediction.policy.observation.UnderlyingGraph;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The observations of a policy that uses coordinates where it gets them. Its nodes are the
 * candidates alone, and each hears most from those near it. No feature depends on a label or an
 * index.
 */
public final class SpatialFeatureExtractor implements Observer {
  private static final int TOPOLOGICAL = 27;

  private static final int CANDIDATES = 8;
  private static final double SLACK = 2.6;
  // On one-way streets, a vertex that is next door may lie round the block.
  private static final double ONE_WAY_SLACK = 4;
  private static final double STRETCH = 1.25;
  private static final int SEARCHED = 20;
  private static final int NEIGHBOURS = 3;
  private static final int MEMORY = 20;

  private final KnownGraph known;
  private final FrontierAdjacency adjacent;
  private final GeometricFeatures geometry;
  private final @Nullable ReturnFeatures returns;
  private final Dijkstra dijkstra = new Dijkstra();
  private final int width;
  private double unit;

  // Among the vertices explored lately: the share of dead ends, and the mean degree.
  private double deadEnds;
  private double meanDegree;

  /** The number of features, which is larger in a policy for occupancy grids or one-way streets. */
  public static int features(boolean grid, boolean oneWay) {
    return TOPOLOGICAL
        + (oneWay ? ReturnFeatures.COUNT : 0)
        + GeometricFeatures.count(grid, oneWay);
  }

  public SpatialFeatureExtractor(KnownGraph known, boolean grid, boolean oneWay) {
    width = features(grid, oneWay);
    UnderlyingGraph underlying = new UnderlyingGraph(known);
    this.known = oneWay || known.isDirected() ? underlying : known;
    adjacent = new FrontierAdjacency(this.known);
    geometry = new GeometricFeatures(this.known, grid, oneWay);
    returns = oneWay ? new ReturnFeatures(underlying) : null;
  }

  private void catchUp() {
    adjacent.catchUp();
    geometry.catchUp();
    if (returns != null) {
      returns.catchUp();
    }
    int degree = Math.min(known.degree(known.position()), 6);
    deadEnds += ((degree == 1 ? 1 : 0) - deadEnds) / Math.min(known.exploredCount(), MEMORY);
    meanDegree += (degree - meanDegree) / Math.min(known.exploredCount(), MEMORY);
    unit = Math.max(Double.MIN_NORMAL, adjacent.meanStep());
  }

  @Override
  public Observation look() {
    catchUp();
    List<Reach> offer = offer();
    int[] candidates = new int[offer.size()];
    double[] distances = new double[offer.size()];
    Arrays.setAll(candidates, k -> offer.get(k).vertex());
    Arrays.setAll(distances, k -> offer.get(k).distance());
    int nodes = candidates.length == 1 ? 0 : candidates.length;
    float[] features = new float[nodes * width];
    float[] adjacency = new float[nodes * Observation.NODES];
    for (int node = 0; node < nodes; node++) {
      describe(node, candidates, distances, features);
      for (int other = 0; other < nodes; other++) {
        double apart = Math.min(dijkstra.distance(candidates[other]) / unit, 8);
        adjacency[node * Observation.NODES + other] =
            other == node ? 0 : (float) (0.7 / (1 + apart));
      }
    }
    return new Observation(nodes, features, adjacency, candidates, distances, -1, unit);
  }

  /** In place of {@link #look}: a row of features for each of the caller's own candidates. */
  public float[] features(int[] candidates, double[] distances) {
    catchUp();
    float[] features = new float[candidates.length * width];
    for (int node = 0; node < candidates.length; node++) {
      describe(node, candidates, distances, features);
    }
    return features;
  }

  private void describe(int node, int[] candidates, double[] distances, float[] features) {
    FeatureRow row = new FeatureRow(features, node * width, unit);
    describe(candidates[node], distances[node], distances[0], row);
    describeNeighbours(candidates[node], row);
    geometry.describe(candidates[node], distances[node], row);
    if (returns != null) {
      int first = (node + 1) * width - ReturnFeatures.COUNT;
      returns.describe(candidates[node], candidates, new FeatureRow(features, first, unit));
    }
  }

  /** The nearest frontier vertices, without those that only their index would let in. */
  private List<Reach> offer() {
    double least = known.distance(known.nearest());
    if (least == 0) {
      return List.of(new Reach(known.nearest(), 0));
    }
    List<Reach> near =
        known.nearest(
            CANDIDATES + 1, STRETCH * least + (returns == null ? SLACK : ONE_WAY_SLACK) * unit);
    int count = Math.min(near.size(), CANDIDATES);
    while (near.size() > CANDIDATES
        && count > 0
        && isTie(near.get(count - 1).distance(), near.get(CANDIDATES).distance())) {
      count--;
    }
    return near.subList(0, count == 0 ? CANDIDATES : count);
  }

  static boolean isTie(double less, double more) {
    return more <= less * (1 + 1e-9);
  }

  private void describe(int candidate, double distance, double least, FeatureRow row) {
    row.plain(Math.min(8, (distance - least) / unit))
        .cost(3 * (distance - least))
        .flag(isTie(least, distance))
        .cost(least);
    row.flag(known.edgeTo(known.position(), candidate) >= 0)
        .cost(distance - adjacent.cheapestEntry(candidate));
    row.cost(adjacent.cheapestEntry(candidate))
        .nearness(2 * adjacent.cheapestEntry(candidate) / unit);
    row.flag(adjacent.entries(candidate) > 1).flag(adjacent.entries(candidate) > 2);
    row.nearness(adjacent.age(candidate) / 3.0).nearness(adjacent.age(candidate) / 60.0);
    row.cost((adjacent.depth(candidate) - adjacent.depth(known.position())) / 2)
        .cost(adjacent.recentStep());
    // The edges of the explored vertices that lead here: to the frontier, and in all.
    double[] around = new double[2];
    adjacent.edges(
        candidate,
        (entry, cost) ->
            adjacent.edges(
                entry,
                (other, next) -> {
                  around[0] += known.isFrontier(other) ? 1 : 0;
                  around[1]++;
                }));
    int entries = Math.max(1, adjacent.entries(candidate));
    row.number(around[0] / entries - 1).number(around[1] / entries - 3);
    row.plain(4 * deadEnds)
        .plain(meanDegree - 3)
        .nearness(known.frontierSize() / 12.0)
        .nearness(known.exploredCount() / 100.0);
  }

  /** How lonely a candidate is: the known way to the next few frontier vertices. */
  private void describeNeighbours(int candidate, FeatureRow row) {
    FeatureRow others = row.skip(NEIGHBOURS);
    int found = 0;
    int settled = 0;
    int old = 0;
    double radius = 0;
    dijkstra.start(candidate);
    while (settled < 3 * SEARCHED
        && dijkstra.radius() < Double.POSITIVE_INFINITY
        && ((settled < SEARCHED && found <= NEIGHBOURS) || isTie(radius, dijkstra.radius()))) {
      int v = dijkstra.poll();
      double base = dijkstra.distance(v);
      radius = base;
      settled++;
      if (v == candidate || known.isExplored(v)) {
        old += adjacent.age(v) > 2 * SEARCHED ? 1 : 0;
        adjacent.edges(v, (next, cost) -> dijkstra.offer(next, base + cost, v));
      } else if (found++ < NEIGHBOURS) {
        others.nearness(base / unit / 2);
      }
    }
    row.number(found / 2.0).number(settled / 10.0).cost(radius / 4).plain(2.0 * old / settled);
  }
}
