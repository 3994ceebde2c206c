package dev.graphscout.training.policy;

import dev.graphscout.prediction.policy.Observation;

/**
 * One decision of a training run, with the loss's derivative by each of the network's outputs for
 * it.
 */
interface Example {
  Observation observation();

  /**
   * The derivative of the loss.
   *
   * @param outputs each candidate's score, and then each further head's value for each candidate
   * @param imitating whether the network is still to copy its teacher
   */
  float[] gradient(float[] outputs, boolean imitating);
}
