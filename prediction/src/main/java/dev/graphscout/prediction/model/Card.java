package dev.graphscout.prediction.model;

import dev.graphscout.graph.core.Internal;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Where a model came from and how well it did. The model file's page describes each field.
 *
 * @param exact whether the model is the true minimiser of the training cost
 */
@Internal
public record Card(
    String method,
    boolean exact,
    Data data,
    long seed,
    Map<String, String> settings,
    Map<String, String> versions,
    double empiricalCost,
    @Nullable Validation validation,
    @Nullable Pac pac,
    @Nullable List<CurvePoint> learningCurve) {

  /** What the model was trained on. */
  public record Data(String source, String sha256, int samples) {}

  /**
   * Figures from samples that the validated model had not seen.
   *
   * @param ratio the mean of cost ÷ NN's cost, with its 95% interval from low to high
   * @param eta the mean error, in the unit of the costs
   * @param lambda the λ with which the modified scheme did best
   */
  public record Validation(
      int samples,
      double cost,
      double nnCost,
      double ratio,
      double low,
      double high,
      double eta,
      double relativeError,
      double lambda) {}

  /**
   * What the PAC bound says for this many samples.
   *
   * @param guaranteed whether the learner was exact and η_max was given, not estimated
   */
  public record Pac(
      double epsilon, double delta, double etaMax, boolean etaMaxEstimated, boolean guaranteed) {}

  /** The mean held-out error after training on some of the samples, and the bound's ε there. */
  public record CurvePoint(int samples, double eta, double epsilon) {}

  /** The card of a model that was made from one source and not validated. */
  public static Card of(
      String method,
      boolean exact,
      Data data,
      long seed,
      Map<String, String> settings,
      double empiricalCost) {
    Map<String, String> versions =
        new TreeMap<>(
            Map.of("graphscout", version(), "java", Integer.toString(Runtime.version().feature())));
    return new Card(
        method,
        exact,
        data,
        seed,
        new TreeMap<>(settings),
        versions,
        empiricalCost,
        null,
        null,
        null);
  }

  /** This release's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Card.class.getPackage().getImplementationVersion(), "development");
  }

  public Card with(
      @Nullable Validation checked, @Nullable Pac bound, @Nullable List<CurvePoint> curve) {
    return new Card(
        method, exact, data, seed, settings, versions, empiricalCost, checked, bound, curve);
  }

  /** The same card, naming one more library that the training used. */
  public Card using(String library, String version) {
    Map<String, String> all = new TreeMap<>(versions);
    all.put(library, version);
    return new Card(
        method, exact, data, seed, settings, all, empiricalCost, validation, pac, learningCurve);
  }
}
