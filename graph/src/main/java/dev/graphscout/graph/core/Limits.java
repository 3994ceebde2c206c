package dev.graphscout.graph.core;

/** The largest inputs that are accepted. */
@Internal
public final class Limits {
  public static final int VERTICES = 50_000_000;
  public static final int EDGES = 250_000_000;
  public static final int LINE_LENGTH = 16_000_000;
  public static final int NESTING = 64;
  public static final long MODEL_BYTES = 1L << 30;
  public static final int PIXELS = 100_000_000;

  /**
   * A compressed file may unpack to so many bytes, or to so many times its size if that is more.
   */
  public static final long UNPACKED_BYTES = 1L << 28;

  public static final int UNPACKED_FACTOR = 500;

  /** Leaves room to add up any walk, and to square the sum, without overflow. */
  public static final double COST = 1e100;

  private Limits() {}

  /** Whether an edge may have this cost. NaN fails. */
  public static boolean isCost(double cost) {
    return cost >= 0 && cost <= COST;
  }
}
