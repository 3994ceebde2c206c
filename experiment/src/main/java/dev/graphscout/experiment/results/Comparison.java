package dev.graphscout.experiment.results;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The methods on one dataset, and which of them won. Only online methods can win, and a model that
 * ran in the default scheme is judged by those runs. Of several sizes, only the largest competes.
 *
 * @param winner the cheapest of those, which is NN where another only ties with it
 * @param standings the online methods from best to worst, and then those that saw the instance
 * @param lead the winner's advantage over the best other method, in shares of NN's cost
 */
public record Comparison(
    String dataset,
    @Nullable Double shift,
    int instances,
    String verdict,
    @Nullable String winner,
    @Nullable String runnerUp,
    @Nullable Interval lead,
    List<String> caveats,
    List<MethodStatistics> standings,
    @JsonUnwrapped Studies studies) {
  /** Of a model's variants that tie, the default comes first. */
  private static final Comparator<MethodStatistics> ORDER =
      Comparator.comparingDouble(Comparison::rank)
          .thenComparing(method -> method.kind().equals("model") && !method.runsAsByDefault());

  /** Compares the results on a dataset. */
  static Comparison of(
      Dataset dataset, List<MethodRuns> methods, ModelCaveats ofModels, Studies studies) {
    Instances instances = dataset.instances();
    Map<MethodStatistics, List<Measurement>> runs = new LinkedHashMap<>();
    methods.stream()
        .filter(MethodRuns::hasCost)
        .forEach(method -> runs.put(MethodStatistics.of(instances, method), method.runs()));
    Function<MethodStatistics, List<Measurement>> runsOf =
        method -> Objects.requireNonNull(runs.get(method));
    List<MethodStatistics> standings = runs.keySet().stream().sorted(ORDER).toList();
    List<MethodStatistics> finished =
        contenders(standings).stream().filter(method -> method.failed() == 0).toList();
    Map<String, MethodStatistics> defaults = new HashMap<>();
    finished.stream()
        .filter(MethodStatistics::runsAsByDefault)
        .forEach(method -> defaults.putIfAbsent(method.method(), method));
    List<MethodStatistics> rivals =
        finished.stream()
            .filter(method -> defaults.getOrDefault(method.method(), method).equals(method))
            .toList();
    if (rivals.isEmpty()) {
      return new Comparison(
          dataset.label(),
          dataset.shift(),
          instances.count(),
          "No method finished all its runs.",
          null,
          null,
          null,
          List.of(),
          standings,
          studies);
    }
    MethodStatistics winner = rivals.get(0);
    StringBuilder verdict = new StringBuilder(Verdict.ofBest(winner, rivals.size()));
    MethodStatistics second =
        rivals.stream()
            .filter(method -> !method.method().equals(winner.method()))
            .findFirst()
            .orElse(null);
    Interval lead = null;
    if (second != null) {
      Map<Case, Double> gaps = gaps(runsOf.apply(winner), runsOf.apply(second));
      long[] groups = instances.groups(gaps.keySet());
      double[] values = gaps.values().stream().mapToDouble(gap -> gap).toArray();
      lead = Interval.of(values, groups);
      verdict.append(Verdict.ofSecond(second, lead, Interval.pValue(values, groups)));
    }
    List<String> caveats =
        caveats(instances, Estimate.of(instances, runsOf.apply(winner)), standings);
    for (MethodStatistics alone : finished) {
      MethodStatistics guarded = defaults.getOrDefault(alone.method(), alone);
      if (alone.scheme().equals("none")
          && Ratios.differ(alone.againstNn().mean(), guarded.againstNn().mean())) {
        if (guarded.equals(winner)) {
          verdict.append(" ").append(Verdict.ofDifference(alone, guarded));
        } else {
          caveats.add(Verdict.ofDifference(alone, guarded));
        }
      }
    }
    verdict.append(Verdict.ofMatched(studies.matched()));
    caveats.addAll(ofModels.remarks());
    ofModels.warnings().forEach(warning -> verdict.append(" Beware: ").append(warning));
    return new Comparison(
        dataset.label(),
        dataset.shift(),
        instances.count(),
        verdict.toString(),
        winner.label(),
        second == null ? null : second.label(),
        lead,
        caveats,
        standings,
        studies);
  }

  /** The online methods from best to worst, with each model at its largest size only. */
  public List<MethodStatistics> contenders() {
    return contenders(standings);
  }

  private static List<MethodStatistics> contenders(List<MethodStatistics> standings) {
    int largest =
        standings.stream()
            .mapToInt(method -> Objects.requireNonNullElse(method.trainSize(), 0))
            .max()
            .orElse(0);
    return standings.stream()
        .filter(MethodStatistics::online)
        .filter(method -> method.trainSize() == null || method.trainSize() == largest)
        .toList();
  }

  /** By how much of NN's cost the winner is ahead on each of the other's cases. */
  private static Map<Case, Double> gaps(List<Measurement> winner, List<Measurement> other) {
    Map<Case, Double> own = Estimate.byCase(winner);
    Map<Case, Double> gaps = Estimate.byCase(other);
    gaps.replaceAll((on, ratio) -> ratio - own.getOrDefault(on, ratio));
    return gaps;
  }

  /** NN comes first among the results, so it stays ahead of what only ties with it. */
  private static double rank(MethodStatistics method) {
    double ratio = method.againstNn().mean();
    return !method.online() ? Double.MAX_VALUE : Figures.isTie(ratio) ? 1 : ratio;
  }

  private static List<String> caveats(
      Instances instances, Estimate winner, List<MethodStatistics> standings) {
    List<String> caveats = new ArrayList<>(Caveats.of(instances, winner));
    for (MethodStatistics method : contenders(standings)) {
      if (method.scheme().equals("none") && method.fallbacks() > 0) {
        caveats.add(
            method.label()
                + " had no legal answer on "
                + Figures.count(method.fallbacks())
                + " steps, which fell back to NN.");
      }
    }
    if (standings.stream()
        .anyMatch(method -> method.missed() > 0 && method.wantedError() != null)) {
      caveats.add(
          "Some synthetic errors could not be reached; their labels give the mean that was.");
    }
    if (standings.stream().anyMatch(method -> method.trainSize() != null)) {
      caveats.add(
          "These intervals hold for the models that were trained, taken together. The chart of cost"
              + " against training samples shows how much the trainings differ.");
    }
    if (standings.stream().anyMatch(method -> method.kind().equals("adversary"))) {
      caveats.add("Adversaries predict badly on purpose, so they cannot win.");
    }
    if (standings.stream().anyMatch(method -> !method.online())) {
      boolean files = standings.stream().anyMatch(method -> method.kind().equals("given"));
      caveats.add(
          (files ? "Tour files, perfect tours" : "Perfect tours")
              + " and synthetic predictions never win, since they are made from the true costs.");
    }
    return caveats;
  }
}
