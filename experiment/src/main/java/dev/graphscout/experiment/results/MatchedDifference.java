package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A model in one scheme beside synthetic predictions of the same error on each case.
 *
 * @param label that of the model's runs
 * @param learned the model's mean of cost ÷ NN's cost
 * @param synthetic the same for the synthetic predictions
 * @param difference the first minus the second, paired by case, with its 95% interval
 * @param missed on how many of the {@code runs} the synthetic prediction lacks the model's error
 */
public record MatchedDifference(
    String label,
    String method,
    @Nullable Integer trainSize,
    String scheme,
    String lambda,
    double learned,
    double synthetic,
    Interval difference,
    double p,
    int runs,
    int missed) {

  /** One for each model, size and variant in which both finished a case. */
  public static List<MatchedDifference> of(Instances instances, List<MethodRuns> methods) {
    Map<String, MethodRuns> matches = new HashMap<>();
    methods.stream()
        .filter(method -> method.task().isMatched())
        .forEach(method -> matches.put(labelOfModel(method), method));
    return methods.stream()
        .flatMap(
            model ->
                Stream.ofNullable(matches.get(model.label()))
                    .flatMap(match -> of(instances, model, match).stream()))
        .toList();
  }

  private static String labelOfModel(MethodRuns match) {
    String model = Objects.requireNonNull(match.task().model()).name();
    return match.variant().label(Task.title(model, match.task().set()), Double.NaN, "");
  }

  private static Optional<MatchedDifference> of(
      Instances instances, MethodRuns model, MethodRuns match) {
    Map<Case, Double> learned = Estimate.byCase(model.runs());
    Map<Case, Double> synthetic = Estimate.byCase(match.runs());
    List<Case> cases = learned.keySet().stream().filter(synthetic::containsKey).toList();
    if (cases.isEmpty()) {
      return Optional.empty();
    }
    double[] own = cases.stream().mapToDouble(on -> learned.getOrDefault(on, 0.0)).toArray();
    double[] other = cases.stream().mapToDouble(on -> synthetic.getOrDefault(on, 0.0)).toArray();
    double[] gaps = IntStream.range(0, own.length).mapToDouble(k -> own[k] - other[k]).toArray();
    long[] groups = instances.groups(cases);
    return Optional.of(
        new MatchedDifference(
            model.label(),
            model.task().method(),
            model.task().trainSize(),
            Keywords.of(model.variant().scheme()),
            model.variant().lambdaText(),
            Interval.mean(own),
            Interval.mean(other),
            Interval.of(gaps, groups),
            Interval.pValue(gaps, groups),
            match.runs().size(),
            match.missed()));
  }

  /** A sentence on each model at its largest size, with its difference in every scheme. */
  public static List<String> findings(List<MatchedDifference> all) {
    return Groups.of(atLargestSize(all), MatchedDifference::method)
        .map(MatchedDifference::finding)
        .toList();
  }

  /** The differences of each model at its largest size. */
  static Stream<MatchedDifference> atLargestSize(List<MatchedDifference> all) {
    int largest =
        all.stream()
            .mapToInt(each -> Objects.requireNonNullElse(each.trainSize, 0))
            .max()
            .orElse(0);
    return all.stream().filter(each -> each.trainSize == null || each.trainSize == largest);
  }

  private static String finding(List<MatchedDifference> schemes) {
    MatchedDifference first = schemes.get(0);
    return "The cost of "
        + first.method
        + " differs from that of its matched synthetic predictions by "
        + schemes.stream().map(MatchedDifference::phrase).collect(Collectors.joining(", "))
        + ". These are shares of NN's cost"
        + (first.difference.low() == null ? "." : ", with paired 95% intervals.")
        + " A minus means that the model is cheaper."
        + (first.missed == 0
            ? ""
            : " On "
                + Figures.count(first.missed)
                + " of "
                + Figures.count(first.runs)
                + " runs the model's error could not be matched: it was below 0, or no perturbed"
                + " prediction came near it. The figures include these runs.");
  }

  private String phrase() {
    String name = Variant.name(scheme, lambda);
    String where = name.contains(" ") ? "in " + name : name;
    return Figures.change(1 + difference.mean())
        + " "
        + where
        + (difference.low() == null || difference.high() == null
            ? ""
            : " ("
                + Figures.change(1 + difference.low())
                + " to "
                + Figures.change(1 + difference.high())
                + ")");
  }
}
