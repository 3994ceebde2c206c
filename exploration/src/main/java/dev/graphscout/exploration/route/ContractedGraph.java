package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A graph on the explored vertices that keeps their distances while it shrinks. A vertex that no
 * route will end at can be bypassed: shortcuts join its neighbours, and it leaves the graph. Each
 * link has a cost for either direction, which is infinite where there is no way.
 */
final class ContractedGraph {
  static final int END = -1;

  static final int MOST_BYPASSED = 6;

  private final IntColumn heads = new IntColumn(END);
  private final IntColumn degrees = new IntColumn(0);
  // Link k is the arcs 2k and 2k + 1, each in a doubly linked list at its tail.
  private int[] targets = new int[64];
  private int[] nexts = new int[64];
  private int[] previous = new int[64];
  private double[] costs = new double[64];
  private int[] pieces = new int[64];
  private int used;
  private int free = END;
  private final Shortcuts shortcuts;
  private final @Nullable BypassedVertices bypassed;
  private final int[] around = new int[MOST_BYPASSED];

  ContractedGraph(boolean directed, boolean withPaths) {
    shortcuts = new Shortcuts(withPaths);
    bypassed = directed ? new BypassedVertices(shortcuts) : null;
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
    return costs[arc];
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

  /** Adds an undirected edge between two vertices that have no link yet. */
  void add(int u, int v, double cost) {
    int arc = newLink(u, v);
    costs[arc] = cost;
    costs[arc ^ 1] = cost;
  }

  /** Adds an arc of a directed graph. Its head may have been bypassed. */
  void addArc(int u, int v, double cost) {
    if (bypassed != null && bypassed.contains(v)) {
      bypassed.exits(
          v,
          (target, onward, piece) ->
              shorten(link(u, target), cost + onward, Shortcuts.EDGE, v, piece));
      return;
    }
    int arc = link(u, v);
    if (cost <= costs[arc]) {
      costs[arc] = cost;
      pieces[arc] = Shortcuts.EDGE;
    }
  }

  private int link(int u, int v) {
    int arc = between(u, v);
    return arc == END ? newLink(u, v) : arc;
  }

  /** Gives the arc from {@code u} of a link that leads neither way yet. */
  private int newLink(int u, int v) {
    int arc = free;
    if (arc == END) {
      arc = used;
      used += 2;
      if (used > targets.length) {
        targets = Arrays.copyOf(targets, 2 * used);
        nexts = Arrays.copyOf(nexts, 2 * used);
        previous = Arrays.copyOf(previous, 2 * used);
        costs = Arrays.copyOf(costs, 2 * used);
        pieces = Arrays.copyOf(pieces, 2 * used);
      }
    } else {
      free = nexts[arc];
    }
    attach(arc, u, v);
    attach(arc + 1, v, u);
    return arc;
  }

  private void attach(int arc, int tail, int target) {
    int head = heads.get(tail);
    targets[arc] = target;
    costs[arc] = Double.POSITIVE_INFINITY;
    pieces[arc] = Shortcuts.EDGE;
    nexts[arc] = head;
    previous[arc] = END;
    if (head != END) {
      previous[head] = arc;
    }
    heads.set(tail, arc);
    degrees.set(tail, degrees.get(tail) + 1);
  }

  /** The arc from one vertex to another, or {@link #END}. */
  int between(int u, int v) {
    int from = degree(u) <= degree(v) ? u : v;
    int arc = first(from);
    while (arc != END && targets[arc] != u + v - from) {
      arc = nexts[arc];
    }
    return arc == END || from == u ? arc : arc ^ 1;
  }

  /** Removes a vertex of few links, and adds its neighbours to {@code touched}. */
  void bypass(int vertex, IntArrayList touched) {
    if (bypassed != null) {
      keepExits(vertex, bypassed);
    }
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

  private void keepExits(int vertex, BypassedVertices kept) {
    kept.add(vertex);
    for (int arc = first(vertex); arc != END; arc = nexts[arc]) {
      if (costs[arc] < Double.POSITIVE_INFINITY) {
        kept.addExit(vertex, targets[arc], costs[arc], pieces[arc]);
      }
    }
  }

  /** Joins the far ends of two arcs that leave a vertex. */
  private void join(int left, int right, int vertex) {
    int arc = link(targets[left], targets[right]);
    shorten(arc, costs[left ^ 1] + costs[right], pieces[left ^ 1], vertex, pieces[right]);
    shorten(arc ^ 1, costs[right ^ 1] + costs[left], pieces[right ^ 1], vertex, pieces[left]);
  }

  private void shorten(int arc, double cost, int before, int via, int after) {
    if (cost < costs[arc]) {
      costs[arc] = cost;
      pieces[arc] = shortcuts.join(before, via, after);
    }
  }

  /** Appends the vertices that an arc stands for, without its tail. */
  void unpack(int arc, IntArrayList path) {
    shortcuts.unpack(pieces[arc], targets[arc], path);
  }
}
