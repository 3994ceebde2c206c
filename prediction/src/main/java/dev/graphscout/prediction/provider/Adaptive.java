package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;

/**
 * A predictor or a strategy's run that can go on after a {@link Disturbance}, when its view has
 * changed in ways that no step does. Any other is begun again on the graph as it now is, so it
 * never meets such a change.
 */
@Internal
public interface Adaptive {
  /** Called once the view shows the change, and before the next choice is asked for. */
  void adapt(Disturbance disturbance);
}
