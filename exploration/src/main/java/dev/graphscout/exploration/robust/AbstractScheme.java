package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;

/** What every scheme has: an algorithm A with its own view of the graph, in turns with NN. */
abstract class AbstractScheme implements Strategy.Run {
  final KnownGraph known;
  final RevealedGraph view;
  final Strategy.Run algorithm;
  private int target = KnownGraph.NONE;
  private Mover mover = Mover.ALGORITHM;

  AbstractScheme(KnownGraph known, Strategy algorithm) {
    this.known = known;
    view = RevealedGraph.within(known);
    this.algorithm = algorithm.open(view.readOnly());
  }

  /** A's next target that is really unexplored. Those that NN has reached are revealed for free. */
  final int target() {
    while (!known.isFrontier(target)) {
      if (target != KnownGraph.NONE) {
        view.explore(target);
      }
      target = algorithm.next();
      if (!view.isFrontier(target)) {
        throw new IllegalStateException(
            "the strategy chose vertex " + target + ", which is not on its frontier");
      }
    }
    return target;
  }

  /** Chooses A's target. */
  final int go() {
    int next = target();
    mover = algorithm.mover();
    return next;
  }

  /** Chooses NN's step. */
  final int nn() {
    mover = Mover.NN;
    return known.nearest();
  }

  /** Chooses a vertex on A's behalf that is not its target. */
  final int aside(int vertex) {
    mover = Mover.ALGORITHM;
    return vertex;
  }

  final double nnCost() {
    return known.distance(known.nearest());
  }

  @Override
  public final Mover mover() {
    return mover;
  }

  @Override
  public final void close() {
    algorithm.close();
  }
}
