package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Subgraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.doubles.DoubleArrays;
import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;

/** Cuts and thins a strongly connected graph, so that it stays strongly connected. */
public final class DirectedParts {
  private DirectedParts() {}

  /**
   * The vertices with the shortest round trips from a centre. Each trip is taken whole, so the last
   * may take the part beyond its size.
   */
  public static SparseGraph around(SparseGraph whole, int centre, int size) {
    Dijkstra out = search(whole, centre);
    Dijkstra back = search(whole.reversed(), centre);
    int[] order = IntStream.range(0, whole.vertexCount()).toArray();
    double[] trips =
        Arrays.stream(order).mapToDouble(v -> out.distance(v) + back.distance(v)).toArray();
    DoubleArrays.quickSortIndirect(order, trips);
    BitSet inside = new BitSet();
    for (int k = 0; k < order.length && inside.cardinality() < size; k++) {
      inside.set(centre);
      Arrays.stream(out.pathTo(order[k])).forEach(inside::set);
      Arrays.stream(back.pathTo(order[k])).forEach(inside::set);
    }
    Subgraph part = Subgraph.of(whole.topology(), inside::get, arc -> true);
    return part.topology().withCosts(part.select(whole.costs()));
  }

  private static Dijkstra search(Graph graph, int source) {
    Dijkstra dijkstra = new Dijkstra();
    dijkstra.start(source);
    dijkstra.finish(graph);
    return dijkstra;
  }

  /** Closes some arcs, apart from those that would then lead from one component to another. */
  public static SparseGraph without(SparseGraph whole, BitSet closed) {
    Topology arcs = whole.topology();
    Components components =
        new Components(Subgraph.of(arcs, v -> true, arc -> !closed.get(arc)).topology());
    Subgraph open =
        Subgraph.of(
            arcs,
            v -> true,
            arc -> !closed.get(arc) || !components.joins(arcs.source(arc), arcs.target(arc)));
    return open.topology().withCosts(open.select(whole.costs()));
  }
}
