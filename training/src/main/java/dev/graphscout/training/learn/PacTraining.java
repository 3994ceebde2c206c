package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.distribution.Draws;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.evaluate.TrainingData;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps that the tree and the tour learner share: validate, draw the learning curve, and fit.
 */
final class PacTraining {
  // What is left after an optional part must suffice for the validation.
  private static final double OPTIONAL_SHARE = 0.5;

  private PacTraining() {}

  /** An empirical risk minimiser, exact or not. */
  interface Minimiser {
    /**
     * Fits a model; a rough one only marks a point of the learning curve. Each call has all the
     * samples of the last of its kind, so a fit may begin where that one ended. A rough fit may run
     * beside another.
     */
    Model fit(CostSamples samples, Card.Data data, boolean rough);

    /** Whether its errors are measured against perfect tours. */
    boolean needsHindsight();

    /** The error that the PAC bound speaks of, on each validation sample. */
    double[] errors(Model model, Testbed held);

    /** That error on one sample. Where it is below {@code floor}, any value up to that will do. */
    double error(Model model, Graph sample, double floor);
  }

  /** The model is always finished. Its errors are given up if the deadline leaves no time. */
  static Model learn(
      CostSamples samples,
      boolean closures,
      Settings settings,
      Deadline deadline,
      PacBound pac,
      Minimiser minimiser) {
    settings.startIn(samples.topology().labels());
    Card.Data data = TrainingData.of(settings.source(), samples);
    HoldOut split = HoldOut.of(samples);
    Testbed held = split.testbed(settings).orElse(null);
    OptionalParts parts = new OptionalParts(deadline);
    List<CostSamples> sets = held == null ? List.of(samples) : List.of(split.training(), samples);
    List<Model> fits = new ArrayList<>();
    Map<Integer, double[]> errors = new TreeMap<>();
    // Neither job fills all threads, so they run side by side, unless the fits must be in time.
    Parallel.each(
        deadline.isSet() ? 1 : settings.threads(),
        2,
        job -> {
          if (job == 0) {
            for (CostSamples set : sets) {
              settings
                  .progress()
                  .accept("fitting on " + Figures.count(set.count()) + " of the samples");
              fits.add(minimiser.fit(set, data, false));
            }
          } else if (held != null
              && (!minimiser.needsHindsight() || parts.attemptHindsight(OPTIONAL_SHARE, held))) {
            parts
                .attempt(
                    OPTIONAL_SHARE,
                    "for the learning curve",
                    () -> curve(split.training(), data, minimiser, held))
                .ifPresent(errors::putAll);
          }
        });
    Model model = fits.get(sets.size() - 1);
    boolean hasErrors =
        !minimiser.needsHindsight() || (held == null ? settings.hindsight() : held.hasHindsight());
    Card.Validation validation = held == null ? null : held.validate(fits.get(0));
    if (held != null && hasErrors) {
      errors.put(split.training().count(), minimiser.errors(fits.get(0), held));
    }
    OptionalDouble seen =
        errors.values().stream().flatMapToDouble(Arrays::stream).map(Math::abs).max();
    if (model.card().exact() && hasErrors) {
      // A guarantee is at stake, and one training sample can refute the bound that it rests on.
      double floor =
          Math.max(seen.orElse(0), Double.isNaN(settings.etaMax()) ? 0 : settings.etaMax());
      seen =
          DoubleStream.concat(
                  seen.stream(),
                  Arrays.stream(
                      Parallel.doubles(
                          settings.threads(),
                          samples.count(),
                          k -> minimiser.error(model, samples.graph(k), floor))))
              .max();
    }
    int evidence = evidence(samples);
    Card.Pac bound =
        bound(model.card(), closures, evidence, settings, pac, seen.orElse(Double.NaN));
    double etaMax = bound == null ? Double.NaN : bound.etaMax();
    List<Card.CurvePoint> curve = new ArrayList<>();
    errors.forEach(
        (size, each) ->
            curve.add(
                new Card.CurvePoint(
                    size, Interval.mean(each), pac.epsilon(Math.min(size, evidence), etaMax))));
    List<String> caveats =
        Stream.concat(split.caveats().stream(), parts.caveats().stream()).toList();
    return model.withCard(model.card().with(validation, bound, curve).withCaveats(caveats));
  }

  /** The errors of rough fits to the first 1, 4, 16, … samples, by their number. */
  private static Map<Integer, double[]> curve(
      CostSamples samples, Card.Data data, Minimiser minimiser, Testbed held) {
    Map<Integer, double[]> errors = new TreeMap<>();
    for (long size = 1; size * 2 <= samples.count(); size *= 4) {
      Model fit = minimiser.fit(Split.first(samples, (int) size), data, true);
      errors.put((int) size, minimiser.errors(fit, held));
    }
    return errors;
  }

  /** Draws from measured days count as no more than the days, and copies in a file count once. */
  private static int evidence(CostSamples samples) {
    return samples instanceof Draws
        ? Math.min(
            samples.count(), Draws.daysOf(samples).map(CostSamples::count).orElse(samples.count()))
        : Instances.of(samples).independent();
  }

  private static Card.@Nullable Pac bound(
      Card card, boolean closures, int evidence, Settings settings, PacBound pac, double seen) {
    boolean estimated = Double.isNaN(settings.etaMax());
    double etaMax = estimated ? seen : settings.etaMax();
    if (Double.isNaN(etaMax)) {
      return null;
    }
    Card.Data data = card.data();
    String refusal = null;
    if (seen > etaMax) {
      refusal =
          "an error of "
              + Figures.cost(seen)
              + " was seen, so "
              + Figures.cost(etaMax)
              + " is no bound on it";
      settings.progress().accept(refusal);
    } else if (!card.exact()) {
      refusal = closures ? "where edges close, no learner is exact" : "the learner is a heuristic";
    } else if (estimated) {
      refusal = "eta-max is only an estimate";
    } else if (data.days() != null) {
      refusal =
          "the samples are drawn from "
              + data.days()
              + " measured ones, so they are not independent";
    } else if (data.filled() != null && data.filled() > 0) {
      refusal = "some costs are filled in, not measured";
    }
    return new Card.Pac(
        pac.epsilon(evidence, etaMax), pac.delta(), etaMax, estimated, refusal == null, refusal);
  }
}
