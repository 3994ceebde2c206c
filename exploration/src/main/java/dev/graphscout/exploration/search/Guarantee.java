package dev.graphscout.exploration.search;

/**
 * A scheme's bound: cost ≤ min{algorithmFactor · A, (logFactor · (⌈log2 n⌉ + 1) + constant) · OPT},
 * where A is what its algorithm costs alone.
 */
public record Guarantee(double algorithmFactor, double logFactor, double constant) {
  /** The factor on OPT in a graph of this many vertices. */
  public double optimumFactor(int vertices) {
    return logFactor * (Integer.SIZE - Integer.numberOfLeadingZeros(vertices - 1) + 1) + constant;
  }
}
