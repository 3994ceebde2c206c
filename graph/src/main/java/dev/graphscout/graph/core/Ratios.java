package dev.graphscout.graph.core;

/** Ratios of costs, any of which may be zero. */
@Internal
public final class Ratios {
  private Ratios() {}

  /** {@code cost / base}, where two zeros count as equal. */
  public static double of(double cost, double base) {
    return cost == base ? 1 : cost / base;
  }

  /** The relative error: how far {@code cost} lies above {@code perfect}, in MSTs. */
  public static double relativeError(double cost, double perfect, double mst) {
    return cost == perfect ? 0 : (cost - perfect) / mst;
  }
}
