package dev.graphscout.training.learn;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;

/** Trains a model. The same samples and settings always give the same model. */
public interface Learner {
  /**
   * Validates on held-out samples, then fits on all of them, and records both in the model's card.
   *
   * @throws InputException if the method cannot take these samples
   */
  Model learn(CostSamples samples);
}
