package dev.graphscout.training.forecast;

import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.learn.HoldOut;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import java.util.List;
import java.util.Map;

/**
 * Learns to estimate hidden costs, from samples of one graph or from many complete graphs. The
 * model plans on its estimates, and plans again as costs and closures are revealed.
 *
 * <pre>{@code
 * Model forecast = ForecastLearner.defaults().start("depot").learn(CostSamples.of(days));
 * }</pre>
 *
 * <p>No guarantee holds for it. A learner is immutable and thread-safe.
 */
public final class ForecastLearner implements Learner {

  private static final int FEWEST_COSTED = 5;
  private static final int COSTED_STEPS = 10_000;

  private final Settings settings;

  @Internal
  public ForecastLearner(Settings settings) {
    this.settings = settings;
  }

  /**
   * Gives the default learner.
   *
   * @return a learner with seed 1, which starts at the first vertex and uses all cores
   */
  public static ForecastLearner defaults() {
    return new ForecastLearner(Settings.defaults());
  }

  /**
   * Chooses where the runs of training and validation begin. The model serves other starts too.
   *
   * @param label a vertex of the samples, which {@code learn} checks; learning from graphs ignores
   *     it
   * @return a learner that differs from this one only in its start
   */
  public ForecastLearner start(String label) {
    return new ForecastLearner(settings.with(label, settings.seed(), settings.threads()));
  }

  /**
   * Fixes the random numbers.
   *
   * @param seed any number
   * @return a learner that differs from this one only in its seed
   */
  public ForecastLearner seed(long seed) {
    return new ForecastLearner(settings.with(settings.start(), seed, settings.threads()));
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
            .map(
                held ->
                    held.validate(new Model(labels, fit(split.training()), card(data, Map.of()))))
            .orElse(null);
    settings.progress().accept("fitting on all " + samples.count() + " samples");
    ForecastParameters forecast = fit(samples);
    Model model = new Model(labels, forecast, card(data, HistoryFitter.describe(forecast)));
    double cost =
        Testbed.meanCost(
            Samples.spread(samples, Math.max(FEWEST_COSTED, COSTED_STEPS / labels.size())),
            Follow.of(model),
            start,
            settings.threads());
    return model.withCard(model.card().measured(cost, validation).withCaveats(split.caveats()));
  }

  /**
   * Learns for complete graphs that it has never seen. The last fifth of the graphs validate a
   * first model.
   *
   * @param graphs at least one complete graph
   * @return a model for any complete graph
   * @throws InputException if there is no graph, or one is not complete
   */
  public Model learn(List<Graph> graphs) {
    InputException.require(!graphs.isEmpty(), "a forecast needs at least one graph");
    InputException.require(
        graphs.stream().allMatch(Graph::isComplete),
        "a forecast without history needs complete graphs; give --samples, or train a policy");
    Card.Data data = TrainingData.of(settings.source(), graphs);
    int kept = graphs.size() - Split.heldOf(graphs.size());
    Card.Validation validation = null;
    List<Graph> unseen = HoldOut.unseen(graphs);
    if (!unseen.isEmpty()) {
      settings.progress().accept("validating on " + unseen.size() + " graphs");
      validation =
          testbed(unseen)
              .validate(
                  new Model(new Labels(), fit(graphs.subList(0, kept)), card(data, Map.of())));
    }
    settings.progress().accept("fitting on all " + graphs.size() + " graphs");
    Model model = new Model(new Labels(), fit(graphs), card(data, Map.of()));
    double cost = Interval.mean(testbed(graphs).costs(Follow.of(model)));
    return model.withCard(model.card().measured(cost, validation));
  }

  private Testbed testbed(List<Graph> graphs) {
    return Testbed.of(graphs, null, 1, settings.seed(), settings.threads())
        .hindsight(settings.hindsight());
  }

  private Card card(Card.Data data, Map<String, String> used) {
    return Card.of("boosting", false, data, settings.seed(), used, 0)
        .using("smile", Booster.SMILE_VERSION);
  }

  /** The forecast alone, without validation. */
  @Internal
  public ForecastParameters fit(CostSamples samples) {
    return new HistoryFitter(settings).fit(samples);
  }

  /**
   * The samples' tour and statistics, in a forecast that makes no plan. The effort is the search's.
   */
  @Internal
  public ForecastParameters historyOnly(CostSamples samples, double effort) {
    return ForecastParameters.of(new HistoryFitter(settings).history(samples, effort), 0);
  }

  private ForecastParameters fit(List<Graph> graphs) {
    int rows = Math.max(10, 3 * TrainingExamples.ROWS / graphs.size());
    return new ForecastParameters(
        Booster.learn(
            settings,
            graphs.size(),
            k ->
                TrainingExamples.ofGraph(
                    graphs.get(k),
                    Math.min(rows, 20 * graphs.get(k).vertexCount()),
                    Seeds.stream(settings.seed(), k))),
        null,
        null,
        null);
  }
}
