package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.OwnView;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;

/** What every scheme has: an algorithm A with its own view of the graph, in turns with NN. */
abstract class AbstractScheme implements Strategy.Run, Adaptive {
  final KnownGraph known;
  final OwnView algorithm;
  private Mover mover = Mover.ALGORITHM;

  AbstractScheme(KnownGraph known, Strategy algorithm) {
    this.known = known;
    this.algorithm = new OwnView(known, algorithm);
  }

  /** A's next target that is really unexplored. Those that NN has reached are revealed for free. */
  final int target() {
    return algorithm.target();
  }

  /** NN takes the step while A's target is out of reach, and no account is charged for it. */
  @Override
  public final int next() {
    return known.isFrontier(target()) ? choose() : nn();
  }

  /** The scheme's own rule, for a target within reach. */
  abstract int choose();

  /** Takes in a change of the world, after which the target may be another. */
  abstract void changed(Disturbance disturbance);

  @Override
  public final void adapt(Disturbance disturbance) {
    algorithm.adapt(disturbance);
    changed(disturbance);
  }

  /** Chooses A's target. */
  final int go() {
    return choose(target(), algorithm.mover());
  }

  /** Chooses NN's step. */
  final int nn() {
    return choose(known.nearest(), Mover.NN);
  }

  final int choose(int vertex, Mover by) {
    mover = by;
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
  public final void end(double cost) {
    algorithm.end(cost);
  }

  @Override
  public final void close() {
    algorithm.close();
  }
}
