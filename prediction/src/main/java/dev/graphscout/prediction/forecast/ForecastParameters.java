package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A forecast.
 *
 * @param trees a factor on a first estimate of each hidden cost
 * @param history absent in a model for unseen complete graphs
 * @param closureTrees each hidden edge's chance of being closed today; without them, its history's
 * @param hiddenWeight what a hidden cost counts for beside a revealed one, if not for as much
 */
public record ForecastParameters(
    BoostedTrees trees,
    @Nullable History history,
    @Nullable BoostedTrees closureTrees,
    @Nullable Double hiddenWeight)
    implements Parameters {
  /**
   * Where roads may be closed or new, what is hidden counts for less: the plan will change anyway.
   * Among one-way streets it changes more, and a plan should put off less.
   */
  public static double weightIfChanging(boolean directed) {
    return directed ? 0.4 : 0.8;
  }

  /** A forecast that plans on a history as it is. */
  public static ForecastParameters of(History history, double hiddenWeight) {
    return new ForecastParameters(BoostedTrees.none(), history, null, hiddenWeight);
  }

  public double weight() {
    return Objects.requireNonNullElse(hiddenWeight, 1.0);
  }

  @Override
  public void check(Labels labels) {
    trees.check(history == null ? Landmarks.FEATURES : ObservedCosts.FEATURES);
    if (history != null) {
      history.check(labels);
    }
    if (closureTrees != null) {
      closureTrees.check(ObservedClosures.FEATURES);
    }
    InputException.require(
        hiddenWeight == null || (hiddenWeight >= 0 && hiddenWeight <= 1),
        "its weight of hidden costs must lie between 0 and 1");
  }

  @Override
  public Function<KnownGraph, Predictor> prepare(Labels labels) {
    if (history == null) {
      return known -> new LandmarkForecast(known, trees);
    }
    HistoryIndex index = new HistoryIndex(labels, this);
    return known -> new Replanner(known, index);
  }

  @Override
  public Optional<String> misfit(Labels labels, Graph graph) {
    return history == null && !graph.isComplete()
        ? Optional.of("it is for complete graphs")
        : Optional.empty();
  }

  @Override
  public ForecastParameters withoutLearning() {
    return new ForecastParameters(BoostedTrees.none(), history, null, hiddenWeight);
  }

  @Override
  public Optional<TrainingGraph> trainingCosts() {
    return Optional.ofNullable(history).map(History::means);
  }
}
