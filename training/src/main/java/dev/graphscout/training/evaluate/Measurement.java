package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Ratios;

/**
 * One run beside what it is compared with. A figure that is unknown or does not apply is NaN.
 *
 * @param nn NN's cost on the same case
 * @param eta the error of the run's prediction: what FP pays for it beyond a perfect one
 * @param unreachable how many vertices closures cut off from the start
 */
public record Measurement(
    Case on, double cost, double mst, double nn, double eta, int fallbacks, int unreachable) {
  public double ratio() {
    return Ratios.of(cost, mst);
  }

  public double againstNn() {
    return Ratios.of(cost, nn);
  }

  public double relativeError() {
    return Ratios.relativeError(eta, 0, mst);
  }

  /** The same run, with the error of its prediction. */
  Measurement withEta(double error) {
    return new Measurement(on, cost, mst, nn, error, fallbacks, unreachable);
  }
}
