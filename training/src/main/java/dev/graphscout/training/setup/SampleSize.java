package dev.graphscout.training.setup;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;

/** How many samples the PAC bound asks for. */
public final class SampleSize {
  private static final int PILOT = 100;
  private static final double PATIENCE_SECONDS = 1800;
  // Rough speeds of one core, for an estimate that is the same on every machine.
  private static final double COSTS_PER_SECOND = 2e7;
  private static final double EXACT_WORK_PER_SECOND = 1e9;

  private SampleSize() {}

  /** The size for this ε. Without a given η_max, a pilot run on other draws estimates one. */
  public static int required(
      LearnerConfig learner, Distribution distribution, double epsilon, Settings settings) {
    CostSamples pilot = distribution.draw(PILOT, Seeds.derive(settings.seed(), -1));
    int n = pilot.topology().vertexCount();
    PacBound pac = LearnerConfig.bound(learner.kind(), n, settings.delta()).orElseThrow();
    double etaMax = settings.etaMax();
    if (Double.isNaN(etaMax)) {
      InputException.require(
          settings.hindsight() || !learner.is(ModelKind.TOUR),
          "with --no-hindsight the largest error cannot be estimated; give --eta-max with"
              + " --epsilon");
      Card.Pac estimate = learner.train(pilot, settings, null).card().pac();
      if (estimate == null) {
        throw new InputException(
            "these samples give no estimate of the largest error; give --eta-max");
      }
      etaMax = estimate.etaMax();
      settings
          .progress()
          .accept(
              "eta-max "
                  + Figures.cost(etaMax)
                  + " is an estimate from "
                  + PILOT
                  + " pilot samples, so no guarantee follows; give --eta-max for one");
    }
    double required = pac.samples(epsilon, etaMax);
    boolean tour = learner.is(ModelKind.TOUR);
    boolean exact =
        tour
            && new TourLearner(settings, learner.method()).methodFor(n, required)
                != TourLearner.Method.SEARCH;
    double seconds =
        (tour ? 12 : 3) * required * Math.max(20, pilot.topology().edgeCount()) / COSTS_PER_SECOND
            + (exact ? TourLearner.exactWork(n, required) / EXACT_WORK_PER_SECOND : 0);
    InputException.require(
        seconds <= PATIENCE_SECONDS && required <= Integer.MAX_VALUE,
        "the bound requires "
            + Figures.cost(required)
            + " samples, which would take about "
            + Durations.rough(seconds)
            + " on one core; raise --epsilon, or choose the number yourself with --count");
    settings.progress().accept("the bound requires " + Figures.cost(required) + " samples");
    return (int) required;
  }
}
