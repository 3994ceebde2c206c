package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Looks for another way between the ends of a closed edge. It searches from both in turn, so it
 * takes only as long as the detour is, or as the smaller side is large.
 */
final class Detours {
  private final IntPredicate passable;
  // Each search marks its two sides with two new numbers.
  private final IntColumn marks = new IntColumn(0);
  private int mark;

  Detours(IntPredicate passable) {
    this.passable = passable;
  }

  /** All the vertices on one of the two sides if there is no way, and otherwise none. */
  int[] cutOff(int from, int to, IntListPool edges) {
    IntArrayList[] sides = {IntArrayList.of(from), IntArrayList.of(to)};
    mark += 2;
    marks.set(from, mark);
    marks.set(to, mark + 1);
    for (int turn = 0; ; turn++) {
      int side = turn % 2;
      if (turn / 2 == sides[side].size()) {
        return sides[side].toIntArray();
      }
      int first = edges.first(sides[side].getInt(turn / 2));
      for (int entry = first; entry != IntListPool.END; entry = edges.next(entry)) {
        int other = edges.value(entry);
        if (marks.get(other) == mark + 1 - side) {
          return new int[0];
        }
        if (marks.get(other) < mark && passable.test(other)) {
          marks.set(other, mark + side);
          sides[side].add(other);
        }
      }
    }
  }
}
