package dev.graphscout.experiment.report;

import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Measurement;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What a report shows of a method beyond its mean.
 *
 * @param quantiles of cost ÷ NN's cost over the runs: the least, the quartiles and the greatest
 * @param error the relative error of its prediction, if it has one
 * @param gapClosed its saving on NN, as a share of the perfect tour's
 */
public record Spread(double[] quantiles, @Nullable Interval error, @Nullable Double gapClosed) {
  /** The spread of some runs; {@code gapClosed} is NaN where there is no gap. */
  static Spread of(Instances instances, List<Measurement> runs, double gapClosed) {
    double[] ratios =
        runs.stream()
            .mapToDouble(Measurement::againstNn)
            .filter(Double::isFinite)
            .sorted()
            .toArray();
    Map<Case, Double> errors = Estimate.byCase(runs, Measurement::relativeError);
    return new Spread(
        IntStream.rangeClosed(0, 4).mapToDouble(k -> quantile(ratios, k / 4.0)).toArray(),
        errors.isEmpty()
            ? null
            : Interval.of(
                errors.values().stream().mapToDouble(error -> error).toArray(),
                instances.groups(errors.keySet())),
        Estimate.known(gapClosed));
  }

  private static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    int below = (int) place;
    return sorted[below] + (place - below) * (sorted[(int) Math.ceil(place)] - sorted[below]);
  }

  double worst() {
    return quantiles[4];
  }
}
