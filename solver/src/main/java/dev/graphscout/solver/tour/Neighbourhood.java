package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.metric.NeighbourLists;
import dev.graphscout.solver.tree.SpanningTree;

/**
 * The moves that all searches of one graph try, on any thread.
 *
 * @param weight that of the minimum spanning tree, which sets the scale of gains and of heat
 */
record Neighbourhood(NeighbourLists near, double weight) {
  private static final int DEPTH = 3;
  // On fewer vertices kicks join clusters well enough.
  private static final int FEWEST_RELATIVE = 200;
  // Relative neighbours may scan so many pairs for each second of a search, or of an untimed one.
  private static final double PAIRS_A_SECOND = 1e7;
  private static final double UNTIMED_SECONDS = 40;

  static Neighbourhood of(Graph graph, Metric metric, SpanningTree tree, TourSearch search) {
    int n = graph.vertexCount();
    double seconds = search.time() == null ? UNTIMED_SECONDS : search.time().toMillis() / 1e3;
    boolean relative = !graph.isDirected() && (double) n * n <= PAIRS_A_SECOND * seconds;
    return new Neighbourhood(
        graph.isComplete() && n > FEWEST_RELATIVE
            ? NeighbourLists.complete(graph, metric, tree, relative, search.threads())
            : NeighbourLists.fixed(graph, metric, tree, NeighbourLists.SIZE),
        tree.weight());
  }

  /** A gain up to this is a rounding error. */
  double tolerance() {
    return LocalSearch.TOLERANCE * weight;
  }

  /** A search with no vertex active yet. */
  LocalSearch search(Distances metric, ArrayTour tour) {
    return metric.isDirected()
        ? new SegmentSwaps(metric, tour, near, tolerance())
        : new LinKernighan(
            metric, tour, near, true, LinKernighan.depth(DEPTH, tour.size()), tolerance());
  }
}
