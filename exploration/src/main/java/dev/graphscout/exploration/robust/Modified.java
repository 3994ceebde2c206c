package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Disturbance;

/** The paper's Algorithm 3: A and NN take turns that grow with what NN has spent in all. */
final class Modified extends AbstractScheme {
  private final double lambda;
  private boolean nnPhase;
  private double spentByNn;
  private double spentByA;
  private double b;
  private int u;
  private double p;

  Modified(KnownGraph known, Strategy algorithm, double lambda) {
    super(known, algorithm);
    this.lambda = lambda;
  }

  @Override
  int choose() {
    if (nnPhase && known.isExplored(u)) {
      if (b < lambda * spentByA) {
        aim();
      } else {
        endRound();
      }
    }
    if (!nnPhase) {
      aim();
      if (spentByA + p <= spentByNn / lambda) {
        spentByA += p;
        return go();
      }
      nnPhase = true;
    }
    if (b < lambda * (spentByA + p)) {
      b += nnCost();
      return nn();
    }
    endRound();
    return go();
  }

  private void aim() {
    u = target();
    p = known.distance(u);
  }

  private void endRound() {
    spentByNn += b;
    spentByA = 0;
    b = 0;
    nnPhase = false;
  }

  @Override
  void changed(Disturbance disturbance) {
    if (nnPhase) {
      endRound();
    }
  }
}
