package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/** DFS: the cheapest boundary edge of the latest vertex that has one. */
final class DepthFirst implements Strategy.Run {
  private final KnownGraph known;
  private final IntArrayList stack = new IntArrayList();

  DepthFirst(KnownGraph known) {
    this.known = known;
  }

  @Override
  public int next() {
    stack.push(known.position());
    int next;
    while ((next = known.cheapestBoundary(stack.topInt())) == KnownGraph.NONE) {
      stack.popInt();
    }
    return next;
  }
}
