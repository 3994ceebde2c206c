package dev.graphscout.experiment.run;

import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Mover;
import dev.graphscout.graph.storage.Revision;
import dev.graphscout.graph.text.Failures;
import org.jspecify.annotations.Nullable;

/**
 * What one run measured.
 *
 * @param lengthError that of a synthetic prediction
 * @param error why the run failed, in which case the figures mean nothing
 * @param revision see {@link Revision}
 * @param model a hash of the trained model's file
 */
public record Outcome(
    int run,
    double cost,
    double mst,
    double algorithm,
    double nn,
    double home,
    int fallbacks,
    @Nullable Double lengthError,
    @Nullable String error,
    @Nullable Integer revision,
    @Nullable String model) {

  static Outcome of(
      int run,
      Exploration result,
      double mst,
      @Nullable Double lengthError,
      @Nullable String model) {
    return new Outcome(
        run,
        result.cost(),
        mst,
        result.algorithmCost(),
        result.cost(Mover.NN),
        result.cost(Mover.HOME),
        result.steps(Mover.FALLBACK),
        lengthError,
        null,
        Revision.CURRENT,
        model);
  }

  static Outcome failed(int run, Throwable cause) {
    return new Outcome(
        run, 0, 0, 0, 0, 0, 0, null, Failures.describe(cause), Revision.CURRENT, null);
  }
}
