package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import java.util.BitSet;
import java.util.stream.IntStream;

/**
 * A short hash of labelled costs, by which a sample is recognised in another file. The order of the
 * rows and of the vertices does not change it.
 */
@Internal
public final class ContentHash {
  // Small enough for any JSON reader to keep exactly.
  private static final long MASK = (1L << 52) - 1;
  private static final long HASHED_EDGES = 20_000_000;

  private ContentHash() {}

  /** The hash of a sample's measured costs. */
  public static long of(Topology topology, double[] costs, BitSet gaps) {
    long sum = 0;
    for (int edge = gaps.nextClearBit(0); edge < costs.length; edge = gaps.nextClearBit(edge + 1)) {
      sum +=
          term(
              topology.labels(),
              topology.source(edge),
              topology.target(edge),
              topology.isDirected(),
              costs[edge]);
    }
    return sum & MASK;
  }

  /** The hash of a sample's open edges, which is the same whatever other days had besides. */
  public static long ofOpenEdges(CostSamples samples, int k) {
    double[] costs = samples.costs(k);
    BitSet absent = (BitSet) samples.gaps(k).clone();
    IntStream.range(0, costs.length)
        .filter(edge -> costs[edge] == Closures.CLOSED)
        .forEach(absent::set);
    return of(samples.topology(), costs, absent);
  }

  /** The same hash for a graph; of a huge complete one, it covers the edges at its first vertex. */
  public static long of(Graph graph) {
    int rows = graph.isComplete() && graph.edgeCount() > HASHED_EDGES ? 1 : graph.vertexCount();
    long sum = 0;
    for (int u = 0; u < rows; u++) {
      for (int i = graph.degree(u) - 1;
          i >= 0 && (graph.isDirected() || graph.neighbor(u, i) > u);
          i--) {
        sum += term(graph.labels(), u, graph.neighbor(u, i), graph.isDirected(), graph.cost(u, i));
      }
    }
    return sum & MASK;
  }

  private static long term(Labels labels, int u, int v, boolean directed, double cost) {
    long ends =
        Seeds.derive(0, labels.get(u).hashCode())
            + Seeds.derive(directed ? 1 : 0, labels.get(v).hashCode());
    return Seeds.derive(ends, Double.doubleToLongBits(cost));
  }
}
