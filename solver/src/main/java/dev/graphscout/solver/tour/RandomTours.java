package dev.graphscout.solver.tour;

import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.solver.metric.NeighbourLists;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Nearest-neighbour tours from random starts, which now and then pass the nearest vertex over. */
final class RandomTours {
  private static final double PASS_OVER = 0.1;

  private RandomTours() {}

  static int[] draw(int vertices, NeighbourLists near, SplittableRandom random) {
    int[] order = new int[vertices];
    BitSet seen = new BitSet();
    Dijkstra dijkstra = new Dijkstra();
    order[0] = random.nextInt(vertices);
    for (int i = 1; i < vertices; i++) {
      seen.set(order[i - 1]);
      int next = -1;
      for (int other : near.of(order[i - 1]).vertices()) {
        if (!seen.get(other) && (next < 0 || random.nextDouble() < PASS_OVER)) {
          next = other;
        } else if (!seen.get(other)) {
          break;
        }
      }
      order[i] = next >= 0 ? next : beyondList(order[i - 1], near, seen, dijkstra);
    }
    return order;
  }

  /** The nearest unseen vertex by way of the lists, or else any. */
  private static int beyondList(int from, NeighbourLists near, BitSet seen, Dijkstra dijkstra) {
    dijkstra.start(from);
    for (int v; (v = dijkstra.poll()) >= 0; ) {
      if (!seen.get(v)) {
        return v;
      }
      NeighbourLists.Neighbours list = near.of(v);
      for (int i = 0; i < list.vertices().length; i++) {
        dijkstra.offer(list.vertices()[i], dijkstra.distance(v) + list.distances()[i], v);
      }
    }
    return seen.nextClearBit(0);
  }
}
