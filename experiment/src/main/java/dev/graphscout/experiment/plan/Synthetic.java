package dev.graphscout.experiment.plan;

import dev.graphscout.training.config.Config;
import dev.graphscout.training.synthetic.Adversary;
import java.util.List;
import java.util.stream.IntStream;

/**
 * The synthetic predictions that a config asks for.
 *
 * @param byLength whether the errors are length errors, as on the paper's axes
 * @param christofides whether the perfect tour is the paper's rather than the search's
 */
public record Synthetic(
    List<String> kinds,
    List<Double> errors,
    boolean byLength,
    boolean christofides,
    List<Adversary> adversaries) {
  /** Tours of these relative errors. */
  public static Synthetic tours(List<Double> errors) {
    return new Synthetic(
        errors.isEmpty() ? List.of() : List.of("tour"),
        errors.stream().sorted().distinct().toList(),
        false,
        false,
        List.of());
  }

  static Synthetic of(Config config) {
    List<Adversary> adversaries =
        config.list("adversaries").stream()
            .map(name -> name.choice(Adversary.class))
            .distinct()
            .toList();
    if (!config.has("synthetic")) {
      return new Synthetic(List.of(), List.of(), false, false, adversaries);
    }
    Config entry = config.get("synthetic").allow("errors kinds measure perfect");
    Config errors = entry.get("errors");
    List<Double> levels;
    if (errors.hasKeys()) {
      double from = errors.allow("from to count").number("from", 0, 1e9, 0);
      double to = errors.get("to").number(from, 1e9);
      int count = errors.get("count").integer(2, 100_000);
      levels =
          IntStream.range(0, count)
              .mapToObj(k -> Math.rint(1e9 * (from + (to - from) * k / (count - 1))) / 1e9)
              .toList();
    } else {
      levels = errors.list().stream().map(level -> level.number(0, 1e9)).toList();
    }
    return new Synthetic(
        levels.isEmpty()
            ? List.of()
            : entry.has("kinds")
                ? entry.list("kinds").stream()
                    .map(kind -> kind.oneOf("tour tree"))
                    .distinct()
                    .toList()
                : List.of("tour"),
        levels.stream().sorted().distinct().toList(),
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
}
