package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Ratios;

/**
 * One run beside what it is compared with. A figure that is unknown or does not apply is NaN.
 *
 * @param nn NN's cost on the same case
 * @param alone what FP pays with the run's prediction, outside any scheme
 * @param perfect what FP pays with a perfect prediction of the same kind
 * @param unreachable how many vertices closures cut off from the start
 */
public record Measurement(
    Case on,
    double cost,
    double mst,
    double nn,
    double alone,
    double perfect,
    int fallbacks,
    int unreachable) {
  public double ratio() {
    return Ratios.of(cost, mst);
  }

  public double againstNn() {
    return Ratios.of(cost, nn);
  }

  /** The error of the run's prediction. */
  public double eta() {
    return alone - perfect;
  }

  public double relativeError() {
    return Ratios.relativeError(alone, perfect, mst);
  }
}
