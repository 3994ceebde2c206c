package dev.graphscout.graph.io.write;

import java.util.function.IntConsumer;

/**
 * Makes the vertices of a table first appear in the order of their indices. A loop is dropped on
 * reading, but holds the place of a vertex that would come too late.
 */
final class VertexOrder {
  private final IntConsumer loops;
  private int next;

  VertexOrder(IntConsumer loops) {
    this.loops = loops;
  }

  /** Writes the loops that must precede an edge. */
  void before(int source, int target) {
    boolean inTurn = source + 1 == target;
    fillUpTo(inTurn ? source : Math.max(source, target));
    next = Math.max(next, Math.max(source, target) + 1);
  }

  void fillUpTo(int count) {
    while (next < count) {
      loops.accept(next++);
    }
  }
}
