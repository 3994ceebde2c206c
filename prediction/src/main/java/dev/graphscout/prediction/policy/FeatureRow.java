package dev.graphscout.prediction.policy;

/** Writes one node's features in order. */
final class FeatureRow {
  private final float[] features;
  private final double unit;
  private int at;

  FeatureRow(float[] features, int node, int first, double unit) {
    this.features = features;
    this.unit = unit;
    at = node * Observation.FEATURES + first;
  }

  FeatureRow flag(boolean value) {
    features[at++] = value ? 1 : 0;
    return this;
  }

  /** Any number, squashed like a logarithm but faster, so that outliers stay in range. */
  FeatureRow number(double value) {
    double size = Math.min(Math.abs(value), 1e3);
    features[at++] = (float) Math.copySign(4 * (Math.sqrt(Math.sqrt(1 + size)) - 1), value);
    return this;
  }

  /** A cost, in ordinary steps. */
  FeatureRow cost(double value) {
    return number(value / unit);
  }
}
