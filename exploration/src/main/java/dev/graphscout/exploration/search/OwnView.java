package dev.graphscout.exploration.search;

import dev.graphscout.exploration.route.RevealedGraph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;

/**
 * A strategy in its own view of the graph, so that it names the sequence which it would name alone.
 * What the searcher has explored by other means is revealed to it for free.
 */
@Internal
public final class OwnView implements Strategy.Run, Adaptive {
  private final KnownGraph known;
  private final Strategy strategy;
  private RevealedGraph view;
  private Strategy.Run run;
  private int target = KnownGraph.NONE;

  public OwnView(KnownGraph known, Strategy strategy) {
    this.known = known;
    this.strategy = strategy;
    view = RevealedGraph.within(known);
    run = strategy.open(view.readOnly());
  }

  /** The strategy's own run. */
  public Strategy.Run run() {
    return run;
  }

  /** The target, or NN's step while that is out of reach. */
  @Override
  public int next() {
    return known.isFrontier(target()) ? target : known.nearest();
  }

  /**
   * The strategy's next target that is really unexplored. It may be asked for again and again. In a
   * directed graph it may be out of the searcher's reach, and it is {@link KnownGraph#NONE} if
   * closures have stranded the strategy.
   */
  public int target() {
    while (target == KnownGraph.NONE || known.isExplored(target)) {
      if (target != KnownGraph.NONE) {
        view.explore(target);
      }
      if (view.frontierSize() == 0) {
        target = KnownGraph.NONE;
        break;
      }
      target = run.next();
      if (!view.isFrontier(target)) {
        throw new IllegalStateException(
            "the strategy chose vertex " + target + ", which is not on its frontier");
      }
    }
    return target;
  }

  @Override
  public void adapt(Disturbance disturbance) {
    target = KnownGraph.NONE;
    if (run instanceof Adaptive adaptive) {
      view.catchUpWith(known, disturbance);
      adaptive.adapt(disturbance);
    } else {
      run.close();
      view = RevealedGraph.within(known);
      run = strategy.open(view.readOnly());
    }
  }

  @Override
  public Mover mover() {
    return known.isFrontier(target) ? run.mover() : Mover.FALLBACK;
  }

  @Override
  public void end(double cost) {
    run.end(cost);
  }

  @Override
  public void close() {
    run.close();
  }
}
