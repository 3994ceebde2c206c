package dev.graphscout.training.forecast;

import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.prediction.fixed.TourParameters;
import dev.graphscout.prediction.forecast.BoostedTrees;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.forecast.History;
import dev.graphscout.prediction.forecast.HistoryIndex;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.TrainingGraph;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.learn.HoldOut;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Learns to estimate hidden costs: from samples of one graph, or from many complete graphs. */
public final class ForecastLearner implements Learner {
  private static final int MOST_SAMPLES = 1000;
  private static final int COSTED_SAMPLES = 200;

  private final Settings settings;

  public ForecastLearner(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Model learn(CostSamples samples) {
    Labels labels = samples.topology().labels();
    int start = settings.startIn(labels);
    Card.Data data = TrainingData.of(settings.source(), samples);
    HoldOut split = HoldOut.of(samples);
    Card.Validation validation =
        split
            .testbed(settings)
            .map(held -> held.validate(new Model(labels, fit(split.training()), card(data, 0))))
            .orElse(null);
    settings.progress().accept("fitting on all " + samples.count() + " samples");
    Model model = new Model(labels, fit(samples), card(data, 0));
    double cost =
        Testbed.meanCost(
            Samples.spread(samples, Math.max(COSTED_SAMPLES, 200_000 / labels.size())),
            Follow.of(model),
            start,
            settings.threads());
    return model.withCard(
        card(data, cost).with(validation, null, null).withCaveats(split.caveats()));
  }

  /** A model for complete graphs that it has never seen. */
  public Model learn(List<Graph> graphs) {
    InputException.require(
        graphs.stream().allMatch(Graph::isComplete),
        "a forecast without history needs complete graphs; give --samples, or train a policy");
    Card.Data data = TrainingData.of(settings.source(), graphs);
    int kept = graphs.size() - Split.heldOf(graphs.size());
    Card.Validation validation = null;
    List<Graph> unseen = HoldOut.unseen(graphs);
    if (!unseen.isEmpty()) {
      settings.progress().accept("validating on " + unseen.size() + " held-out graphs");
      validation =
          testbed(unseen)
              .validate(new Model(new Labels(), fit(graphs.subList(0, kept)), card(data, 0)));
    }
    settings.progress().accept("fitting on all " + graphs.size() + " graphs");
    Model model = new Model(new Labels(), fit(graphs), card(data, 0));
    return model.withCard(
        card(data, Interval.mean(testbed(graphs).costs(Follow.of(model))))
            .with(validation, null, null));
  }

  private Testbed testbed(List<Graph> graphs) {
    return Testbed.of(graphs, null, 1, settings.seed(), settings.threads());
  }

  private Card card(Card.Data data, double cost) {
    return Card.of("boosting", false, data, settings.seed(), Map.of(), cost)
        .using("smile", Booster.SMILE_VERSION);
  }

  /** The forecast alone, without validation. */
  public ForecastParameters fit(CostSamples all) {
    CostSamples samples = Samples.spread(all, MOST_SAMPLES);
    Topology topology = samples.topology();
    TourLearner tours = new TourLearner(settings, TourLearner.Method.AUTO);
    TourParameters tour =
        tours.tour(samples, tours.methodFor(topology.vertexCount(), samples.count()), 1);
    double[] means = Samples.means(samples);
    History history =
        new History(
            TrainingGraph.of(topology, means),
            Samples.medians(samples),
            spreads(samples, means),
            tour.order(),
            tour.cycle());
    HistoryIndex historyIndex = new HistoryIndex(topology.labels(), history, BoostedTrees.none());
    int rows = Math.min(TrainingExamples.ROWS / samples.count(), 4 * topology.edgeCount());
    return new ForecastParameters(
        boost(
            samples.count(),
            k ->
                TrainingExamples.ofSample(
                    topology.withCosts(samples.costs(k)),
                    historyIndex,
                    history,
                    rows,
                    Seeds.stream(settings.seed(), k))),
        history);
  }

  private ForecastParameters fit(List<Graph> graphs) {
    int rows = Math.max(10, 3 * TrainingExamples.ROWS / graphs.size());
    return new ForecastParameters(
        boost(
            graphs.size(),
            k ->
                TrainingExamples.ofGraph(
                    graphs.get(k),
                    Math.min(rows, 20 * graphs.get(k).vertexCount()),
                    Seeds.stream(settings.seed(), k))),
        null);
  }

  private BoostedTrees boost(int count, IntFunction<List<double[]>> examples) {
    return Booster.learn(
        Parallel.map(settings.threads(), count, examples).stream().flatMap(List::stream).toList(),
        settings.seed());
  }

  private static double[] spreads(CostSamples samples, double[] means) {
    double[] sums = new double[means.length];
    double[] squares = new double[means.length];
    for (int k = 0; k < samples.count(); k++) {
      double[] costs = samples.costs(k);
      for (int edge = 0; edge < means.length; edge++) {
        double log = means[edge] == 0 ? 0 : Math.log(costs[edge] / means[edge] + 0.01);
        sums[edge] += log / samples.count();
        squares[edge] += log * log / samples.count();
      }
    }
    return IntStream.range(0, means.length)
        .mapToDouble(e -> Math.sqrt(Math.max(0, squares[e] - sums[e] * sums[e])))
        .toArray();
  }
}
