package dev.graphscout.training.policy;

import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.Settings;
import java.util.Objects;
import java.util.function.Predicate;

/**
 * The tour and the forecast that advise a policy for one graph.
 *
 * @param training those of the training samples, with which the network learns and is validated
 * @param refitted those of all samples, which the model gets
 * @param planned whether the forecast's plan is the teacher
 */
record Advice(ForecastParameters training, ForecastParameters refitted, boolean planned) {
  // A forecast that has learned to ignore most of its plan is no teacher, nor worth its time.
  private static final double LEAST_TEACHER_WEIGHT = 0.5;

  // Of the time that is left, the most that each of the two fits, or the trial between them, may
  // take.
  private static final double SHARE = 0.3;
  private static final double HASTY_EFFORT = 0.05;
  private static final String GUIDE = "to learn a forecast that guides the policy";

  static Advice learn(
      CostSamples training,
      CostSamples all,
      Predicate<ForecastParameters> beatsNn,
      Settings settings,
      Schedule schedule) {
    settings.progress().accept("learning the tour and the forecast that advise the policy");
    ForecastLearner learner = new ForecastLearner(settings);
    ForecastParameters forecast =
        schedule.parts().attempt(SHARE, GUIDE, () -> learner.fit(training)).orElse(null);
    if (forecast == null) {
      ForecastParameters hasty =
          schedule
              .deadline()
              .within(1, () -> learner.historyOnly(training, HASTY_EFFORT))
              .orElseThrow(Schedule::tooShort);
      return new Advice(hasty, hasty, false);
    }
    boolean planned =
        forecast.weight() >= LEAST_TEACHER_WEIGHT
            && schedule.parts().attempt(SHARE, GUIDE, () -> beatsNn.test(forecast)).orElse(false);
    ForecastParameters first =
        planned ? forecast : ForecastParameters.of(Objects.requireNonNull(forecast.history()), 0);
    settings
        .progress()
        .accept("refitting the tour and the forecast on all " + all.count() + " samples");
    ForecastParameters refitted =
        schedule
            .parts()
            .attempt(
                SHARE,
                "to fit that forecast to the validation samples too",
                () -> planned ? learner.fit(all) : learner.historyOnly(all, 1))
            .orElse(first);
    return new Advice(first, refitted, planned);
  }
}
