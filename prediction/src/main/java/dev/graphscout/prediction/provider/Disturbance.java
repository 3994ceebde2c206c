package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What has happened to a live run besides its steps. The searcher may also stand elsewhere now.
 *
 * @param edges the known edges that have another cost, which is infinite if they have closed
 * @param dropped the vertices that are no longer to be visited
 */
@Internal
public record Disturbance(List<Edge> edges, List<Integer> dropped) {
  public static final Disturbance NONE = new Disturbance(List.of(), List.of());

  /** The ends of the edges that are open. */
  public IntStream openEnds() {
    return edges.stream()
        .filter(edge -> Double.isFinite(edge.cost))
        .flatMapToInt(edge -> IntStream.of(edge.u, edge.v));
  }

  /** An edge with its new cost. */
  public record Edge(int u, int v, double cost) {}
}
