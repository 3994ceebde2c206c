package dev.graphscout.solver.metric;

import dev.graphscout.graph.core.Graph;
import java.util.stream.IntStream;

/** Shortest paths in a graph that is known in full. Not thread-safe. */
public interface Metric extends Distances {
  /**
   * The metric that suits the graph. None needs n² space unless the graph is small and complete.
   */
  static Metric of(Graph graph) {
    return graph.isComplete() ? new DenseMetric(graph) : new SparseMetric(graph);
  }

  /** The same metric for another thread, which will ask about one of so many parts of the graph. */
  Metric fork(int parts);

  /** The vertices of a shortest path, without {@code u} and with {@code v}. */
  int[] path(int u, int v);

  /** The length of a closed tour. */
  default double length(int[] tour) {
    return IntStream.range(0, tour.length)
        .mapToDouble(i -> distance(tour[i], tour[(i + 1) % tour.length]))
        .sum();
  }
}
