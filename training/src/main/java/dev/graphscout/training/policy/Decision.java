package dev.graphscout.training.policy;

import dev.graphscout.prediction.policy.Observation;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * One choice that a training run faced.
 *
 * @param taught the teacher's candidate
 * @param regrets what each candidate cost to the end of the run above the best, in ordinary steps
 */
record Decision(Observation observation, int taught, double[] regrets) implements Example {
  // The weight of entropy, in ordinary steps: it keeps close calls open while the noise averages
  // out.
  private static final double TEMPERATURE = 0.08;

  static double[] softmax(float[] scores) {
    double top = IntStream.range(0, scores.length).mapToDouble(i -> scores[i]).max().orElse(0);
    double[] odds =
        IntStream.range(0, scores.length)
            .mapToDouble(i -> Math.exp(Math.max(-30, scores[i] - top)))
            .toArray();
    double sum = Arrays.stream(odds).sum();
    return Arrays.stream(odds).map(odd -> odd / sum).toArray();
  }

  @Override
  public float[] gradient(float[] scores, boolean imitating) {
    return imitating ? imitation(scores) : improvement(scores);
  }

  /** The gradient of the cross-entropy with the teacher's choice, a little softened. */
  float[] imitation(float[] scores) {
    double[] chances = softmax(scores);
    float[] gradient = new float[scores.length];
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = (float) (chances[i] - (i == taught ? 0.9 : 0) - 0.1 / gradient.length);
    }
    return gradient;
  }

  /** What training minimises: the regret that these scores lead to, less a reward for entropy. */
  double expectedCost(float[] scores) {
    double[] chances = softmax(scores);
    return IntStream.range(0, scores.length)
        .mapToDouble(i -> chances[i] * cost(i, chances[i]))
        .sum();
  }

  private double cost(int candidate, double chance) {
    return regrets[candidate] + TEMPERATURE * Math.log(chance);
  }

  /** The policy gradient over all candidates at once, with their expected cost as the baseline. */
  float[] improvement(float[] scores) {
    double[] chances = softmax(scores);
    double baseline = expectedCost(scores);
    float[] gradient = new float[scores.length];
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = (float) (chances[i] * (cost(i, chances[i]) - baseline));
    }
    return gradient;
  }
}
