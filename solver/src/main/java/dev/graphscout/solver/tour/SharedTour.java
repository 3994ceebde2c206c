package dev.graphscout.solver.tour;

import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import java.util.Arrays;

/** A tour that takes over the moves which were found on copies of it, as far as they still fit. */
final class SharedTour {
  private final int[] order;
  private final int[] place;
  private final int[] buffer;
  private final boolean directed;

  /**
   * Some vertices with their two neighbours before and after a move, side by side.
   *
   * @param added what the move adds to the tour's length
   */
  record Move(int[] vertices, int[] before, int[] after, double added) {}

  SharedTour(int[] tour, boolean directed) {
    this.directed = directed;
    order = tour.clone();
    buffer = new int[tour.length];
    place = new int[tour.length];
    for (int i = 0; i < tour.length; i++) {
      place[tour[i]] = i;
    }
  }

  int[] order() {
    return order.clone();
  }

  /** Whether two pairs of neighbours are the same. */
  static boolean same(int a, int b, int c, int d, boolean directed) {
    return (a == c && b == d) || (!directed && a == d && b == c);
  }

  /** Makes a move, unless its vertices have other neighbours by now or it would split the tour. */
  boolean take(Move move) {
    Int2IntOpenHashMap slots = new Int2IntOpenHashMap(move.vertices.length);
    slots.defaultReturnValue(-1);
    for (int k = 0; k < move.vertices.length; k++) {
      int at = place[move.vertices[k]];
      if (!same(at(at - 1), at(at + 1), move.before[2 * k], move.before[2 * k + 1], directed)) {
        return false;
      }
      slots.put(move.vertices[k], 2 * k);
    }
    // The longest stretch without a change stays where it is, and the rest is written anew.
    int[] places = Arrays.stream(move.vertices).map(v -> place[v]).sorted().toArray();
    int from = places[0];
    int count = places[places.length - 1] - from + 1;
    for (int k = 1; k < places.length; k++) {
      if (order.length - (places[k] - places[k - 1] - 1) < count) {
        from = places[k];
        count = order.length - (places[k] - places[k - 1] - 1);
      }
    }
    if (count == order.length || !follow(move, slots, from, count)) {
      return false;
    }
    for (int i = 0; i < count; i++) {
      order[wrap(from + i)] = buffer[i];
      place[buffer[i]] = wrap(from + i);
    }
    return true;
  }

  /** Walks the moved tour into the buffer, and says whether it passes all of so many places. */
  private boolean follow(Move move, Int2IntOpenHashMap slots, int from, int count) {
    int last = at(from - 1);
    int end = at(from + count);
    int filled = 0;
    for (int v = at(from); v != end; ) {
      buffer[filled++] = v;
      int slot = slots.get(v);
      int one = slot < 0 ? at(place[v] - 1) : move.after[slot];
      int other = slot < 0 ? at(place[v] + 1) : move.after[slot + 1];
      int next = one == last ? other : one;
      last = v;
      v = next;
    }
    return filled == count;
  }

  private int at(int index) {
    return order[wrap(index)];
  }

  private int wrap(int index) {
    return index < 0 ? index + order.length : index >= order.length ? index - order.length : index;
  }
}
