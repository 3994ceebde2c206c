package dev.graphscout.training.learn;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import java.util.stream.IntStream;

/**
 * The paper's sample bound for a finite class H, computed from ln |H| so that nothing overflows.
 */
@Internal
public record PacBound(double logHypotheses, double delta) {
  public PacBound {
    InputException.require(delta > 0 && delta < 1, "delta must lie between 0 and 1, not " + delta);
  }

  /** For the nⁿ⁻² spanning trees. */
  public static PacBound trees(int vertices, double delta) {
    return new PacBound(Math.max(0, vertices - 2) * Math.log(vertices), delta);
  }

  /** For the n! orders. */
  public static PacBound tours(int vertices, double delta) {
    return new PacBound(IntStream.rangeClosed(1, vertices).mapToDouble(Math::log).sum(), delta);
  }

  /** m = ⌈2 · ln(2|H|/δ) · η_max² / ε²⌉. */
  public double samples(double epsilon, double etaMax) {
    InputException.require(
        epsilon > 0 && Double.isFinite(epsilon),
        "epsilon must be a number above 0, not " + epsilon);
    return Math.max(1, Math.ceil(2 * logTerm() * (etaMax / epsilon) * (etaMax / epsilon)));
  }

  /** The ε that this many samples support. */
  public double epsilon(int samples, double etaMax) {
    return etaMax * Math.sqrt(2 * logTerm() / samples);
  }

  private double logTerm() {
    return Math.log(2 / delta) + logHypotheses;
  }
}
