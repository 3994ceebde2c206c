package dev.graphscout.training.policy.spatial;

import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.training.policy.network.Example;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A choice that was drawn from the policy, and how it turned out.
 *
 * @param chance the probability with which it was drawn
 * @param excess what followed it cost beyond the usual, in ordinary steps
 * @param hidden what the further heads are to guess of each candidate: the size of the pocket
 *     behind it, and its open edges
 */
public record SampledChoice(
    Observation observation, int chosen, double chance, double excess, float[] hidden)
    implements Example {
  static final int HEADS = 3;

  private static final double CLIP = 0.25;
  private static final double ENTROPY = 0.03;
  private static final float GUESSING = 0.07f;

  /** The scores with which training begins: NN, but not sure of it. */
  static float[] greedy(Observation observation) {
    float[] scores = new float[observation.candidates().length];
    for (int i = 0; i < scores.length; i++) {
      scores[i] =
          (float)
              Math.max(
                  -12,
                  -3
                      * (observation.distances()[i] - observation.distances()[0])
                      / observation.unit());
    }
    return scores;
  }

  /**
   * The clipped objective of proximal policy optimisation, and the squared error of the guesses.
   */
  @Override
  public float[] gradient(float[] outputs, boolean imitating) {
    int count = observation.candidates().length;
    double[] chances = Example.softmax(Arrays.copyOf(outputs, count));
    float[] gradient = new float[outputs.length];
    for (int i = count; i < outputs.length; i++) {
      gradient[i] = GUESSING * (outputs[i] - hidden[i - count]);
    }
    if (imitating) {
      double[] taught = Example.softmax(greedy(observation));
      for (int i = 0; i < count; i++) {
        gradient[i] = (float) (chances[i] - taught[i]);
      }
      return gradient;
    }
    double ratio = chances[chosen] / chance;
    double push =
        (excess > 0 ? ratio < 1 - CLIP : ratio > 1 + CLIP) ? 0 : Math.min(ratio, 2) * excess;
    double[] logs = Arrays.stream(chances).map(Math::log).toArray();
    double meanLog = IntStream.range(0, count).mapToDouble(i -> chances[i] * logs[i]).sum();
    for (int i = 0; i < count; i++) {
      gradient[i] =
          (float)
              (push * ((i == chosen ? 1 : 0) - chances[i])
                  + ENTROPY * chances[i] * (logs[i] - meanLog));
    }
    return gradient;
  }
}
