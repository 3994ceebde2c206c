package dev.graphscout.exploration.search;

/**
 * A scheme's bound: cost ≤ min{algorithmFactor · A, (logFactor · (⌈log2 n⌉ + 1) + constant) · OPT},
 * where A is what its algorithm costs alone.
 *
 * @param algorithmFactor the factor on A
 * @param logFactor the factor on (⌈log2 n⌉ + 1) · OPT, where OPT is the cheapest closed walk
 *     through all n vertices
 * @param constant the further factor on OPT
 */
public record Guarantee(double algorithmFactor, double logFactor, double constant) {
  /**
   * The second bound in a graph of a given size.
   *
   * @param vertices n, at least 1
   * @return the factor on OPT
   */
  public double optimumFactor(int vertices) {
    return logFactor * (Integer.SIZE - Integer.numberOfLeadingZeros(vertices - 1) + 1) + constant;
  }
}
