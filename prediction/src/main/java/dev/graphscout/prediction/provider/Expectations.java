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

  /** Whether it was made for directed graphs, or for undirected ones. */
  default boolean suits(boolean directed) {
    return expectedGraph().map(graph -> graph.isDirected() == directed).orElse(true);
  }

  /** What a user must know if a prediction runs on the other kind of graph. */
  static Optional<String> otherKind(String name, PredictionProvider provider, boolean directed) {
    return provider instanceof Expectations given && !given.suits(directed)
        ? Optional.of(
            name
                + " was made "
                + (directed
                    ? "without directions, and this graph has them"
                    : "for directed graphs, and this one is undirected")
                + ", so it may do badly and earns no high trust; make it again "
                + (directed ? "with" : "without")
                + " --directed"
                + (directed ? "." : ", or add that option here."))
        : Optional.empty();
  }

  /** The map or the training costs that it was planned on, if it keeps them. */
  default Optional<Graph> expectedGraph() {
    return Optional.empty();
  }
}
