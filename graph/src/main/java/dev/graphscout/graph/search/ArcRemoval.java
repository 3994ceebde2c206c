package dev.graphscout.graph.search;

import dev.graphscout.graph.core.Topology;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;

/** Removes arcs one by one, but none that a vertex needs to reach another. */
public final class ArcRemoval {
  private final Topology[] sides;
  private final BitSet removed;
  // By side: the number of the last search that has found each vertex.
  private final int[][] found;
  private int search;

  /** Begins without the arcs of a set, to which it adds those that it removes. */
  public ArcRemoval(Topology topology, BitSet removed) {
    sides = new Topology[] {topology, topology.reversed()};
    this.removed = removed;
    found = new int[2][topology.vertexCount()];
  }

  /** Removes an arc if another way leads from its tail to its head, and says whether one does. */
  public boolean tryRemove(int arc) {
    removed.set(arc);
    removed.set(arc, isJoined(sides[0].source(arc), sides[0].target(arc)));
    return removed.get(arc);
  }

  /** Searches from both ends in turn, so that a failure costs only the smaller side. */
  private boolean isJoined(int from, int to) {
    search++;
    IntArrayList[] queues = {IntArrayList.of(from), IntArrayList.of(to)};
    found[0][from] = search;
    found[1][to] = search;
    for (int turn = 0; turn / 2 < queues[turn % 2].size(); turn++) {
      int side = turn % 2;
      int v = queues[side].getInt(turn / 2);
      for (int i = 0; i < sides[side].degree(v); i++) {
        int next = sides[side].neighbor(v, i);
        if (!removed.get(sides[side].edge(v, i)) && found[side][next] != search) {
          if (found[1 - side][next] == search) {
            return true;
          }
          found[side][next] = search;
          queues[side].add(next);
        }
      }
    }
    return false;
  }
}
