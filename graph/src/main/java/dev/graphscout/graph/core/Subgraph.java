package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/**
 * Some vertices of a topology with the edges among them, in their old order.
 *
 * @param edges each kept edge's number in the whole
 */
@Internal
public record Subgraph(Topology topology, int[] edges) {
  /** Keeps the vertices and edges that pass the tests. */
  public static Subgraph of(Topology whole, IntPredicate keepVertex, IntPredicate keepEdge) {
    int[] vertices = IntStream.range(0, whole.vertexCount()).filter(keepVertex).toArray();
    int[] index = new int[whole.vertexCount()];
    Arrays.fill(index, -1);
    Labels labels = new Labels();
    for (int v : vertices) {
      index[v] = labels.intern(whole.labels().get(v));
    }
    int[] edges =
        IntStream.range(0, whole.edgeCount())
            .filter(e -> index[whole.source(e)] >= 0 && index[whole.target(e)] >= 0)
            .filter(keepEdge)
            .toArray();
    return new Subgraph(
        new Topology(
            labels,
            Arrays.stream(edges).map(e -> index[whole.source(e)]).toArray(),
            Arrays.stream(edges).map(e -> index[whole.target(e)]).toArray(),
            whole.coordinates().map(all -> all.select(vertices)).orElse(null),
            whole.isDirected()),
        edges);
  }

  /** The kept edges' entries of an array over the whole's edges. */
  public double[] select(double[] costs) {
    return Arrays.stream(edges).mapToDouble(e -> costs[e]).toArray();
  }

  /** The kept edges among a set of the whole's edges, by their new numbers. */
  public BitSet select(BitSet all) {
    BitSet kept = new BitSet();
    IntStream.range(0, edges.length).filter(edge -> all.get(edges[edge])).forEach(kept::set);
    return kept;
  }
}
