package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.KnownGraph;
import java.util.ServiceLoader;

/**
 * A source of predictions, which gives each run a {@link Predictor}. It must be immutable and
 * thread-safe, since runs share it: all state belongs in the predictor. Providers listed for {@link
 * ServiceLoader} can be named in commands and configs.
 *
 * <p>This one always takes the cheapest edge that leads from the position to the frontier:
 *
 * <pre>{@code
 * public final class Greedy implements PredictionProvider {
 *   public String name() {
 *     return "greedy";
 *   }
 *
 *   public Predictor open(KnownGraph known) {
 *     return () -> known.cheapestBoundary(known.position());
 *   }
 * }
 * }</pre>
 */
public interface PredictionProvider {
  /**
   * Names the provider.
   *
   * @return what commands, configs and reports call it; always the same
   */
  String name();

  /**
   * Starts the predictions of one run. Several threads may call this at once.
   *
   * @param known what the searcher knows; the view follows the run as it moves
   * @return a predictor for this run alone, which the caller closes
   */
  Predictor open(KnownGraph known);
}
