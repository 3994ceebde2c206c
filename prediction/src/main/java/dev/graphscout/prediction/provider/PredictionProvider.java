package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.KnownGraph;
import java.util.ServiceLoader;

/**
 * A source of predictions. It must be immutable and thread-safe: all state belongs in the {@link
 * Predictor} of one run. Providers listed for {@link ServiceLoader} can be named in commands and
 * configs.
 */
public interface PredictionProvider {
  /** What commands, configs and reports call this provider. */
  String name();

  /** Starts one run. {@code known} follows that run as it moves. */
  Predictor open(KnownGraph known);
}
