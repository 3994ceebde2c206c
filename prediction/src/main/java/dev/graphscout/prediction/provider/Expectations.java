package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import java.util.Optional;
import java.util.function.ToDoubleBiFunction;

/**
 * What a prediction expects of the graph. A scheme may use this, since none of it comes from the
 * run's own graph.
 */
@Internal
public interface Expectations {
  /** The vertices that it was made for; none if it is for any graph. */
  Labels expectedLabels();

  /**
   * The costs that it was trained on, if it keeps them: by two labels, and infinite for no edge.
   */
  default Optional<ToDoubleBiFunction<String, String>> expectedCosts() {
    return Optional.empty();
  }
}
