package dev.graphscout.prediction.policy.topological;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.FrontierAdjacency;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.prediction.policy.observation.UnderlyingGraph;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Cuts the {@link Observation} for each decision of one run. No feature depends on a label or an
 * index.
 */
public final class FeatureExtractor implements Observer {
  private static final int CANDIDATES = 6;
  private static final double SLACK = 4;
  private static final int SEARCHED = 40;
  // Training graphs are small, so counts are capped where a large graph would go beyond them.
  private static final int LONG_AGO = 100;
  private static final int MANY = 16;
  private static final int CANDIDATE_FEATURES = 11;
  private static final int HISTORY_FEATURES = 25;

  private final KnownGraph known;
  private final KnownGraph layout;
  private final FrontierAdjacency adjacent;
  private final @Nullable HistoryFeatures history;
  private final Dijkstra dijkstra = new Dijkstra();
  private final IntArrayList nodes = new IntArrayList();
  private double unit;

  public FeatureExtractor(KnownGraph known, @Nullable HistoryIndex historyIndex) {
    this.known = known;
    layout = UnderlyingGraph.of(known);
    adjacent = new FrontierAdjacency(layout);
    history = historyIndex == null ? null : new HistoryFeatures(known, historyIndex);
  }

  /** The labels that the forecast still plans to visit, in order; none without history. */
  public List<String> plan() {
    return history == null ? List.of() : history.plan();
  }

  @Override
  public void adapt(Disturbance disturbance) {
    if (history != null) {
      history.adapt(disturbance);
    }
  }

  @Override
  public Observation look() {
    adjacent.catchUp();
    int[] advice = history == null ? new int[] {KnownGraph.NONE} : history.choices();
    unit = Math.max(Double.MIN_NORMAL, history == null ? adjacent.meanStep() : history.unit());
    List<Reach> offer = candidates(advice);
    int[] candidates = offer.stream().mapToInt(Reach::vertex).toArray();
    double[] distances = offer.stream().mapToDouble(Reach::distance).toArray();
    nodes.clear();
    nodes.addElements(0, candidates);
    int planned = nodes.indexOf(advice[0]);
    if (candidates.length == 1) {
      return new Observation(0, new float[0], new float[0], candidates, distances, planned, unit);
    }
    nodes.add(known.position());
    float[] adjacency = connect(candidates.length);
    float[] features = new float[nodes.size() * Observation.FEATURES];
    for (int node = 0; node < nodes.size(); node++) {
      describe(nodes.getInt(node), new FeatureRow(features, node, 0, unit));
    }
    for (int node = 0; node < candidates.length; node++) {
      FeatureRow row = new FeatureRow(features, node, CANDIDATE_FEATURES, unit);
      row.flag(true)
          .flag(node == 0)
          .cost(distances[node])
          .cost(3 * (distances[node] - distances[0]))
          .cost(distances[0]);
      describeSurroundings(
          candidates[node], row.cost(distances[node] - adjacent.cheapestEntry(candidates[node])));
      if (history != null) {
        history.describe(
            candidates[node],
            distances[node],
            new FeatureRow(features, node, HISTORY_FEATURES, unit));
      }
    }
    return new Observation(nodes.size(), features, adjacency, candidates, distances, planned, unit);
  }

  private List<Reach> candidates(int[] advice) {
    Reach nearest = new Reach(known.nearest(), known.distance(known.nearest()));
    // A free step needs no thought, and listing its equals could mean crossing a large free region.
    List<Reach> offer =
        new ArrayList<>(
            nearest.distance() == 0
                ? List.of(nearest)
                : known.nearest(CANDIDATES, nearest.distance() * (1 + 1e-9) + SLACK * unit));
    for (int vertex : advice) {
      if (known.isFrontier(vertex) && offer.stream().noneMatch(reach -> reach.vertex() == vertex)) {
        offer.add(new Reach(vertex, known.distance(vertex)));
      }
    }
    return offer;
  }

  /** Grows the observation outward, breadth first, and gives its weighted adjacency. */
  private float[] connect(int candidates) {
    float[] adjacency = new float[Observation.NODES * Observation.NODES];
    for (int node = 0; node < nodes.size(); node++) {
      int row = node * Observation.NODES;
      adjacent.edges(
          nodes.getInt(node),
          (vertex, cost) -> {
            if (nodes.size() < Observation.NODES && !nodes.contains(vertex)) {
              nodes.add(vertex);
            }
            int other = nodes.indexOf(vertex);
            if (other >= 0) {
              adjacency[row + other] = weight(cost);
            }
          });
      for (int other = 0; history != null && node < candidates && other < candidates; other++) {
        adjacency[row + other] =
            weight(history.expected(nodes.getInt(node), nodes.getInt(other))) / 2;
      }
    }
    return adjacency;
  }

  private float weight(double cost) {
    return (float) (1 / (1 + cost / unit));
  }

  private void describe(int vertex, FeatureRow row) {
    boolean explored = known.isExplored(vertex);
    double[] boundary = new double[2];
    adjacent.edges(vertex, (other, cost) -> boundary[layout.isFrontier(other) ? 0 : 1]++);
    row.flag(!explored).flag(vertex == known.position()).flag(vertex == known.start());
    row.number(boundary[0]).number(boundary[1]).flag(boundary[0] + boundary[1] > 3);
    row.flag(adjacent.entries(vertex) > 1)
        .cost(adjacent.cheapestEntry(vertex))
        .number(Math.min(adjacent.age(vertex), LONG_AGO) / 8.0);
    row.cost((adjacent.depth(vertex) - adjacent.depth(known.position())) / 2)
        .cost(adjacent.recentStep());
  }

  /**
   * How lonely a candidate is: the known way to the next few frontier vertices, and to the
   * position.
   */
  private void describeSurroundings(int candidate, FeatureRow row) {
    double[] others = new double[3];
    int found = 0;
    int settled = 0;
    double radius = 0;
    double ages = 0;
    dijkstra.start(candidate);
    for (int v; settled < SEARCHED && found < 5 && (v = dijkstra.poll()) >= 0; settled++) {
      int from = v;
      double base = dijkstra.distance(v);
      radius = base;
      if (v == candidate || known.isExplored(v)) {
        ages += adjacent.age(v) > SEARCHED ? 1 : 0;
        adjacent.edges(v, (next, cost) -> dijkstra.offer(next, base + cost, from));
      } else if (found++ < others.length) {
        others[found - 1] = base;
      }
    }
    for (int k = 0; k < others.length; k++) {
      row.cost((k < found ? others[k] : radius + 2 * unit) / 2);
    }
    row.number(found / 2.0).number(settled / 10.0).cost(radius / 4).number(4 * ages / settled);
    row.number(Math.min(known.frontierSize(), MANY) / 8.0);
  }
}
