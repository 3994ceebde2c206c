package dev.graphscout.experiment.plan;

import dev.graphscout.graph.samples.CostSamples;
import org.jspecify.annotations.Nullable;

/**
 * The samples that a model for a dataset learns from.
 *
 * @param repeat which of the sets of this size it is, from 1; 0 unless the config has sizes
 */
public record TrainingSet(String dataset, CostSamples samples, int repeat) {
  /** The number of samples, if the config varies it. */
  public @Nullable Integer size() {
    return repeat == 0 ? null : samples.count();
  }

  /** What a model that learns from it is called in the folder of models. */
  String nameOf(String model) {
    return dataset
        + "-"
        + model
        + (repeat == 0 ? "" : "-size" + samples.count() + "-repeat" + repeat);
  }
}
