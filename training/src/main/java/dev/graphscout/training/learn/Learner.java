package dev.graphscout.training.learn;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;

/**
 * Trains a model on samples of one graph's costs. With {@link TreeLearner} and {@link TourLearner},
 * the same samples and settings always give the same model, on any number of cores.
 */
public interface Learner {
  /**
   * Validates on some of the samples, then fits on all of them, and records both in the card that
   * is saved with the model. The last fifth of the samples is set aside for that, but at least one
   * and at most 200, so give them in order of time. A single sample is fitted without validation.
   * Where samples are drawn from measured days, days are set aside instead.
   *
   * @param samples at least one sample of the costs of a connected graph
   * @return a model for graphs with the samples' labels
   * @throws InputException if the learner's start is not a vertex, or its method cannot take these
   *     samples
   */
  Model learn(CostSamples samples);
}
