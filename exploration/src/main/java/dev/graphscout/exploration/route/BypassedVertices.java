package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The ways out of the vertices that a directed {@link ContractedGraph} has bypassed, because an arc
 * into one may still be revealed. A vertex's neighbours were all linked when it left, so it never
 * has more exits than one vertex may have links to be bypassed.
 */
final class BypassedVertices {
  private static final int ABSENT = -1;

  private final Shortcuts shortcuts;
  // Where each vertex's exits begin and end in the three lists.
  private final IntColumn begins = new IntColumn(ABSENT);
  private final IntColumn ends = new IntColumn(ABSENT);
  private final IntArrayList targets = new IntArrayList();
  private final DoubleArrayList costs = new DoubleArrayList();
  private final IntArrayList pieces = new IntArrayList();
  private final IntArrayList stack = new IntArrayList();

  /** Receives a way to a vertex. */
  interface ExitVisitor {
    void visit(int target, double cost, int piece);
  }

  BypassedVertices(Shortcuts shortcuts) {
    this.shortcuts = shortcuts;
  }

  boolean contains(int vertex) {
    return begins.get(vertex) != ABSENT;
  }

  /** Gives a vertex a new, empty list of exits. */
  void add(int vertex) {
    begins.set(vertex, targets.size());
    ends.set(vertex, targets.size());
  }

  /** Gives the vertex that was added last an exit, unless it has one to there that is as cheap. */
  void addExit(int vertex, int target, double cost, int piece) {
    int exit = begins.get(vertex);
    while (exit < targets.size() && targets.getInt(exit) != target) {
      exit++;
    }
    if (exit == targets.size()) {
      targets.add(target);
      costs.add(cost);
      pieces.add(piece);
      ends.set(vertex, targets.size());
    } else if (cost < costs.getDouble(exit)) {
      costs.set(exit, cost);
      pieces.set(exit, piece);
    }
  }

  /** Visits the cheapest ways from a bypassed vertex to those that are still in the graph. */
  void exits(int vertex, ExitVisitor visitor) {
    // Mending every list on the way keeps later chains short, as path compression does.
    for (stack.push(vertex); !stack.isEmpty(); ) {
      int v = stack.topInt();
      int waiting = stack.size();
      for (int exit = begins.get(v); exit < ends.get(v); exit++) {
        if (isStale(targets.getInt(exit))) {
          stack.push(targets.getInt(exit));
        }
      }
      if (stack.size() == waiting && isStale(stack.popInt())) {
        mend(v);
      }
    }
    visit(vertex, visitor);
  }

  private void visit(int vertex, ExitVisitor visitor) {
    for (int exit = begins.get(vertex); exit < ends.get(vertex); exit++) {
      visitor.visit(targets.getInt(exit), costs.getDouble(exit), pieces.getInt(exit));
    }
  }

  /** Whether a vertex has an exit to one that has been bypassed since. */
  private boolean isStale(int vertex) {
    for (int exit = begins.get(vertex); exit < ends.get(vertex); exit++) {
      if (contains(targets.getInt(exit))) {
        return true;
      }
    }
    return false;
  }

  private void mend(int vertex) {
    int begin = begins.get(vertex);
    int end = ends.get(vertex);
    add(vertex);
    for (int exit = begin; exit < end; exit++) {
      int via = targets.getInt(exit);
      double before = costs.getDouble(exit);
      int first = pieces.getInt(exit);
      if (contains(via)) {
        visit(
            via,
            (target, cost, piece) ->
                addExit(vertex, target, before + cost, shortcuts.join(first, via, piece)));
      } else {
        addExit(vertex, via, before, first);
      }
    }
  }
}
