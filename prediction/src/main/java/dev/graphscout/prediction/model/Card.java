package dev.graphscout.prediction.model;

import com.fasterxml.jackson.annotation.JsonInclude;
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
 * @param empiricalCost absent if a policy's time did not suffice to measure it
 * @param caveats what weakens the figures, or why one is missing
 * @param comparison the kinds that this one was chosen from
 */
@Internal
public record Card(
    String method,
    boolean exact,
    Data data,
    long seed,
    Map<String, String> settings,
    Map<String, String> versions,
    @Nullable Double empiricalCost,
    @Nullable Validation validation,
    @Nullable Pac pac,
    @Nullable List<CurvePoint> learningCurve,
    @Nullable List<String> caveats,
    @Nullable List<Trial> comparison) {
  /** The method of a synthetic prediction. */
  public static final String SYNTHETIC = "synthetic";

  /**
   * What the model was trained on.
   *
   * @param days how many measured samples the samples were drawn from, if they were
   * @param filled the share of the costs that were not measured
   * @param hashes those by which the samples are recognised in a test
   * @param reading how the table was read
   * @param directed true if the data had a direction, and otherwise absent
   */
  public record Data(
      String source,
      String sha256,
      int samples,
      @Nullable Integer days,
      @Nullable Double filled,
      @Nullable List<Long> hashes,
      @Nullable String reading,
      @Nullable Boolean directed) {
    /** Data without a direction. */
    public Data(
        String source,
        String sha256,
        int samples,
        @Nullable Integer days,
        @Nullable Double filled,
        @Nullable List<Long> hashes,
        @Nullable String reading) {
      this(source, sha256, samples, days, filled, hashes, reading, null);
    }

    public Data withDirection(boolean arcs) {
      return new Data(source, sha256, samples, days, filled, hashes, reading, arcs ? true : null);
    }
  }

  /**
   * Figures from samples that the validated model had not seen.
   *
   * @param ratio the mean of cost ÷ NN's cost, with its 95% interval from low to high if there is
   *     one
   * @param eta the mean error, in the unit of the costs; absent if there was no hindsight
   * @param lambda the λ with which the modified scheme did best
   * @param filled the share of the validation costs that were not measured
   * @param guarded the ratio within the default scheme; all other figures are of the model alone
   */
  public record Validation(
      int samples,
      double cost,
      double nnCost,
      double ratio,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double low,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double high,
      @Nullable Double eta,
      @Nullable Double relativeError,
      double lambda,
      @Nullable Double filled,
      @Nullable AgainstNn guarded) {
    /** The ratio of the model as it will run; an older card has only that of the model alone. */
    public AgainstNn asRun() {
      return guarded != null ? guarded : new AgainstNn(ratio, low, high);
    }

    /** Whether the whole interval lies below NN. Old cards give one run an interval of width 0. */
    public boolean surelyWins() {
      return samples > 1 && high != null && high < 1;
    }

    /** Whether the whole interval lies above NN. */
    public boolean surelyLoses() {
      return samples > 1 && low != null && low > 1;
    }
  }

  /** A mean of cost ÷ NN's cost, with its 95% interval if there is one. */
  public record AgainstNn(
      double ratio,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double low,
      @JsonInclude(JsonInclude.Include.ALWAYS) @Nullable Double high) {}

  /**
   * What the PAC bound says for this many samples.
   *
   * @param guaranteed whether the learner was exact and η_max was given and not refuted
   * @param refusal why there is no guarantee
   */
  public record Pac(
      double epsilon,
      double delta,
      double etaMax,
      boolean etaMaxEstimated,
      boolean guaranteed,
      @Nullable String refusal) {}

  /** The mean validation error after training on some of the samples, and the bound's ε there. */
  public record CurvePoint(int samples, double eta, double epsilon) {}

  /** How a kind of model validated, or the problem that kept it from that. */
  public record Trial(
      String kind,
      @Nullable Double ratio,
      @Nullable Double low,
      @Nullable Double high,
      @Nullable AgainstNn guarded,
      double seconds,
      @Nullable String problem) {}

  /** The card of a model that was made from one source and not validated. */
  public static Card of(
      String method,
      boolean exact,
      Data data,
      long seed,
      Map<String, String> settings,
      double cost) {
    Map<String, String> sorted = new TreeMap<>(settings);
    return new Card(method, exact, data, seed, sorted, Map.of(), cost, null, null, null, null, null)
        .using("graphscout", version())
        .using("java", Integer.toString(Runtime.version().feature()));
  }

  /** Whether the model was spoilt on purpose, with knowledge of a graph's true costs. */
  public boolean synthetic() {
    return method.equals(SYNTHETIC);
  }

  /** This release's version. */
  public static String version() {
    return Objects.requireNonNullElse(
        Card.class.getPackage().getImplementationVersion(), "development");
  }

  public Card with(
      @Nullable Validation checked, @Nullable Pac bound, @Nullable List<CurvePoint> curve) {
    return copy(versions, empiricalCost, checked, bound, curve, caveats, comparison);
  }

  /** The same card with a model's cost on its training data, and its figures in validation. */
  public Card measured(@Nullable Double cost, @Nullable Validation checked) {
    return copy(versions, cost, checked, pac, learningCurve, caveats, comparison);
  }

  public Card withCaveats(List<String> all) {
    List<String> notes = all.isEmpty() ? null : all;
    return copy(versions, empiricalCost, validation, pac, learningCurve, notes, comparison);
  }

  /** The same card, naming one more library that the training used. */
  public Card using(String library, String version) {
    Map<String, String> all = new TreeMap<>(versions);
    all.put(library, version);
    return copy(all, empiricalCost, validation, pac, learningCurve, caveats, comparison);
  }

  public Card chosenFrom(List<Trial> trials) {
    return copy(versions, empiricalCost, validation, pac, learningCurve, caveats, trials);
  }

  private Card copy(
      Map<String, String> used,
      @Nullable Double cost,
      @Nullable Validation checked,
      @Nullable Pac bound,
      @Nullable List<CurvePoint> curve,
      @Nullable List<String> notes,
      @Nullable List<Trial> trials) {
    return new Card(
        method, exact, data, seed, settings, used, cost, checked, bound, curve, notes, trials);
  }
}
