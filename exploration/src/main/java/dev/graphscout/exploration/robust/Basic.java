package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Disturbance;

/** The paper's Algorithm 1: before each of A's steps, NN spends λ times that step's distance. */
final class Basic extends AbstractScheme {
  private final double lambda;
  private int u = KnownGraph.NONE;
  private double p;
  private double b;

  Basic(KnownGraph known, Strategy algorithm, double lambda) {
    super(known, algorithm);
    this.lambda = lambda;
  }

  @Override
  int choose() {
    if (!known.isFrontier(u)) {
      u = target();
      p = known.distance(u);
      b = 0;
    }
    if (b < lambda * p) {
      b += nnCost();
      return nn();
    }
    return go();
  }

  @Override
  void changed(Disturbance disturbance) {
    u = KnownGraph.NONE;
  }
}
