package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import java.util.stream.IntStream;

/**
 * Renumbers vertices at random, so that their indices tell a predictor nothing. Labels and edge
 * numbers stay, and so does vertex 0, the default start.
 */
@Internal
public final class Shuffle {
  private Shuffle() {}

  public static Graph of(Graph graph, long seed) {
    if (graph instanceof CompleteGraph complete) {
      return complete.reordered(order(graph.vertexCount(), seed));
    }
    return of(graph.listed().topology(), seed).withCosts(graph.listed().costs());
  }

  public static CostSamples of(CostSamples samples, long seed) {
    return Samples.on(of(samples.topology(), seed), samples);
  }

  /** The samples with their vertices in the order of their file. */
  public static CostSamples undone(CostSamples samples) {
    Labels labels = samples.topology().labels();
    return Samples.on(
        reordered(samples.topology(), labels.inFileOrder().indicesIn(labels)), samples);
  }

  private static Topology of(Topology topology, long seed) {
    return reordered(topology, order(topology.vertexCount(), seed));
  }

  private static Topology reordered(Topology topology, int[] order) {
    int[] index = new int[order.length];
    IntStream.range(0, order.length).forEach(v -> index[order[v]] = v);
    return new Topology(
        topology.labels().reordered(order),
        IntStream.range(0, topology.edgeCount())
            .map(edge -> index[topology.source(edge)])
            .toArray(),
        IntStream.range(0, topology.edgeCount())
            .map(edge -> index[topology.target(edge)])
            .toArray(),
        topology.coordinates().map(points -> points.select(order)).orElse(null),
        topology.isDirected());
  }

  private static int[] order(int vertices, long seed) {
    int[] others = Seeds.permutation(vertices - 1, Seeds.stream(seed, -3));
    return IntStream.range(0, vertices).map(v -> v == 0 ? 0 : others[v - 1] + 1).toArray();
  }
}
