package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.UnderlyingGraph;

/**
 * What the revealed arcs say of coming back: to a candidate that is passed by, and from one that is
 * taken. No coordinates are needed.
 */
final class ReturnFeatures {
  private static final int RUN = 5;
  private static final int ENTRY = 12;
  private static final int BACKWARD = 11;
  private static final int FORWARD = 7;
  static final int COUNT = RUN + ENTRY + BACKWARD + FORWARD;

  private static final int SEARCHED = 16;
  private static final int FOUND = 2;
  private static final int[] MEMORIES = {2, 8, 60};

  private final UnderlyingGraph graph;
  private final Dijkstra dijkstra = new Dijkstra();
  // The share of one-way streets among the last few by which a vertex was first entered.
  private final double[] shares = new double[MEMORIES.length];
  private int followed = 1;
  private int entry;

  ReturnFeatures(UnderlyingGraph graph) {
    this.graph = graph;
  }

  void catchUp() {
    for (; followed < graph.exploredCount(); followed++) {
      int oneWay = Math.min(1, graph.oneWayInto(graph.explored(followed)));
      for (int k = 0; k < shares.length; k++) {
        shares[k] += (oneWay - shares[k]) / Math.min(followed, MEMORIES[k]);
      }
    }
  }

  void describe(int candidate, int[] candidates, FeatureRow row) {
    for (double share : shares) {
      row.plain(2 * share - 1);
    }
    row.flag(!graph.isWithinReach(graph.start())).nearness(graph.frontierSize() - 2.0);
    describeEntry(candidate, row.skip(ENTRY));
    searchBackward(candidate, candidates, row.skip(BACKWARD));
    searchForward(candidate, candidates, row.skip(FORWARD));
  }

  /** The streets at the vertex from which the candidate was last seen. */
  private void describeEntry(int candidate, FeatureRow row) {
    int from = entryOf(candidate);
    if (from == KnownGraph.NONE) {
      return;
    }
    // The arcs to unexplored vertices, those without an arc back, and those with one.
    int[] arcs = new int[3];
    graph.arcsFrom(
        from,
        (head, cost) -> arcs[!graph.isExplored(head) ? 0 : graph.edgeTo(head, from) < 0 ? 1 : 2]++);
    int inward = graph.oneWayInto(from);
    row.flag(arcs[0] > 1).flag(arcs[0] > 2).flag(arcs[1] > 0).flag(arcs[2] > 0).flag(arcs[2] > 1);
    row.flag(inward > 0).flag(inward > 1).number(inward - arcs[1] - arcs[0]);
    row.flag(graph.degree(from) < 3).flag(graph.degree(from) > 3);
    int[] tails = new int[2];
    graph.arcsInto(
        candidate,
        (tail, cost) -> {
          tails[0] += graph.isWithinReach(tail) ? 0 : 1;
          tails[1] += graph.oneWayInto(tail) > 0 ? 1 : 0;
        });
    row.flag(tails[0] > 0).flag(tails[1] > 1);
  }

  private int entryOf(int vertex) {
    entry = KnownGraph.NONE;
    graph.arcsInto(vertex, (tail, cost) -> entry = entry == KnownGraph.NONE ? tail : entry);
    return entry;
  }

  /**
   * Where a later walk could join the known way to the candidate: at a street to another unexplored
   * vertex, or at a vertex with too few streets for a crossing, into which a hidden arc may lead.
   */
  private void searchBackward(int candidate, int[] candidates, FeatureRow row) {
    FeatureRow forks = row.skip(FOUND);
    FeatureRow inlets = row.skip(FOUND);
    int[] counts = new int[4];
    double radius = 0;
    int settled = 0;
    dijkstra.start(candidate);
    for (; goesOn(settled, radius); settled++) {
      int v = dijkstra.poll();
      double base = dijkstra.distance(v);
      radius = base;
      graph.arcsInto(v, (tail, cost) -> dijkstra.offer(tail, base + cost, v));
      if (v == candidate) {
        continue;
      }
      graph.arcsFrom(
          v,
          (head, cost) -> {
            if (head != candidate && !graph.isExplored(head) && counts[0]++ < FOUND) {
              forks.nearness(base / row.unit() / 2);
            }
          });
      if (graph.degree(v) < 3 && graph.oneWayInto(v) > 0 && counts[1]++ < FOUND) {
        inlets.nearness(base / row.unit() / 2);
      }
      counts[2] += graph.oneWayInto(v) > 0 ? 1 : 0;
    }
    row.number(counts[0] / 2.0).number(counts[1] / 2.0).plain(2.0 * counts[2] / settled);
    row.cost(radius / 4).flag(settled < SEARCHED);
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int other : candidates) {
      int from = other == candidate ? KnownGraph.NONE : entryOf(other);
      double way = from == KnownGraph.NONE ? Double.POSITIVE_INFINITY : within(from, radius);
      sum += 2 / (1 + way / row.unit() / 2);
      least = Math.min(least, way);
    }
    row.plain(sum / (candidates.length - 1)).nearness(least / row.unit() / 2);
  }

  /** The known way on to other unexplored vertices, if the street to the candidate leads back. */
  private void searchForward(int candidate, int[] candidates, FeatureRow row) {
    FeatureRow others = row.skip(FOUND);
    int found = 0;
    double radius = 0;
    dijkstra.clear();
    graph.arcsInto(candidate, (tail, cost) -> dijkstra.offer(tail, cost, candidate));
    for (int settled = 0; goesOn(settled, radius); settled++) {
      int v = dijkstra.poll();
      double base = dijkstra.distance(v);
      radius = base;
      if (graph.isExplored(v)) {
        graph.arcsFrom(v, (head, cost) -> dijkstra.offer(head, base + cost, v));
      } else if (v != candidate && found++ < FOUND) {
        others.nearness(base / row.unit() / 2);
      }
    }
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int other : candidates) {
      double way = other == candidate ? Double.POSITIVE_INFINITY : within(other, radius);
      sum += 2 / (1 + way / row.unit() / 2);
      least = Math.min(least, way);
    }
    row.number(found / 2.0).cost(radius / 4);
    row.nearness(within(graph.position(), radius) / row.unit() / 2);
    row.plain(sum / (candidates.length - 1)).nearness(least / row.unit() / 2);
  }

  /** A search goes on through ties, so that no index decides what it finds. */
  private boolean goesOn(int settled, double radius) {
    double next = dijkstra.radius();
    return next < Double.POSITIVE_INFINITY
        && settled < (SpatialFeatureExtractor.isTie(radius, next) ? 3 * SEARCHED : SEARCHED);
  }

  private double within(int vertex, double radius) {
    return dijkstra.distance(vertex) <= radius
        ? dijkstra.distance(vertex)
        : Double.POSITIVE_INFINITY;
  }
}
