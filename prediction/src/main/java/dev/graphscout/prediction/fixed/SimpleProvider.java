package dev.graphscout.prediction.fixed;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import java.util.function.Function;

/** A provider that is no more than a name and a way to start. */
public record SimpleProvider(
    String name, Labels expectedLabels, Function<KnownGraph, Predictor> opener)
    implements PredictionProvider, Expectations {
  public SimpleProvider(String name, Function<KnownGraph, Predictor> opener) {
    this(name, new Labels(), opener);
  }

  @Override
  public Predictor open(KnownGraph known) {
    return opener.apply(known);
  }
}
