package dev.graphscout.prediction.policy.observation;

/**
 * The bounded part of the known graph that the network sees. The candidates are its first nodes.
 *
 * @param features a row for each node: {@link #FEATURES} wide, unless the policy uses coordinates
 * @param adjacency how much each node hears from each other, in rows of {@link #NODES}
 * @param candidates the frontier vertices on offer, the nearest first
 * @param planned the candidate that the forecast chose, or -1
 * @param unit the cost of an ordinary step, by which all costs were divided
 */
public record Observation(
    int nodes,
    float[] features,
    float[] adjacency,
    int[] candidates,
    double[] distances,
    int planned,
    double unit) {
  public static final int NODES = 16;
  public static final int FEATURES = 34;
}
