package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import java.util.List;
import java.util.stream.IntStream;

/** FP: goes where a prediction says, and to the nearest vertex when it has no legal answer. */
public final class Follow implements Strategy {
  private final PredictionProvider provider;

  private Follow(PredictionProvider provider) {
    this.provider = provider;
  }

  /** Follows a model or any other provider. Alone, this has no guarantee. */
  public static Strategy of(PredictionProvider provider) {
    return new Follow(provider);
  }

  /** Follows a cyclic order of labels as it is given, rotated to begin at the start. */
  public static Strategy tour(List<String> order) {
    return tour(Labels.of(order), IntStream.range(0, order.size()).toArray());
  }

  @Internal
  public static Strategy tour(Labels labels, int[] order) {
    return of(TourPredictor.provider("tour", labels, order));
  }

  @Internal
  public PredictionProvider provider() {
    return provider;
  }

  @Override
  public String name() {
    return provider.name();
  }

  @Override
  public Run open(KnownGraph known) {
    Predictor predictor = provider.open(known);
    return new Run() {
      private boolean legal;

      @Override
      public int next() {
        int predicted = predictor.next();
        legal = known.isFrontier(predicted);
        return legal ? predicted : known.nearest();
      }

      @Override
      public Mover mover() {
        return legal ? Mover.ALGORITHM : Mover.FALLBACK;
      }

      @Override
      public void close() {
        predictor.close();
      }
    };
  }
}
