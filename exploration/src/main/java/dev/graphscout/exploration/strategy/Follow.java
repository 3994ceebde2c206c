package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Mover;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.fixed.TourPredictor;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PerInstance;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.Ranking;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/** FP: goes where a prediction says, and to the nearest vertex when it has no legal answer. */
public final class Follow implements Strategy {
  private final PredictionProvider provider;
  private final PredictionProvider judged;

  private Follow(PredictionProvider provider, PredictionProvider judged) {
    this.provider = provider;
    this.judged = judged;
  }

  /**
   * Follows a prediction. Alone, this has no guarantee; the schemes in {@code Robust} give it one.
   *
   * @param provider a model, or any other provider
   * @return FP with that prediction
   */
  public static Strategy of(PredictionProvider provider) {
    return new Follow(provider, provider);
  }

  /**
   * Follows a cyclic order as it is given, rotated to begin at the start. Each step goes to the
   * earliest vertex of the order that lies on the frontier.
   *
   * @param order the labels, each once
   * @return FP with that tour
   * @throws InputException if a label is repeated
   */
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

  /** The prediction whose card and expectations decide how a scheme treats this one. */
  @Internal
  public PredictionProvider judged() {
    return judged;
  }

  /** FP with a prediction that every scheme runs with the settings of another FP. */
  @Internal
  public static Strategy inPlaceOf(Strategy other, PredictionProvider provider) {
    return new Follow(provider, ((Follow) other).judged);
  }

  @Override
  public String name() {
    return provider.name();
  }

  @Override
  public Run open(KnownGraph known) {
    Predictor predictor = provider.open(known);
    if (predictor instanceof TreePredictor) {
      return new OnFirstReports(
          known, new Following(known, predictor), view -> new Following(view, provider.open(view)));
    }
    return predictor instanceof Adaptive adaptive
        ? new AdaptiveFollowing(known, predictor, adaptive)
        : new Following(known, predictor);
  }

  /**
   * The strategy for the runs on an instance, if it is FP with a prediction that asks for the name.
   */
  @Internal
  public static Strategy on(Strategy strategy, String instance) {
    return strategy instanceof Follow follow && follow.provider instanceof PerInstance named
        ? of(named.on(instance))
        : strategy;
  }

  /** What a strategy expects of the graph, if it is FP with a prediction that says. */
  @Internal
  public static Optional<Expectations> expectationsOf(Strategy strategy) {
    return strategy instanceof Follow follow && follow.judged instanceof Expectations given
        ? Optional.of(given)
        : Optional.empty();
  }

  /** The fixed order that a run follows, if it is one of FP with a tour. */
  @Internal
  public static Optional<Ranking> rankingOf(Run run) {
    return run instanceof Following following && following.predictor instanceof Ranking ranking
        ? Optional.of(ranking)
        : Optional.empty();
  }

  private static class Following implements Run {
    private final KnownGraph known;
    private final Predictor predictor;
    private boolean legal;

    Following(KnownGraph known, Predictor predictor) {
      this.known = known;
      this.predictor = predictor;
    }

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
    public void end(double cost) {
      predictor.end(cost);
    }

    @Override
    public void close() {
      predictor.close();
    }
  }

  private static final class AdaptiveFollowing extends Following implements Adaptive {
    private final Adaptive adaptive;

    AdaptiveFollowing(KnownGraph known, Predictor predictor, Adaptive adaptive) {
      super(known, predictor);
      this.adaptive = adaptive;
    }

    @Override
    public void adapt(Disturbance disturbance) {
      adaptive.adapt(disturbance);
    }
  }
}
