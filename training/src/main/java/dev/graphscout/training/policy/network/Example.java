package dev.graphscout.training.policy.network;

import dev.graphscout.prediction.policy.observation.Observation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One decision of a training run, with the loss's derivative by each of the network's outputs for
 * it.
 */
public interface Example {
  Observation observation();

  /**
   * The derivative of the loss.
   *
   * @param outputs each candidate's score, and then each further head's value for each candidate
   * @param imitating whether the network is still to copy its teacher
   */
  float[] gradient(float[] outputs, boolean imitating);

  /** The chance of each candidate. */
  static double[] softmax(float[] scores) {
    double top = IntStream.range(0, scores.length).mapToDouble(i -> scores[i]).max().orElse(0);
    double[] odds =
        IntStream.range(0, scores.length)
            .mapToDouble(i -> Math.exp(Math.max(-30, scores[i] - top)))
            .toArray();
    double sum = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / sum).toArray();
  }
}
