package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Memo;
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
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The steps that the tree and the tour learner share: validate, draw the learning curve, and fit.
 */
final class PacTraining {
  // Shares of the time that is left. They spare some for the validation and for other kinds.
  private static final double REFIT_SHARE = 0.75;
  private static final double ERRORS_SHARE = 0.5;

  private final CostSamples samples;
  private final Settings settings;
  private final Minimiser minimiser;
  private final Card.Data data;
  private final HoldOut split;
  private final @Nullable Testbed held;
  private final Memo<Boolean, Model> fits = new Memo<>();
  private final Memo<Testbed, Map<Integer, double[]>> curves = new Memo<>();

  PacTraining(CostSamples samples, Settings settings, Minimiser minimiser) {
    settings.startIn(samples.topology().labels());
    this.samples = samples;
    this.settings = settings;
    this.minimiser = minimiser;
    data = TrainingData.of(settings.source(), samples);
    split = HoldOut.of(samples);
    held = split.testbed(settings).orElse(null);
  }

  /** The validation errors by the number of training samples, and the largest error of all. */
  private record Errors(Map<Integer, double[]> bySize, double largest) {
    static final Errors NONE = new Errors(Map.of(), Double.NaN);
  }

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

  /** The first fit is always finished. All else is given up if the deadline leaves no time. */
  Model learn(boolean closures, Deadline deadline, PacBound pac) {
    if (!deadline.isSet() && hasErrors()) {
      // Neither job fills all threads, so they run side by side, ahead of their turn.
      List<Runnable> jobs = List.of(this::lastFit, this::curve);
      Parallel.each(settings.threads(), jobs.size(), job -> jobs.get(job).run());
    }
    OptionalParts parts = new OptionalParts(deadline);
    double began = deadline.secondsUsed();
    Model first = firstFit();
    // A second fit takes at least half as long, and a hopeless one would cost the validation.
    boolean hopeless = REFIT_SHARE * deadline.secondsLeft() < (deadline.secondsUsed() - began) / 2;
    Optional<Model> last =
        held == null
            ? Optional.of(first)
            : parts.attempt(
                hopeless ? 0 : REFIT_SHARE, "to train again on all the samples", this::lastFit);
    double share = last.isPresent() ? ERRORS_SHARE : 0;
    if (held != null && minimiser.needsHindsight()) {
      parts.attemptHindsight(share, held);
    }
    Card.Validation validation = parts.validate(held, first);
    Errors errors =
        hasErrors()
            ? parts
                .attempt(share, "for the learning curve and eta-max", this::errors)
                .orElse(Errors.NONE)
            : Errors.NONE;
    Model model = last.orElse(first);
    int evidence = evidence(last.isPresent() ? samples : split.training());
    Card.Pac bound = bound(model.card(), closures, evidence, pac, errors.largest);
    double etaMax = bound == null ? Double.NaN : bound.etaMax();
    List<Card.CurvePoint> curve = new ArrayList<>();
    errors.bySize.forEach(
        (size, each) ->
            curve.add(
                new Card.CurvePoint(
                    size, Interval.mean(each), pac.epsilon(Math.min(size, evidence), etaMax))));
    List<String> caveats =
        Stream.concat(split.caveats().stream(), parts.caveats().stream()).toList();
    return model.withCard(model.card().with(validation, bound, curve).withCaveats(caveats));
  }

  private boolean hasErrors() {
    return !minimiser.needsHindsight()
        || (held == null ? settings.hindsight() : held.hasHindsight());
  }

  /** The model that is validated, or the only one if no samples could be set aside. */
  private Model firstFit() {
    return fit(held == null);
  }

  private Model lastFit() {
    firstFit();
    return fit(true);
  }

  private Model fit(boolean all) {
    CostSamples set = all ? samples : split.training();
    return fits.get(
        all,
        () -> {
          settings
              .progress()
              .accept("fitting on " + Figures.count(set.count()) + " of the samples");
          return minimiser.fit(set, data, false);
        });
  }

  /** The validation errors of rough fits to the first 1, 4, 16, … samples, by their number. */
  private Map<Integer, double[]> curve() {
    return held == null ? Map.of() : curves.get(held, () -> roughErrors(held));
  }

  private Map<Integer, double[]> roughErrors(Testbed cases) {
    Map<Integer, double[]> errors = new TreeMap<>();
    for (long size = 1; size * 2 <= split.training().count(); size *= 4) {
      Model rough = minimiser.fit(Split.first(split.training(), (int) size), data, true);
      errors.put((int) size, minimiser.errors(rough, cases));
    }
    return errors;
  }

  private Errors errors() {
    Map<Integer, double[]> bySize = new TreeMap<>(curve());
    if (held != null) {
      bySize.put(split.training().count(), minimiser.errors(firstFit(), held));
    }
    OptionalDouble seen =
        bySize.values().stream().flatMapToDouble(Arrays::stream).map(Math::abs).max();
    Model model = lastFit();
    if (model.card().exact()) {
      // A guarantee is at stake, and one training sample can refute the bound that it rests on.
      double floor =
          Math.max(seen.orElse(0), Double.isNaN(settings.etaMax()) ? 0 : settings.etaMax());
      double[] each =
          Parallel.doubles(
              settings.threads(),
              samples.count(),
              k -> minimiser.error(model, samples.graph(k), floor));
      seen = DoubleStream.concat(seen.stream(), Arrays.stream(each)).max();
    }
    return new Errors(bySize, seen.orElse(Double.NaN));
  }

  /** Draws from measured days count as no more than the days, and copies in a file count once. */
  private static int evidence(CostSamples samples) {
    return samples instanceof Draws
        ? Math.min(
            samples.count(), Draws.daysOf(samples).map(CostSamples::count).orElse(samples.count()))
        : Instances.of(samples).independent();
  }

  private Card.@Nullable Pac bound(
      Card card, boolean closures, int evidence, PacBound pac, double seen) {
    boolean estimated = Double.isNaN(settings.etaMax());
    double etaMax = estimated ? seen : settings.etaMax();
    if (Double.isNaN(etaMax)) {
      return null;
    }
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
