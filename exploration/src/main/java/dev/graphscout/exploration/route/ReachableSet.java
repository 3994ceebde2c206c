package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntOpenHashSet;
import it.unimi.dsi.fastutil.ints.IntSet;
import java.util.function.IntPredicate;

/**
 * The vertices that a root reaches while arcs come and go. Each has an arc from one that joined the
 * set earlier, so a lost arc puts only those in doubt that have no such arc left.
 */
final class ReachableSet {
  private static final int ABSENT = Integer.MAX_VALUE;

  private final IntListPool heads;
  private final IntListPool tails;
  private final IntPredicate isExplored;
  private final IntColumn ranks = new IntColumn(ABSENT);
  private final IntSet frontier = new IntOpenHashSet();
  private final int root;
  private int joined;

  /** With the two lists swapped, it is the set of vertices that reach the root. */
  ReachableSet(int root, IntListPool heads, IntListPool tails, IntPredicate isExplored) {
    this.root = root;
    this.heads = heads;
    this.tails = tails;
    this.isExplored = isExplored;
    spread(root);
  }

  boolean contains(int vertex) {
    return ranks.get(vertex) != ABSENT;
  }

  int frontierSize() {
    return frontier.size();
  }

  /** Whether it has taken in so many vertices that their ranks may soon overflow. */
  boolean isSpent() {
    return joined > ABSENT / 2;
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
    IntArrayList lost = new IntArrayList();
    for (IntArrayList doubted = IntArrayList.of(head); !doubted.isEmpty(); ) {
      int vertex = doubted.popInt();
      if (vertex != root && contains(vertex) && !hasEarlierTail(vertex)) {
        ranks.set(vertex, ABSENT);
        frontier.remove(vertex);
        lost.add(vertex);
        doubted.addElements(doubted.size(), heads.values(vertex));
      }
    }
    for (int k = 0; k < lost.size(); k++) {
      if (!contains(lost.getInt(k)) && hasEarlierTail(lost.getInt(k))) {
        spread(lost.getInt(k));
      }
    }
  }

  private boolean hasEarlierTail(int vertex) {
    for (int arc = tails.first(vertex); arc != IntListPool.END; arc = tails.next(arc)) {
      if (ranks.get(tails.value(arc)) < ranks.get(vertex)) {
        return true;
      }
    }
    return false;
  }

  private void spread(int from) {
    ranks.set(from, joined++);
    IntArrayList found = IntArrayList.of(from);
    for (int k = 0; k < found.size(); k++) {
      int vertex = found.getInt(k);
      if (!isExplored.test(vertex)) {
        frontier.add(vertex);
      }
      for (int arc = heads.first(vertex); arc != IntListPool.END; arc = heads.next(arc)) {
        if (!contains(heads.value(arc))) {
          ranks.set(heads.value(arc), joined++);
          found.add(heads.value(arc));
        }
      }
    }
  }
}
