package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.search.Dijkstra;
import java.util.HashSet;
import java.util.Set;
import org.jgrapht.graph.DefaultWeightedEdge;
import org.jgrapht.graph.SimpleWeightedGraph;
import org.jgrapht.traverse.ClosestFirstIterator;
import org.jspecify.annotations.Nullable;

/** NN and FP as one would first write them: a Dijkstra search from the position at each step. */
final class Baselines {
  private Baselines() {}

  /** On JGraphT. It follows an expanded tour, or goes to the nearest vertex if there is none. */
  static double onJgrapht(Graph graph, int @Nullable [] tour) {
    SimpleWeightedGraph<Integer, DefaultWeightedEdge> known =
        new SimpleWeightedGraph<>(DefaultWeightedEdge.class);
    Set<Integer> explored = new HashSet<>();
    known.addVertex(0);
    double cost = 0;
    for (int step = 1, at = 0; step <= graph.vertexCount(); step++) {
      explored.add(at);
      for (int i = 0; i < graph.degree(at); i++) {
        known.addVertex(graph.neighbor(at, i));
        if (!explored.contains(graph.neighbor(at, i))) {
          known.setEdgeWeight(known.addEdge(at, graph.neighbor(at, i)), graph.cost(at, i));
        }
      }
      int target = step == graph.vertexCount() ? 0 : tour == null ? -1 : tour[step];
      ClosestFirstIterator<Integer, DefaultWeightedEdge> search =
          new ClosestFirstIterator<>(known, at) {
            @Override
            protected Set<DefaultWeightedEdge> selectOutgoingEdges(Integer vertex) {
              return explored.contains(vertex) ? known.edgesOf(vertex) : Set.of();
            }
          };
      do {
        at = search.next();
      } while (target < 0 ? explored.contains(at) : at != target);
      cost += search.getShortestPathLength(at);
    }
    return cost;
  }

  /** FP on arrays, searching in one direction. */
  static double onArrays(Graph graph, int[] tour) {
    boolean[] explored = new boolean[tour.length];
    Dijkstra dijkstra = new Dijkstra();
    double cost = 0;
    for (int step = 0; step < tour.length; step++) {
      int target = tour[(step + 1) % tour.length];
      explored[tour[step]] = true;
      dijkstra.start(tour[step]);
      for (int v = dijkstra.poll(); v != target; v = dijkstra.poll()) {
        if (explored[v]) {
          dijkstra.relax(graph, v, Double.POSITIVE_INFINITY);
        }
      }
      cost += dijkstra.distance(target);
    }
    return cost;
  }
}
