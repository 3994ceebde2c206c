package dev.graphscout.graph.core;

/** Ratios of costs, any of which may be zero. */
@Internal
public final class Ratios {
  private Ratios() {}

  /** {@code cost / base}, where two zeros count as equal. */
  public static double of(double cost, double base) {
    return cost == base ? 1 : cost / base;
  }

  /** Whether two costs lie more than 1% apart, which a verdict must point out. */
  public static boolean differ(double cost, double other) {
    return Math.abs(cost - other) > 0.01 * Math.min(cost, other);
  }

  /** A difference of costs of some size, or 0 if it is only the rounding of their sums. */
  public static double withoutNoise(double difference, double size) {
    return Math.abs(difference) < 1e-11 * size ? 0 : difference;
  }

  /** The relative error: how far {@code cost} lies above {@code perfect}, in MSTs. */
  public static double relativeError(double cost, double perfect, double mst) {
    return cost == perfect ? 0 : (cost - perfect) / mst;
  }
}
