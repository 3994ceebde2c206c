package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;

/** A predictor that follows a fixed order, which can therefore be taken up again at any vertex. */
@Internal
public interface Ranking {
  /** A label's place in the order, or -1. */
  int rank(String label);
}
