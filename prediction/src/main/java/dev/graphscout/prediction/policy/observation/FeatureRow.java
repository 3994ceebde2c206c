package dev.graphscout.prediction.policy.observation;

/** Writes one node's features in order. */
public final class FeatureRow {
  private final float[] features;
  private final double unit;
  private int at;

  public FeatureRow(float[] features, int node, int first, double unit) {
    this(features, node * Observation.FEATURES + first, unit);
  }

  public FeatureRow(float[] features, int at, double unit) {
    this.features = features;
    this.unit = unit;
    this.at = at;
  }

  public double unit() {
    return unit;
  }

  /** Passes over so many features, and gives a row that writes them. */
  public FeatureRow skip(int count) {
    at += count;
    return new FeatureRow(features, at - count, unit);
  }

  /** A number that is small already. */
  public FeatureRow plain(double value) {
    features[at++] = (float) value;
    return this;
  }

  /** 2 for a distance of 0, and falling towards the 0 that stands for nothing found. */
  public FeatureRow nearness(double distance) {
    return plain(distance >= 0 ? 2 / (1 + distance) : 0);
  }

  /**
   * Puts the last two blocks of this size into an order that depends on their values alone, and
   * says whether that swapped them.
   */
  public boolean sortLastTwo(int size) {
    double balance = 0;
    for (int i = 0; i < size; i++) {
      // Unequal weights keep different blocks from tying.
      balance +=
          Math.sqrt(size + i + 0.5) * (features[at - 2 * size + i] - features[at - size + i]);
    }
    for (int i = at - size; balance < 0 && i < at; i++) {
      float other = features[i - size];
      features[i - size] = features[i];
      features[i] = other;
    }
    return balance < 0;
  }

  public FeatureRow flag(boolean value) {
    features[at++] = value ? 1 : 0;
    return this;
  }

  /** Any number, squashed like a logarithm but faster, so that outliers stay in range. */
  public FeatureRow number(double value) {
    double size = Math.min(Math.abs(value), 1e3);
    features[at++] = (float) Math.copySign(4 * (Math.sqrt(Math.sqrt(1 + size)) - 1), value);
    return this;
  }

  /** A cost, in ordinary steps. */
  public FeatureRow cost(double value) {
    return number(value / unit);
  }
}
