package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import java.util.function.Function;

/** A provider that is no more than a name and a way to start. */
public record SimpleProvider(String name, Function<KnownGraph, Predictor> opener)
    implements PredictionProvider {
  @Override
  public Predictor open(KnownGraph known) {
    return opener.apply(known);
  }
}
