package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A graph on the explored vertices that keeps their distances while it shrinks. A vertex that no
 * route will end at can be bypassed: shortcuts join its neighbours, and it leaves the graph.
 */
final class ContractedGraph {
  static final int END = -1;

  static final int MOST_BYPASSED = 6;

  private static final int EDGE = -1;

  private final IntColumn heads = new IntColumn(END);
  private final IntColumn degrees = new IntColumn(0);
  // Link k is the arcs 2k and 2k + 1, each in a doubly linked list at its tail.
  private int[] targets = new int[64];
  private int[] nexts = new int[64];
  private int[] previous = new int[64];
  private double[] costs = new double[32];
  private int[] pieces = new int[32];
  private int used;
  private int free = END;
  // For each shortcut: one end, the vertex bypassed, and the pieces before and after that.
  private final @Nullable IntArrayList shortcuts;
  private final int[] around = new int[MOST_BYPASSED];

  ContractedGraph(boolean withPaths) {
    shortcuts = withPaths ? new IntArrayList() : null;
  }

  int first(int vertex) {
    return heads.get(vertex);
  }

  int next(int arc) {
    return nexts[arc];
  }

  int target(int arc) {
    return targets[arc];
  }

  double cost(int arc) {
    return costs[arc >> 1];
  }

  int degree(int vertex) {
    return degrees.get(vertex);
  }

  /** The cost of a vertex's cheapest link, or infinity. */
  double cheapest(int vertex) {
    double least = Double.POSITIVE_INFINITY;
    for (int arc = first(vertex); arc != END; arc = nexts[arc]) {
      least = Math.min(least, cost(arc));
    }
    return least;
  }

  /** Links two vertices that have no link yet, and gives the arc from {@code u}. */
  int add(int u, int v, double cost) {
    int arc = free;
    if (arc == END) {
      arc = used;
      used += 2;
      if (used > targets.length) {
        targets = Arrays.copyOf(targets, 2 * used);
        nexts = Arrays.copyOf(nexts, 2 * used);
        previous = Arrays.copyOf(previous, 2 * used);
        costs = Arrays.copyOf(costs, used);
        pieces = Arrays.copyOf(pieces, used);
      }
    } else {
      free = nexts[arc];
    }
    attach(arc, u, v);
    attach(arc + 1, v, u);
    costs[arc >> 1] = cost;
    pieces[arc >> 1] = EDGE;
    return arc;
  }

  private void attach(int arc, int tail, int target) {
    int head = heads.get(tail);
    targets[arc] = target;
    nexts[arc] = head;
    previous[arc] = END;
    if (head != END) {
      previous[head] = arc;
    }
    heads.set(tail, arc);
    degrees.set(tail, degrees.get(tail) + 1);
  }

  /** Either arc of the link between two vertices, or {@link #END}. */
  int between(int u, int v) {
    int from = degree(u) <= degree(v) ? u : v;
    int arc = first(from);
    while (arc != END && targets[arc] != u + v - from) {
      arc = nexts[arc];
    }
    return arc;
  }

  /** Removes a vertex of few links, and adds its neighbours to {@code touched}. */
  void bypass(int vertex, IntArrayList touched) {
    int count = 0;
    for (int arc = first(vertex); arc != END; arc = nexts[arc]) {
      around[count++] = arc;
      int back = arc ^ 1;
      if (previous[back] == END) {
        heads.set(targets[arc], nexts[back]);
      } else {
        nexts[previous[back]] = nexts[back];
      }
      if (nexts[back] != END) {
        previous[nexts[back]] = previous[back];
      }
      degrees.set(targets[arc], degree(targets[arc]) - 1);
      touched.add(targets[arc]);
    }
    for (int i = 1; i < count; i++) {
      for (int j = 0; j < i; j++) {
        join(around[i], around[j], vertex);
      }
    }
    for (int i = 0; i < count; i++) {
      nexts[around[i] & ~1] = free;
      free = around[i] & ~1;
    }
    heads.set(vertex, END);
    degrees.set(vertex, 0);
  }

  private void join(int left, int right, int bypassed) {
    double cost = cost(left) + cost(right);
    int arc = between(targets[left], targets[right]);
    if (arc == END) {
      arc = add(targets[left], targets[right], cost);
    } else if (cost(arc) <= cost) {
      return;
    }
    costs[arc >> 1] = cost;
    if (shortcuts != null) {
      pieces[arc >> 1] = shortcuts.size();
      shortcuts.addElements(
          shortcuts.size(),
          new int[] {targets[left], bypassed, pieces[left >> 1], pieces[right >> 1]});
    }
  }

  /** Appends the vertices that a link stands for, without {@code from} and with {@code to}. */
  void unpack(int arc, int from, int to, IntArrayList path) {
    IntArrayList parts = Objects.requireNonNull(shortcuts, "paths were not asked for");
    IntArrayList stack = IntArrayList.of(to, pieces[arc >> 1]);
    for (int at = from; !stack.isEmpty(); ) {
      int piece = stack.popInt();
      if (piece == EDGE) {
        at = stack.popInt();
        path.add(at);
      } else {
        boolean forward = parts.getInt(piece) == at;
        stack.push(parts.getInt(piece + (forward ? 3 : 2)));
        stack.push(parts.getInt(piece + 1));
        stack.push(parts.getInt(piece + (forward ? 2 : 3)));
      }
    }
  }
}
