package dev.graphscout.prediction.provider;

import dev.graphscout.graph.core.Internal;

/** A provider that wants to know what each run's instance is called. */
@Internal
public interface PerInstance {
  /** The provider for the runs on one instance. */
  PredictionProvider on(String instance);
}
