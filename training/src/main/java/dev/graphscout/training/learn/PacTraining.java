package dev.graphscout.training.learn;

import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * The steps that the tree and the tour learner share: validate, draw the learning curve, and fit.
 */
final class PacTraining {
  private PacTraining() {}

  /** An empirical risk minimiser, exact or not. */
  interface Minimiser {
    /** Fits a model; a rough one only marks a point of the learning curve. */
    Model fit(CostSamples samples, Card.Data data, boolean rough);

    /** The error that the PAC bound speaks of, on each held-out sample. */
    double[] errors(Model model, Testbed held);
  }

  static Model learn(CostSamples samples, Settings settings, PacBound pac, Minimiser minimiser) {
    int start = settings.startIn(samples.topology().labels());
    Card.Data data = settings.describe(samples);
    Split split = Split.of(samples);
    Card.Validation validation = null;
    Map<Integer, double[]> errors = new TreeMap<>();
    if (split.held().count() > 0) {
      settings
          .progress()
          .accept(
              "validating on the last "
                  + split.held().count()
                  + " of "
                  + Figures.count(samples.count())
                  + " samples");
      Testbed held = Testbed.of(split.held(), start, settings.seed(), settings.threads());
      Model model = minimiser.fit(split.training(), data, false);
      validation = held.validate(model);
      errors.put(split.training().count(), minimiser.errors(model, held));
      for (long size = 1; size * 2 <= split.training().count(); size *= 4) {
        errors.put(
            (int) size,
            minimiser.errors(
                minimiser.fit(Samples.select(samples, (int) size, k -> k), data, true), held));
      }
    }
    settings.progress().accept("fitting on all " + Figures.count(samples.count()) + " samples");
    Model model = minimiser.fit(samples, data, false);
    boolean estimated = Double.isNaN(settings.etaMax());
    double seen =
        errors.values().stream()
            .flatMapToDouble(Arrays::stream)
            .map(Math::abs)
            .max()
            .orElse(Double.NaN);
    double etaMax = estimated ? seen : settings.etaMax();
    // An error above the given bound proves that it is none.
    boolean guaranteed = model.card().exact() && !estimated && !(seen > etaMax);
    if (seen > etaMax) {
      settings
          .progress()
          .accept(
              "an error of "
                  + Figures.cost(seen)
                  + " was seen, so "
                  + Figures.cost(etaMax)
                  + " is no bound on it");
    }
    Card.Pac bound =
        Double.isNaN(etaMax)
            ? null
            : new Card.Pac(
                pac.epsilon(samples.count(), etaMax), pac.delta(), etaMax, estimated, guaranteed);
    List<Card.CurvePoint> curve = new ArrayList<>();
    errors.forEach(
        (size, each) ->
            curve.add(new Card.CurvePoint(size, Interval.mean(each), pac.epsilon(size, etaMax))));
    return model.withCard(model.card().with(validation, bound, curve));
  }
}
