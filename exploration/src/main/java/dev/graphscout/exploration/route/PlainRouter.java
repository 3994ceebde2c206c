package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.graph.search.Dijkstra;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * One Dijkstra search from the position, over the world as it is, which goes on as far as each
 * question needs. It is slower than a {@link Router}, but has nothing to rebuild after a change.
 */
final class PlainRouter implements Routes {
  private final RevealedGraph known;
  private final Dijkstra dijkstra = new Dijkstra();
  // The frontier vertices that the search has settled, nearest first.
  private final List<Reach> found = new ArrayList<>();
  private long work;

  PlainRouter(RevealedGraph known) {
    this.known = known;
  }

  /** Begins again, at the position. */
  void restart() {
    dijkstra.start(known.position());
    found.clear();
  }

  /** How many edges all searches have looked at. */
  long work() {
    return work;
  }

  private void settle() {
    int vertex = dijkstra.poll();
    if (known.isExplored(vertex)) {
      work += known.world.degree(vertex);
      dijkstra.relax(known.world, vertex, Double.POSITIVE_INFINITY);
    } else {
      found.add(new Reach(vertex, dijkstra.distance(vertex)));
    }
  }

  @Override
  public Reach nearest() {
    return nearest(1, Double.POSITIVE_INFINITY).get(0);
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    while (dijkstra.radius() <= Math.min(radius, farthestOf(count))) {
      settle();
    }
    double limit = Math.min(radius, farthestOf(count));
    return found.stream()
        .takeWhile(reach -> reach.distance() <= limit)
        .sorted(Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::vertex))
        .limit(count)
        .toList();
  }

  private double farthestOf(int count) {
    return found.size() < count ? Double.MAX_VALUE : found.get(count - 1).distance();
  }

  @Override
  public double distance(int target) {
    while (dijkstra.radius() < dijkstra.distance(target)) {
      settle();
    }
    return dijkstra.distance(target);
  }

  @Override
  public int[] path(int target) {
    distance(target);
    return dijkstra.pathTo(target);
  }
}
