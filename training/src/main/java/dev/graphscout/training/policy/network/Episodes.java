package dev.graphscout.training.policy.network;

import dev.graphscout.prediction.policy.PolicyParameters;
import java.util.List;

/**
 * A way of training: where its examples come from, and the network and the steps that suit them.
 */
public interface Episodes {
  /** The size of a network, and of its steps. With a width of 0 it is a linear rule. */
  record Design(
      int features,
      int width,
      int rounds,
      int heads,
      int batch,
      double rate,
      int imitationSteps,
      int passes) {}

  Design design();

  /** The examples of some fresh runs. They depend on the seed, and not on the threads. */
  List<? extends Example> round(PolicyParameters actor, long seed, int threads);
}
