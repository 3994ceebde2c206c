package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import java.util.Optional;

/**
 * What a prediction expects of the graph. A scheme may use this, since none of it comes from the
 * run's own graph.
 */
@Internal
public interface Expectations {
  /** The vertices that it was made for; none if it is for any graph. */
  Labels expectedLabels();

  /** The map or the training costs that it was planned on, if it keeps them. */
  default Optional<Graph> expectedGraph() {
    return Optional.empty();
  }
}
