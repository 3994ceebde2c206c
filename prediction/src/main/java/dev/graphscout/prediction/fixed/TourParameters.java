package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Tours;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A tour.
 *
 * @param order what to follow from its first vertex, the start that it was trained for
 * @param cycle the unexpanded tour, for any other start
 * @param training the costs on which the cycle is expanded; without them it is only rotated
 */
public record TourParameters(int[] order, int[] cycle, @Nullable TrainingGraph training)
    implements Parameters {
  @Override
  public void check(Labels labels) {
    Parameters.requireOrder(order, labels.size());
    Parameters.requireOrder(cycle, labels.size());
    if (training != null) {
      training.check(labels);
    }
  }

  @Override
  public Function<KnownGraph, Predictor> prepare(Labels labels) {
    IntFunction<int[]> orders = orders(labels);
    return known ->
        new TourPredictor(known, labels, orders.apply(labels.indexOf(known.label(known.start()))));
  }

  /** The order to follow from each start. Runs mostly share a start, so the last one is kept. */
  public IntFunction<int[]> orders(Labels labels) {
    AtomicReference<int[]> last = new AtomicReference<>(order);
    return start -> {
      if (start < 0 || start == order[0]) {
        return order;
      }
      int[] expanded = Objects.requireNonNull(last.get());
      if (expanded[0] != start) {
        expanded =
            training == null
                ? Tours.rotated(cycle, start)
                : Tours.expanded(cycle, start, Metric.of(training.graph(labels))::path);
        last.set(expanded);
      }
      return expanded;
    };
  }

  @Override
  public Optional<TrainingGraph> trainingCosts() {
    return Optional.ofNullable(training);
  }
}
