package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.IntStream;

/** DFS: the cheapest boundary edge of the latest vertex that has one. */
final class DepthFirst implements Strategy.Run, Adaptive {
  private final KnownGraph known;
  private final IntArrayList stack = new IntArrayList();

  DepthFirst(KnownGraph known) {
    this.known = known;
  }

  @Override
  public int next() {
    stack.push(known.position());
    while (true) {
      int next = known.cheapestBoundary(stack.topInt());
      if (known.isFrontier(next)) {
        return next;
      }
      stack.popInt();
      // Only changes leave something behind: vertices that were cut off when they were passed.
      if (stack.isEmpty()) {
        IntStream.range(0, known.exploredCount()).map(known::explored).forEach(stack::push);
      }
    }
  }

  @Override
  public void adapt(Disturbance disturbance) {}
}
