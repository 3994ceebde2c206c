package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/**
 * hDFS, with its recursion on an explicit stack.
 *
 * <p>When visit(u, w) begins, no vertex older than u has a boundary edge below level w. So comp(u,
 * w) is just the vertices explored since u, and the lowest level that leaves it is the lowest of
 * the whole boundary. One heap therefore answers the while loop, and each component is put in order
 * once.
 */
final class HierarchicalDepthFirst implements Strategy.Run {
  private static final int ZERO_LEVEL = -2000;
  private static final int TOP_LEVEL = 2000;

  private final KnownGraph known;
  private final Deque<Visit> visits = new ArrayDeque<>();
  private final IntColumn times = new IntColumn(-1);
  // Explored vertices by the level of their cheapest boundary edge, and then latest first.
  private final MinHeap open = new MinHeap();
  private final PrimOrder prim;

  /** One call of visit(u, w). */
  private static final class Visit {
    final int u;
    final int w;
    // The vertices of comp(u, w) that have a boundary edge of level w, once the while loop is over.
    int @Nullable [] holders;
    int holder;
    int edge;

    Visit(int u, int w) {
      this.u = u;
      this.w = w;
    }
  }

  HierarchicalDepthFirst(KnownGraph known) {
    this.known = known;
    prim = new PrimOrder(known);
    visits.push(new Visit(known.start(), TOP_LEVEL));
  }

  /** ⌈log2(cost / 1.5)⌉, without the logarithm's rounding errors. */
  static int level(double cost) {
    int exponent = Math.getExponent(cost);
    return cost == 0 ? ZERO_LEVEL : Math.scalb(cost, -exponent) <= 1.5 ? exponent : exponent + 1;
  }

  @Override
  public int next() {
    times.set(known.position(), known.exploredCount() - 1);
    enqueue(known.position());
    while (true) {
      Visit visit = visits.getFirst();
      if (visit.holders == null) {
        int lowest = lowestLevel();
        if (lowest < visit.w) {
          visits.push(new Visit(visit.u, lowest));
          continue;
        }
        visit.holders = holders(visit);
      }
      int y = advance(visit, visit.holders);
      if (y != KnownGraph.NONE) {
        visits.push(new Visit(y, visit.w));
        return y;
      }
      visits.pop();
    }
  }

  /** The for loop's next vertex. */
  private int advance(Visit visit, int[] holders) {
    for (; visit.holder < holders.length; visit.holder++) {
      int x = holders[visit.holder];
      for (; visit.edge < known.degree(x); visit.edge++) {
        int y = known.neighbor(x, visit.edge);
        if (known.isFrontier(y) && level(known.cost(x, visit.edge)) == visit.w) {
          return y;
        }
      }
      visit.edge = 0;
      enqueue(x);
    }
    return KnownGraph.NONE;
  }

  private int[] holders(Visit visit) {
    int since = times.get(visit.u);
    IntArrayList holders = new IntArrayList();
    while (lowestLevel() == visit.w && times.get(open.top()) >= since) {
      holders.add(open.pop());
    }
    return prim.sorted(holders.toIntArray(), visit.u, v -> times.get(v) >= since);
  }

  private int levelAt(int vertex) {
    int y = known.cheapestBoundary(vertex);
    return y == KnownGraph.NONE ? TOP_LEVEL : level(known.costBetween(vertex, y));
  }

  private double key(int vertex, int level) {
    return level * 0x1p32 - times.get(vertex);
  }

  private void enqueue(int vertex) {
    int level = levelAt(vertex);
    if (level < TOP_LEVEL) {
      open.push(key(vertex, level), vertex);
    }
  }

  /** Levels only rise, so a stale entry is put back when it comes to the top. */
  private int lowestLevel() {
    while (!open.isEmpty()) {
      int level = levelAt(open.top());
      if (key(open.top(), level) == open.topKey()) {
        return level;
      }
      enqueue(open.pop());
    }
    return TOP_LEVEL;
  }
}
