package dev.graphscout.prediction.parameters;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Arrays;
import java.util.Optional;
import java.util.function.Function;

/** What one kind of model has learned. Vertices are indices of the model's labels. */
public interface Parameters {
  /** Refuses values that a damaged or edited file could hold. */
  void check(Labels labels);

  /** Does the work that all runs share, and gives a thread-safe way to start one. */
  Function<KnownGraph, Predictor> prepare(Labels labels);

  /** Why this cannot run on a graph that has the right labels, if there is a reason. */
  default Optional<String> misfit(Labels labels, Graph graph) {
    return Optional.empty();
  }

  /** The typical costs that it was trained on, if it keeps them. */
  default Optional<TrainingGraph> trainingCosts() {
    return Optional.empty();
  }

  /** Whether the predictor looks at coordinates, which goes beyond the paper's model. */
  default boolean usesCoordinates() {
    return false;
  }

  /** The same predictor with its network or boosted trees switched off. */
  default Parameters withoutLearning() {
    return this;
  }

  /** Refuses an array that is not an order of all {@code count} vertices. */
  static void requireOrder(int[] order, int count) {
    InputException.require(
        order.length == count
            && Arrays.stream(order).filter(v -> v >= 0 && v < count).distinct().count() == count,
        "a tour must hold each vertex once");
  }
}
