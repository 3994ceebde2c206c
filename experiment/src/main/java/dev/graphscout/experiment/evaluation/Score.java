package dev.graphscout.experiment.evaluation;

import org.jspecify.annotations.Nullable;

/** How one method did in an {@link Evaluation}. */
public sealed interface Score permits EvaluationRow {
  /**
   * Gives the mean cost of its walks.
   *
   * @return a cost in the unit of the edges
   */
  double cost();

  /**
   * Compares it with nearest neighbour, instance by instance.
   *
   * @return the mean of its cost ÷ NN's cost, so that 0.8 is a saving of 20%
   */
  double againstNn();

  /**
   * Gives the lower end of the 95% interval of {@link #againstNn}.
   *
   * @return a ratio, or null if there is only one independent instance
   */
  @Nullable Double low();

  /**
   * Gives the upper end of that interval.
   *
   * @return a ratio, or null if there is only one independent instance
   */
  @Nullable Double high();

  /**
   * Gives the prediction's error η: what following it alone costs above following a tour that was
   * solved in hindsight.
   *
   * @return a mean in the unit of the edges, or null for a method without a prediction
   */
  @Nullable Double eta();

  /**
   * Gives the error of predicted costs.
   *
   * @return the mean absolute error of an edge, or null for any other method
   */
  @Nullable Double costError();
}
