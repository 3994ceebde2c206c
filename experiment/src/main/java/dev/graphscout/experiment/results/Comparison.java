package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Measurement;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The methods on one dataset, and which of them won. Only online methods can win.
 *
 * @param standings the online methods from best to worst, and then those that saw the instance
 * @param lead the winner's advantage over the best other method, in shares of NN's cost
 */
public record Comparison(
    String dataset,
    int instances,
    String verdict,
    @Nullable String winner,
    @Nullable String runnerUp,
    @Nullable Interval lead,
    List<String> caveats,
    List<MethodStatistics> standings) {

  static Comparison of(Dataset dataset, List<Result> results) {
    Map<String, List<Result>> byLabel =
        results.stream()
            .collect(Collectors.groupingBy(Result::label, LinkedHashMap::new, Collectors.toList()));
    List<MethodStatistics> standings =
        byLabel.values().stream()
            .filter(
                group ->
                    group.stream()
                        .anyMatch(result -> Double.isFinite(result.measurement().againstNn())))
            .map(MethodStatistics::of)
            .sorted(
                Comparator.comparingDouble(
                    standing -> standing.online() ? standing.againstNn().mean() : Double.MAX_VALUE))
            .toList();
    List<MethodStatistics> rivals =
        standings.stream().filter(standing -> standing.online() && standing.failed() == 0).toList();
    int instances = dataset.instances().count();
    if (rivals.isEmpty()) {
      return new Comparison(
          dataset.name(),
          instances,
          "No method finished all its runs.",
          null,
          null,
          null,
          List.of(),
          standings);
    }
    MethodStatistics winner = rivals.get(0);
    String verdict = opening(winner, rivals.size());
    MethodStatistics second =
        rivals.stream()
            .filter(standing -> !standing.method().equals(winner.method()))
            .findFirst()
            .orElse(null);
    Function<MethodStatistics, List<Measurement>> runsOf =
        method -> Result.measurements(Objects.requireNonNull(byLabel.get(method.label())));
    Interval lead = null;
    if (second != null) {
      Map<Case, Double> own = Estimate.byCase(runsOf.apply(winner));
      double[] gaps =
          Estimate.byCase(runsOf.apply(second)).entrySet().stream()
              .mapToDouble(
                  other -> other.getValue() - own.getOrDefault(other.getKey(), other.getValue()))
              .toArray();
      lead = Interval.of(gaps);
      String next =
          " Next comes "
              + second.label()
              + ", "
              + percent(lead.mean())
              + " of NN's cost behind"
              + (gaps.length < 2
                  ? "."
                  : (lead.low() > 0 ? "" : ", which could be chance")
                      + evidence(lead, Interval.pValue(gaps))
                      + ".");
      verdict += second.label().equals("nn") ? "" : next;
    }
    return new Comparison(
        dataset.name(),
        instances,
        verdict,
        winner.label(),
        second == null ? null : second.label(),
        lead,
        caveats(dataset, Estimate.of(runsOf.apply(winner)), standings),
        standings);
  }

  private static String opening(MethodStatistics winner, int rivals) {
    if (winner.label().equals("nn")) {
      return rivals == 1 ? "NN is the only online method here." : "No online method beats NN.";
    }
    Interval ratio = winner.againstNn();
    Interval saving = new Interval(1 - ratio.mean(), 1 - ratio.high(), 1 - ratio.low());
    return "The winner is "
        + winner.label()
        + ": it costs "
        + percent(saving.mean())
        + " less than NN"
        + (winner.pairs() < 2
            ? ""
            : (saving.low() > 0 ? "" : ", which could be chance") + evidence(saving, winner.p()))
        + ".";
  }

  private static String evidence(Interval interval, double p) {
    return " (95% interval "
        + percent(interval.low())
        + " to "
        + percent(interval.high())
        + ", "
        + (p < 0.001 ? "p < 0.001" : "p = " + Figures.fixed(p, 3))
        + ")";
  }

  private static String percent(double share) {
    return Figures.fixed(100 * share, 1) + "%";
  }

  private static List<String> caveats(
      Dataset dataset, Estimate winner, List<MethodStatistics> standings) {
    List<String> caveats = new ArrayList<>(Caveats.of(dataset.instances(), winner));
    if (standings.stream().anyMatch(standing -> !standing.online())) {
      caveats.add(
          "Synthetic, given and perfect predictions were made from the true costs, so they cannot"
              + " win.");
    }
    return caveats;
  }
}
