package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Graph;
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

  /** The map or the training costs that it was planned on, if it keeps them. */
  default Optional<Graph> expectedGraph() {
    return Optional.empty();
  }

  /** The costs of that graph: by two labels, and infinite for no edge. */
  default Optional<ToDoubleBiFunction<String, String>> expectedCosts() {
    return expectedGraph()
        .map(
            graph ->
                (from, to) -> {
                  int u = graph.labels().indexOf(from);
                  int v = graph.labels().indexOf(to);
                  return u < 0 || v < 0 ? Double.POSITIVE_INFINITY : graph.costBetween(u, v);
                });
  }
}
