package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import java.util.Arrays;

/**
 * The part of a graph that a searcher can reach from its start, and from which it can return.
 *
 * @param start the start's index in that part
 * @param unreachable how many vertices of the whole it lacks
 */
@Internal
public record Reachable(Graph graph, int start, int unreachable) {
  /** The part of sample {@code k}, which closures may have cut. */
  public static Reachable of(CostSamples samples, int k, int start) {
    Graph whole = samples.graph(k);
    if (whole.edgeCount() == samples.topology().edgeCount()) {
      return new Reachable(whole, start, 0);
    }
    SparseGraph listed = whole.listed();
    Subgraph part = new Components(listed.topology()).of(start);
    Graph graph = part.topology().withCosts(part.select(listed.costs()));
    return new Reachable(
        graph,
        graph.labels().indexOf(whole.label(start)),
        whole.vertexCount() - graph.vertexCount());
  }

  /** A tour of the whole as one of this part. */
  public int[] restrict(Labels whole, int[] tour) {
    return unreachable == 0
        ? tour
        : Arrays.stream(tour)
            .map(v -> graph.labels().indexOf(whole.get(v)))
            .filter(v -> v >= 0)
            .toArray();
  }
}
