package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A forecast. The trees give a factor on a first estimate of each hidden cost.
 *
 * @param history absent in a model for unseen complete graphs
 */
public record ForecastParameters(BoostedTrees trees, @Nullable History history)
    implements Parameters {
  @Override
  public void check(Labels labels) {
    trees.check(history == null ? Landmarks.FEATURES : ObservedCosts.FEATURES);
    if (history != null) {
      history.check(labels);
    }
  }

  @Override
  public Function<KnownGraph, Predictor> prepare(Labels labels) {
    if (history == null) {
      return known -> new LandmarkForecast(known, trees);
    }
    HistoryIndex historyIndex = new HistoryIndex(labels, history, trees);
    return known -> new HistoryForecast(known, historyIndex);
  }

  @Override
  public Optional<String> misfit(Labels labels, Graph graph) {
    return history == null && !graph.isComplete()
        ? Optional.of("it is for complete graphs")
        : Optional.empty();
  }

  @Override
  public ForecastParameters withoutLearning() {
    return new ForecastParameters(BoostedTrees.none(), history);
  }
}
