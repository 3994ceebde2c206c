package dev.graphscout.prediction.forecast;

import dev.graphscout.graph.core.InputException;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Boosted regression trees, flattened: the prediction is the intercept plus one leaf of each tree.
 *
 * @param features the feature that each node tests, or -1 at a leaf
 * @param values a node's threshold, or a leaf's value
 * @param rights where to go when the feature exceeds the threshold; otherwise it is the next node
 */
public record BoostedTrees(
    double intercept, int[] roots, int[] features, double[] values, int[] rights) {
  /** No trees: the estimate that they would correct stands as it is. */
  public static BoostedTrees none() {
    return new BoostedTrees(1, new int[0], new int[0], new double[0], new int[0]);
  }

  public double predict(double[] x) {
    double sum = intercept;
    for (int root : roots) {
      int node = root;
      while (features[node] >= 0) {
        node = x[features[node]] <= values[node] ? node + 1 : rights[node];
      }
      sum += values[node];
    }
    return sum;
  }

  /** The prediction as a factor on an estimate, held to a sane range. */
  double factor(double[] x) {
    double factor = predict(x);
    return factor > 0.05 ? Math.min(factor, 20) : 0.05;
  }

  void check(int featureCount) {
    int n = features.length;
    InputException.require(
        values.length == n
            && rights.length == n
            && Arrays.stream(roots).allMatch(root -> root >= 0 && root < n)
            && IntStream.range(0, n)
                .allMatch(
                    i ->
                        features[i] < 0
                            || (features[i] < featureCount && rights[i] > i && rights[i] < n)),
        "its trees are malformed");
  }
}
