package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import java.util.Optional;

/**
 * What a prediction expects of the graph. A scheme may use this, since none of it comes from the
 * run's own graph.
 */
@Internal
public interface Expectations {
  /** How many vertices it was made for, or 0 if it is for any graph. */
  int expectedVertices();

  /** The edges with the costs that it was trained on, if it keeps them. */
  default Optional<Graph> expectedCosts() {
    return Optional.empty();
  }
}
