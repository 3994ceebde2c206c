package dev.graphscout.training.policy.network;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.policy.PolicyParameters;
import java.util.List;
import java.util.function.BooleanSupplier;

/**
 * A way of training: where its examples come from, and the network and the steps that suit them.
 */
public interface Episodes {
  /** A varied cost is lowered by one of so many even steps. */
  int DISCOUNTS = 1000;

  /** So many of those steps make the whole cost, so the largest discount is just under a sixth. */
  double STEPS_PER_COST = 6000;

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

  /** The name of the method, for the model's card. */
  String method();

  /** The policy without its network, which is then its teacher. */
  PolicyParameters teacher();

  /**
   * Variation {@code k} of some graphs, which take turns. Runs on the very same costs soon merge,
   * and would only measure one network's luck again and again.
   */
  default Graph variation(List<Graph> graphs, int k, long seed) {
    // Equal costs are lowered alike, so ties stay ties.
    return graphs.get(k % graphs.size()).mapCosts(cost -> cost * (1 - discount(cost, k)));
  }

  private static double discount(double cost, int k) {
    return Math.floorMod(Seeds.derive(k, Double.hashCode(cost)), DISCOUNTS) / STEPS_PER_COST;
  }

  /**
   * The examples of some fresh runs. They depend on the seed, and not on the threads.
   *
   * @param late once it holds, runs that could be long are left out, except for the first
   */
  List<? extends Example> round(
      PolicyParameters actor, long seed, int threads, BooleanSupplier late);
}
