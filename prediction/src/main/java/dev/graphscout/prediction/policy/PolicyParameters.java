package dev.graphscout.prediction.policy;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.prediction.policy.observation.Observation;
import dev.graphscout.prediction.policy.observation.Observer;
import dev.graphscout.prediction.policy.spatial.CoordinateCoverage;
import dev.graphscout.prediction.policy.spatial.SpatialFeatureExtractor;
import dev.graphscout.prediction.policy.topological.FeatureExtractor;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import dev.graphscout.prediction.provider.OneWayShare;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.prediction.provider.WithoutCoordinates;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A policy.
 *
 * @param network absent when learning is switched off; the teacher then chooses
 * @param forecast the history and plan of a policy that was trained on samples
 * @param planned whether the teacher was the forecast rather than NN
 * @param spatial whether the network sees the features of {@link SpatialFeatureExtractor}
 * @param grid whether those include the features of an occupancy grid
 * @param oneWay whether they include the features of one-way streets
 * @param blind a network that takes over while too many coordinates are missing
 */
public record PolicyParameters(
    @Nullable Network network,
    @Nullable ForecastParameters forecast,
    boolean planned,
    @Nullable Boolean spatial,
    @Nullable Boolean grid,
    @Nullable Boolean oneWay,
    @Nullable Network blind)
    implements Parameters {
  /** A policy that does not use coordinates. */
  public PolicyParameters(
      @Nullable Network network, @Nullable ForecastParameters forecast, boolean planned) {
    this(network, forecast, planned, null, null, null, null);
  }

  public PolicyParameters with(@Nullable Network other) {
    return new PolicyParameters(other, forecast, planned, spatial, grid, oneWay, blind);
  }

  /** The same policy, which leaves graphs without coordinates to another. */
  public PolicyParameters orElse(PolicyParameters other) {
    return new PolicyParameters(network, forecast, planned, spatial, grid, oneWay, other.network);
  }

  /** Whether another policy has a network whose features are the first of this one's. */
  public boolean canBeginWith(PolicyParameters other) {
    return other.network != null
        && other.usesCoordinates() == usesCoordinates()
        && other.seesLattice() == seesLattice()
        && (seesDirection() || !other.seesDirection());
  }

  /** What the network sees of a run, if it has no history. */
  public Observer observer(KnownGraph known) {
    return usesCoordinates()
        ? new SpatialFeatureExtractor(known, seesLattice(), seesDirection())
        : new FeatureExtractor(known, null);
  }

  private boolean seesLattice() {
    return Objects.requireNonNullElse(grid, false);
  }

  private boolean seesDirection() {
    return Objects.requireNonNullElse(oneWay, false);
  }

  @Override
  public boolean usesCoordinates() {
    return Objects.requireNonNullElse(spatial, false);
  }

  @Override
  public void check(Labels labels) {
    if (network != null) {
      check(network);
    }
    if (blind != null) {
      blind.check(Observation.FEATURES);
    }
    if (forecast != null) {
      InputException.require(forecast.history() != null, "its forecast lacks a history");
      forecast.check(labels);
    }
  }

  /** Refuses a network that does not fit this policy's features. */
  public void check(Network other) {
    other.check(
        usesCoordinates()
            ? SpatialFeatureExtractor.features(seesLattice(), seesDirection())
            : Observation.FEATURES);
  }

  @Override
  public Function<KnownGraph, Predictor> prepare(Labels labels) {
    HistoryIndex historyIndex = historyIndex(labels);
    if (!usesCoordinates()) {
      return known -> new Choices(this, new FeatureExtractor(known, historyIndex));
    }
    PolicyParameters fallback = blind == null ? this : new PolicyParameters(blind, null, false);
    return known ->
        new Switching(
            known,
            new CoordinateCoverage(known),
            new OneWayShare(known),
            new Choices(this, observer(known)),
            new Choices(fallback, fallback.observer(new WithoutCoordinates(known))));
  }

  /** Uses the coordinates while enough of them are given. An idle observer catches up later. */
  private record Switching(
      KnownGraph known,
      CoordinateCoverage coverage,
      OneWayShare oneWay,
      Choices with,
      Choices without)
      implements Predictor, Adaptive {
    private static final int FEWEST_SEEN = 30;
    private static final double MOST_ONE_WAY = 0.15;

    @Override
    public int next() {
      if (coverage.suffices()) {
        return with.next();
      }
      // Distances alone beat NN only where most streets lead both ways.
      boolean twoWay =
          !known.isDirected()
              || (known.exploredCount() >= FEWEST_SEEN && oneWay.get() <= MOST_ONE_WAY);
      return twoWay ? without.next() : known.nearest();
    }

    @Override
    public void adapt(Disturbance disturbance) {
      with.adapt(disturbance);
      without.adapt(disturbance);
    }
  }

  private record Choices(PolicyParameters policy, Observer observer)
      implements Predictor, Adaptive {
    @Override
    public int next() {
      Observation observation = observer.look();
      return observation.candidates()[policy.choose(observation)];
    }

    @Override
    public void adapt(Disturbance disturbance) {
      observer.adapt(disturbance);
    }
  }

  public @Nullable HistoryIndex historyIndex(Labels labels) {
    return forecast == null ? null : new HistoryIndex(labels, forecast);
  }

  /** The candidate that the teacher would take. */
  public int taught(Observation observation) {
    return planned ? Math.max(0, observation.planned()) : 0;
  }

  /** The candidate that this policy takes. */
  public int choose(Observation observation) {
    if (network == null || observation.candidates().length == 1) {
      return taught(observation);
    }
    float[] scores = network.scores(observation);
    int best = 0;
    for (int i = 1; i < scores.length; i++) {
      best = scores[i] > scores[best] ? i : best;
    }
    return best;
  }

  @Override
  public Parameters withoutLearning() {
    return new PolicyParameters(
        null, forecast == null ? null : forecast.withoutLearning(), planned);
  }

  @Override
  public Optional<TrainingGraph> trainingCosts() {
    return Optional.ofNullable(forecast).flatMap(ForecastParameters::trainingCosts);
  }
}
