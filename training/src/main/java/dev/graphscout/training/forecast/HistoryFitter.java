package dev.graphscout.training.forecast;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.fixed.SimpleProvider;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.forecast.BoostedTrees;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.training.distribution.Draws;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Measurement;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import java.util.Arrays;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * Fits a forecast to samples of one graph. A learned correction is kept only if it makes runs
 * cheaper on samples that it was not fitted to.
 */
record HistoryFitter(Settings settings) {
  private static final int MOST_SAMPLES = 1000;
  private static final int FEWEST_TRIALS = 3;
  private static final int MOST_TRIALS = 200;
  private static final int TRIAL_STEPS = 10_000;

  // Where costs are erratic, a cheap edge in sight is worth more than any plan.
  private static final double[] HIDDEN_WEIGHTS = {0.8, 0.5, 0.3, 0.2, 0.1, 0.05, 0};

  // The best of that many weights beats NN by luck, unless the level of the test allows for them.
  private static final double SURE = 0.05 / HIDDEN_WEIGHTS.length;

  /** What a card says of a forecast's parts. */
  static Map<String, String> describe(ForecastParameters forecast) {
    return Map.of(
        "costTrees", forecast.trees().roots().length > 0 ? "used" : "unused",
        "closureTrees", forecast.closureTrees() != null ? "used" : "unused",
        "hiddenWeight", Figures.exact(forecast.weight()));
  }

  History history(CostSamples all, double effort) {
    CostSamples samples = Samples.spread(all, MOST_SAMPLES);
    TourLearner tours =
        new TourLearner(settings, effort < 1 ? TourLearner.Method.SEARCH : TourLearner.Method.AUTO);
    return history(
        samples,
        tours.tour(
            samples, tours.methodFor(samples.topology().vertexCount(), samples.count()), effort));
  }

  ForecastParameters fit(CostSamples all) {
    History history = history(all, 1);
    Split split = Draws.split(all);
    if (split.held().count() < 2) {
      return ForecastParameters.of(
          history, ForecastParameters.weightIfChanging(all.topology().isDirected()));
    }
    ForecastParameters chosen =
        choose(Samples.spread(split.training(), MOST_SAMPLES), split.held(), history.tour());
    return new ForecastParameters(
        chosen.trees(), history, chosen.closureTrees(), chosen.hiddenWeight());
  }

  /** Tries each correction in turn. All candidates share the tour, so it favours none of them. */
  private ForecastParameters choose(CostSamples training, CostSamples held, TourParameters tour) {
    History history = history(training, tour);
    double usual =
        history.closures() == null
            ? 1
            : ForecastParameters.weightIfChanging(held.topology().isDirected());
    Choice choice =
        new Choice(
            Samples.spread(
                held,
                Math.max(
                    FEWEST_TRIALS,
                    Math.min(MOST_TRIALS, TRIAL_STEPS / held.topology().vertexCount()))),
            ForecastParameters.of(history, usual));
    boolean erratic = choice.losesToNn();

    for (double weight : HIDDEN_WEIGHTS) {
      if (weight < usual && !choice.offer(ForecastParameters.of(history, weight)) && !erratic) {
        break;
      }
    }
    if (erratic && !choice.surelyBeatsNn()) {
      return ForecastParameters.of(history, 0);
    }
    HistoryIndex index = new HistoryIndex(training.topology().labels(), choice.best);
    BoostedTrees costs = trees(training, index, false);
    if (costs.roots().length > 0) {
      choice.offer(new ForecastParameters(costs, history, null, choice.best.hiddenWeight()));
    }
    if (history.closures() != null) {
      BoostedTrees closures = trees(training, index, true);
      if (closures.roots().length > 0) {
        choice.offer(
            new ForecastParameters(
                choice.best.trees(), history, closures, choice.best.hiddenWeight()));
      }
    }
    return choice.best;
  }

  /** The best forecast so far, and what it costs on each trial, in NN's costs. */
  private final class Choice {
    private final Testbed trials;
    private final Labels labels;
    private ForecastParameters best;
    private double[] ratios;

    Choice(CostSamples held, ForecastParameters first) {
      labels = held.topology().labels();
      trials = Testbed.of(held, settings.startIn(labels), settings.seed(), settings.threads());
      best = first;
      ratios = ratios(first);
    }

    boolean surelyBeatsNn() {
      return Interval.mean(ratios) < 1
          && Interval.pValue(Arrays.stream(ratios).map(ratio -> 1 - ratio).toArray()) < SURE;
    }

    boolean losesToNn() {
      return Interval.mean(ratios) > 1;
    }

    /**
     * Takes a forecast that is cheaper by about a standard error or more, and says whether it did.
     */
    boolean offer(ForecastParameters other) {
      double[] tried = ratios(other);
      double[] gains =
          IntStream.range(0, tried.length).mapToDouble(k -> ratios[k] - tried[k]).toArray();
      boolean better = Interval.mean(gains) > 0 && Interval.pValue(gains) < 0.3;
      if (better) {
        best = other;
        ratios = tried;
      }
      return better;
    }

    private double[] ratios(ForecastParameters forecast) {
      Strategy follow = Follow.of(new SimpleProvider("forecast", forecast.prepare(labels)));
      return trials.measure(k -> follow).stream()
          .mapToDouble(Measurement::againstNn)
          .filter(ratio -> !Double.isNaN(ratio))
          .toArray();
    }
  }

  private BoostedTrees trees(CostSamples samples, HistoryIndex index, boolean closures) {
    int rows =
        Math.min(TrainingExamples.ROWS / samples.count(), 4 * samples.topology().edgeCount());
    ClosureChances chances = ClosureChances.of(Closures.shares(samples), samples.count());
    return Booster.learn(
        settings,
        samples.count(),
        k ->
            TrainingExamples.ofSample(
                samples,
                k,
                index,
                closures ? chances : null,
                rows,
                Seeds.stream(settings.seed(), k)));
  }

  private static History history(CostSamples samples, TourParameters tour) {
    double[] means = Samples.means(samples);
    double[] shares = Closures.shares(samples);
    return new History(
        TrainingGraph.of(samples.topology(), means),
        Samples.medians(samples),
        spreads(samples, means),
        tour.order(),
        tour.cycle(),
        Arrays.stream(shares).anyMatch(share -> share > 0)
            ? ClosureChances.of(shares, samples.count()).all()
            : null);
  }

  private static double[] spreads(CostSamples samples, double[] means) {
    double[] sums = new double[means.length];
    double[] squares = new double[means.length];
    int[] open = new int[means.length];
    for (int k = 0; k < samples.count(); k++) {
      double[] costs = samples.costs(k);
      for (int edge = 0; edge < means.length; edge++) {
        if (costs[edge] != Closures.CLOSED && means[edge] > 0) {
          double log = Math.log(costs[edge] / means[edge] + 0.01);
          sums[edge] += log;
          squares[edge] += log * log;
          open[edge]++;
        }
      }
    }
    return IntStream.range(0, means.length)
        .mapToDouble(
            e ->
                open[e] == 0
                    ? 0
                    : Math.sqrt(Math.max(0, squares[e] / open[e] - Math.pow(sums[e] / open[e], 2))))
        .toArray();
  }
}
