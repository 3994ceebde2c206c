package example;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import java.util.Comparator;
import org.jspecify.annotations.NullMarked;

/** Of the three nearest frontier vertices, takes the one whose label comes first. */
@NullMarked
public final class Alphabetical implements PredictionProvider {
  @Override
  public String name() {
    return "alphabetical";
  }

  @Override
  public Predictor open(KnownGraph known) {
    return () ->
        known.nearest(3, Double.POSITIVE_INFINITY).stream()
            .map(KnownGraph.Reach::vertex)
            .min(Comparator.comparing(known::label))
            .orElse(KnownGraph.NONE);
  }
}
