package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * The cheapest circulation that passes every vertex of a strongly connected graph and takes some
 * required arcs. Successive shortest paths keep it so as the requirements change.
 *
 * <p>Vertex v is split into an entrance 2v and an exit 2v + 1, joined by a required arc. Those arcs
 * are numbered after the graph's. Arc a has the ends 2a and 2a + 1.
 */
final class Circulation {
  private final int[] ends;
  private final int[][] incident;
  private final double[] costs;
  private final int[] flow;
  private final boolean[] required;
  private final int[] excess;
  private final double[] potentials;
  private final double toll;

  // The nodes that may have an excess.
  private final IntArrayList sources = new IntArrayList();
  private final IntArrayList settled = new IntArrayList();
  private final Dijkstra dijkstra = new Dijkstra();

  /**
   * Begins with no arc required, which solves the assignment problem.
   *
   * @param order all vertices; in a random order, most of them find a short path
   * @param toll what a search adds for each arc; above 0 it stays nearby, and the flow is only
   *     nearly the cheapest
   */
  Circulation(SparseGraph graph, int[] order, double toll) {
    this.toll = toll;
    Topology topology = graph.topology();
    int arcs = topology.edgeCount();
    int nodes = 2 * order.length;
    ends = new int[2 * arcs + nodes];
    for (int arc = 0; arc < arcs; arc++) {
      ends[2 * arc] = 2 * topology.source(arc) + 1;
      ends[2 * arc + 1] = 2 * topology.target(arc);
    }
    for (int node = 0; node < nodes; node++) {
      ends[2 * arcs + node] = node;
    }
    incident = Chains.incidence(nodes, ends);
    costs = Arrays.copyOf(graph.costs(), arcs + order.length);
    flow = new int[costs.length];
    required = new boolean[costs.length];
    excess = new int[nodes];
    potentials = new double[nodes];
    Arrays.stream(order).forEach(v -> require(arcs + v));
    balance();
  }

  int flow(int arc) {
    return flow[arc];
  }

  /** A lower bound on what requiring an arc adds, and an upper one on what releasing it saves. */
  double reducedCost(int arc) {
    return Math.max(0, costs[arc] + potentials[ends[2 * arc]] - potentials[ends[2 * arc + 1]]);
  }

  /** Requires an arc, from the next {@link #balance} on. */
  void require(int arc) {
    required[arc] = true;
    if (flow[arc] == 0) {
      flow[arc] = 1;
      shift(ends[2 * arc], ends[2 * arc + 1]);
    }
  }

  /** No longer requires an arc, from the next {@link #balance} on. */
  void release(int arc) {
    if (required[arc] && flow[arc] == 1 && reducedCost(arc) > 0) {
      flow[arc] = 0;
      shift(ends[2 * arc + 1], ends[2 * arc]);
    }
    required[arc] = false;
  }

  private void shift(int from, int to) {
    excess[from]--;
    excess[to]++;
    sources.push(to);
  }

  /** Makes the flow a circulation again, and the cheapest. */
  void balance() {
    while (!sources.isEmpty()) {
      Parallel.stopIfInterrupted();
      int source = sources.popInt();
      if (excess[source] > 0) {
        augment(source);
      }
    }
  }

  private void augment(int source) {
    dijkstra.start(source);
    settled.clear();
    int at = dijkstra.poll();
    for (; excess[at] >= 0; at = dijkstra.poll()) {
      settled.add(at);
      relax(at);
    }
    for (int k = 0; k < settled.size(); k++) {
      int node = settled.getInt(k);
      potentials[node] += dijkstra.distance(node) - dijkstra.distance(at);
    }
    excess[source]--;
    excess[at]++;
    for (; at != source; at = ends[dijkstra.via(at)]) {
      flow[dijkstra.via(at) / 2] += dijkstra.via(at) % 2 == 0 ? 1 : -1;
    }
  }

  /** What requiring an unused arc would add, or infinity if that is not below the limit. */
  double price(int arc, double limit) {
    dijkstra.start(ends[2 * arc + 1]);
    while (reducedCost(arc) + dijkstra.radius() < limit) {
      int at = dijkstra.poll();
      if (at == ends[2 * arc]) {
        return reducedCost(arc) + dijkstra.distance(at);
      }
      relax(at);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Follows the residual graph. Flow that can be taken back has a reduced cost of 0. */
  private void relax(int node) {
    double here = dijkstra.distance(node) + toll;
    for (int end : incident[node]) {
      int arc = end / 2;
      if (end % 2 == 0) {
        dijkstra.offer(ends[end + 1], here + reducedCost(arc), end);
      } else if (flow[arc] > (required[arc] ? 1 : 0)) {
        dijkstra.offer(ends[end - 1], here, end);
      }
    }
  }
}
