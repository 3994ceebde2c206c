package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.collect.MinHeap;
import it.unimi.dsi.fastutil.ints.Int2DoubleOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;

/**
 * The vertices that a root reaches while arcs come and go. Each has an arc from one of lower rank,
 * which proves that it is reached. One that loses its last such arc searches backwards for another
 * way, so the time depends only on the detour, or on what is cut off.
 */
final class ReachableSet {
  private final IntListPool heads;
  private final IntListPool tails;
  private final IntPredicate isExplored;
  private final Int2DoubleOpenHashMap ranks = new Int2DoubleOpenHashMap();
  private final IntSet frontier = new IntOpenHashSet();
  private final int root;
  private long joined;

  /** With the two lists swapped, it is the set of vertices that reach the root. */
  ReachableSet(int root, IntListPool heads, IntListPool tails, IntPredicate isExplored) {
    this.root = root;
    this.heads = heads;
    this.tails = tails;
    this.isExplored = isExplored;
    spread(root);
  }

  boolean contains(int vertex) {
    return ranks.containsKey(vertex);
  }

  int frontierSize() {
    return frontier.size();
  }

  void explored(int vertex) {
    frontier.remove(vertex);
  }

  /** Takes in an arc that is on the lists by now. */
  void added(int tail, int head) {
    if (contains(tail) && !contains(head)) {
      spread(head);
    }
  }

  /** Takes in that an arc to a vertex is off the lists. */
  void removed(int head) {
    // The lowest rank comes first, so that all below it are surely reached.
    MinHeap doubted = new MinHeap();
    doubted.push(0, head);
    while (!doubted.isEmpty()) {
      int vertex = doubted.pop();
      if (vertex == root || !contains(vertex)) {
        continue;
      }
      for (int lost : cutOff(vertex)) {
        ranks.remove(lost);
        frontier.remove(lost);
        for (int next : heads.values(lost)) {
          doubted.push(ranks.get(next), next);
        }
      }
    }
  }

  /** A vertex and all that lead to it, or none if one of lower rank is among them. */
  private int[] cutOff(int vertex) {
    IntArrayList found = IntArrayList.of(vertex);
    // For each of them, where the next one on its way stands in the list.
    IntArrayList onward = IntArrayList.of(0);
    IntSet seen = new IntOpenHashSet(found);
    for (int k = 0; k < found.size(); k++) {
      for (int tail : tails.values(found.getInt(k))) {
        if (!contains(tail) || !seen.add(tail)) {
          continue;
        }
        if (ranks.get(tail) < ranks.get(vertex)) {
          IntArrayList detour = IntArrayList.of(tail);
          for (int i = k; i > 0; i = onward.getInt(i)) {
            detour.add(found.getInt(i));
          }
          rank(detour, ranks.get(vertex));
          return new int[0];
        }
        found.add(tail);
        onward.add(k);
      }
    }
    return found.toIntArray();
  }

  /** Lowers the ranks after a detour's first, so that they rise along it and stay below a limit. */
  private void rank(IntArrayList detour, double limit) {
    double first = ranks.get(detour.getInt(0));
    double step = (limit - first) / detour.size();
    if (detour.size() > 1 && step < 4 * Math.ulp(limit)) {
      // No numbers are left in between.
      ranks.clear();
      frontier.clear();
      spread(root);
      return;
    }
    for (int i = 1; i < detour.size(); i++) {
      ranks.put(detour.getInt(i), first + i * step);
    }
  }

  private void spread(int from) {
    ranks.put(from, (double) joined++);
    IntArrayList found = IntArrayList.of(from);
    for (int k = 0; k < found.size(); k++) {
      int vertex = found.getInt(k);
      if (!isExplored.test(vertex)) {
        frontier.add(vertex);
      }
      for (int arc = heads.first(vertex); arc != IntListPool.END; arc = heads.next(arc)) {
        if (!contains(heads.value(arc))) {
          ranks.put(heads.value(arc), (double) joined++);
          found.add(heads.value(arc));
        }
      }
    }
  }
}
