package dev.graphscout.training.policy.topological;

import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.training.policy.network.Example;
import java.util.stream.IntStream;

/**
 * One choice that a training run faced.
 *
 * @param taught the teacher's candidate
 * @param regrets what each candidate cost to the end of the run above the best, in ordinary steps
 */
public record Decision(Observation observation, int taught, double[] regrets) implements Example {
  // The weight of entropy, in ordinary steps: it keeps close calls open while the noise averages
  // out.
  private static final double TEMPERATURE = 0.08;

  @Override
  public float[] gradient(float[] scores, boolean imitating) {
    return imitating ? imitation(scores) : improvement(scores);
  }

  /** The gradient of the cross-entropy with the teacher's choice, a little softened. */
  private float[] imitation(float[] scores) {
    double[] chances = Example.softmax(scores);
    float[] gradient = new float[scores.length];
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = (float) (chances[i] - (i == taught ? 0.9 : 0) - 0.1 / gradient.length);
    }
    return gradient;
  }

  /** What training minimises: the regret that these scores lead to, less a reward for entropy. */
  public double expectedCost(float[] scores) {
    double[] chances = Example.softmax(scores);
    return IntStream.range(0, scores.length)
        .mapToDouble(i -> chances[i] * cost(i, chances[i]))
        .sum();
  }

  private double cost(int candidate, double chance) {
    return regrets[candidate] + TEMPERATURE * Math.log(chance);
  }

  /** The policy gradient over all candidates at once, with their expected cost as the baseline. */
  private float[] improvement(float[] scores) {
    double[] chances = Example.softmax(scores);
    double baseline = expectedCost(scores);
    float[] gradient = new float[scores.length];
    for (int i = 0; i < gradient.length; i++) {
      gradient[i] = (float) (chances[i] * (cost(i, chances[i]) - baseline));
    }
    return gradient;
  }
}
