package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;

/** Measures how much of a run has led through one-way streets. */
@Internal
public final class OneWayShare {
  private final KnownGraph known;
  private int seen = 1;
  private int oneWay;

  public OneWayShare(KnownGraph known) {
    this.known = known;
  }

  /** The share of the explored vertices that the one before has an arc to, but none from. */
  public double get() {
    for (; known.isDirected() && seen < known.exploredCount(); seen++) {
      int from = known.explored(seen - 1);
      int to = known.explored(seen);
      oneWay += known.edgeTo(from, to) >= 0 && known.edgeTo(to, from) < 0 ? 1 : 0;
    }
    return (double) oneWay / seen;
  }
}
