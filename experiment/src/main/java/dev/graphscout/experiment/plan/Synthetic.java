package dev.graphscout.experiment.plan;

import dev.graphscout.training.config.Config;
import dev.graphscout.training.synthetic.Adversary;
import dev.graphscout.training.synthetic.NoisyCosts;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The predictions that a config makes up.
 *
 * @param kinds of {@code tour}, {@code tree} and {@code costs}
 * @param errors those of each kind, rising
 * @param matched whether each model also gets a prediction of its own error
 * @param byLength whether the errors are length errors, as on the paper's axes
 * @param christofides whether the perfect tour is the paper's rather than the search's
 */
public record Synthetic(
    List<String> kinds,
    List<Double> errors,
    boolean matched,
    boolean byLength,
    boolean christofides,
    List<Adversary> adversaries) {
  /** Stands among the errors for that of each model. */
  public static final String MATCHED = "matched";

  static final String COSTS = "costs";

  public Synthetic {
    errors = errors.stream().sorted().distinct().toList();
  }

  /** Tours of these relative errors. */
  public static Synthetic tours(List<Double> errors, boolean matched) {
    return new Synthetic(List.of("tour"), errors, matched, false, false, List.of());
  }

  static Synthetic of(Config config) {
    List<Adversary> adversaries =
        config.list("adversaries").stream()
            .map(name -> name.choice(Adversary.class))
            .distinct()
            .toList();
    if (!config.has("synthetic")) {
      return new Synthetic(List.of(), List.of(), false, false, false, adversaries);
    }
    Config entry = config.get("synthetic").allow("errors kinds measure perfect");
    List<String> kinds =
        entry.has("kinds")
            ? entry.list("kinds").stream()
                .map(kind -> kind.oneOf("tour tree " + COSTS))
                .distinct()
                .toList()
            : List.of("tour");
    Config errors = entry.get("errors");
    return new Synthetic(
        kinds,
        levels(errors, kinds.contains(COSTS) ? NoisyCosts.MOST_SIGMA : 1e9),
        !errors.hasKeys() && errors.list().stream().anyMatch(Synthetic::isMatched),
        entry
            .find("measure")
            .map(measure -> measure.oneOf("relative length").equals("length"))
            .orElse(false),
        entry
            .find("perfect")
            .map(solver -> solver.oneOf("search christofides").equals("christofides"))
            .orElse(false),
        adversaries);
  }

  private static List<Double> levels(Config errors, double most) {
    if (!errors.hasKeys()) {
      return errors.list().stream()
          .filter(level -> !isMatched(level))
          .map(level -> level.number(0, most))
          .toList();
    }
    double from = errors.allow("from to count").number("from", 0, most, 0);
    double to = errors.get("to").number(from, most);
    int count = errors.get("count").integer(2, 100_000);
    return IntStream.range(0, count)
        .mapToObj(k -> Math.rint(1e9 * (from + (to - from) * k / (count - 1))) / 1e9)
        .toList();
  }

  /** A word in place of a number must be this one. */
  private static boolean isMatched(Config level) {
    return Character.isLetter(level.text().charAt(0)) && level.oneOf(MATCHED).equals(MATCHED);
  }

  /** Whether there are predictions of this kind at some given error. */
  boolean has(String kind) {
    return kinds.contains(kind) && !errors.isEmpty();
  }

  /** The prediction that has a model's error. Only predicted costs have an error in their costs. */
  Source.Matched matchOf(Source model) {
    return new Source.Matched(model, kinds.contains(COSTS) && model instanceof Source.Predicted);
  }
}
