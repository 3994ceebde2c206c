package dev.graphscout.training.policy;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.HoldOut;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.Checkpoint;
import dev.graphscout.training.policy.network.Episodes;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.network.Trainer;
import dev.graphscout.training.policy.spatial.MapVariation;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import dev.graphscout.training.policy.topological.EpisodeCollector;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Learns a graph policy: for one graph from its samples, or for unseen graphs from others like
 * them.
 */
public final class PolicyLearner implements Learner {
  private static final int VALIDATION_STEPS = 150_000;

  private static final String NOT_MAPS =
      "a linear rule is learned from sparse graphs that all have coordinates; give such --graphs";

  private final Settings settings;
  private final Budget budget;
  private final PolicyForm form;
  private final @Nullable Path checkpoint;

  /**
   * Prepares a learner.
   *
   * @param checkpoint where progress is kept for resuming; the caller removes it once the model is
   *     saved
   */
  public PolicyLearner(
      Settings settings, Budget budget, PolicyForm form, @Nullable Path checkpoint) {
    this.form = form;
    this.settings = settings;
    this.budget = budget;
    this.checkpoint = checkpoint;
  }

  @Override
  public Model learn(CostSamples samples) {
    InputException.require(form != PolicyForm.LINEAR, NOT_MAPS);
    HoldOut split = HoldOut.of(samples);
    InputException.require(
        split.held().count() > 0,
        "a policy needs at least two samples, so that one can validate it");
    requireNativeLibraries();
    Labels labels = samples.topology().labels();
    int start = settings.startIn(labels);
    settings.progress().accept("learning the tour and the forecast that advise the policy");
    ForecastParameters forecast = new ForecastLearner(settings).fit(split.training());
    Card card = card(TrainingData.of(settings.source(), samples), 0, Map.of());
    Testbed held = Testbed.of(split.held(), start, settings.seed(), settings.threads());
    // A forecast that has learned to ignore most of its plan is no teacher, nor worth its time.
    boolean planned =
        forecast.weight() >= 0.5
            && held.estimate(Follow.of(new Model(labels, forecast, card))).againstNn().mean() < 1;
    PolicyParameters teacher =
        new PolicyParameters(
            null,
            planned
                ? forecast
                : ForecastParameters.of(Objects.requireNonNull(forecast.history()), 0),
            planned);
    EpisodeCollector episodes =
        new EpisodeCollector(
            random ->
                Reachable.of(split.training(), random.nextInt(split.training().count()), start)
                    .graph(),
            teacher.historyIndex(labels),
            labels.get(start));
    // A few runs from one start are too noisy to choose a checkpoint by, unless they keep to a
    // plan.
    List<Graph> days =
        IntStream.range(0, split.held().count())
            .mapToObj(k -> Reachable.of(split.held(), k, start).graph())
            .toList();
    Model validated = train(labels, teacher, episodes, planned ? held : varied(days, false), card);
    Card checked =
        validated
            .card()
            .with(
                split.testbed(settings).map(unseen -> unseen.validate(validated)).orElse(null),
                null,
                null);
    settings
        .progress()
        .accept("refitting the tour and the forecast on all " + samples.count() + " samples");
    Network network = ((PolicyParameters) validated.parameters()).network();
    Model model =
        new Model(
            labels,
            new PolicyParameters(
                network,
                planned
                    ? new ForecastLearner(settings).fit(samples)
                    : new ForecastLearner(settings).historyOnly(samples),
                planned),
            card);
    double cost =
        Testbed.meanCost(
            Samples.spread(samples, Math.max(50, VALIDATION_STEPS / labels.size())),
            Follow.of(model),
            start,
            settings.threads());
    Model finished = finished(model, checked, cost);
    return finished.withCard(finished.card().withCaveats(split.caveats()));
  }

  /** A policy for unseen graphs. The last fifth of the graphs only validate it. */
  public Model learn(List<Graph> graphs) {
    InputException.require(
        graphs.size() > 1, "a policy needs at least two graphs, so that one can validate it");
    requireNativeLibraries();
    List<Graph> training = graphs.subList(0, graphs.size() - Split.heldOf(graphs.size()));
    List<Graph> rest = graphs.subList(training.size(), graphs.size());
    List<Graph> unseen = HoldOut.unseen(graphs);
    Testbed held =
        unseen.isEmpty()
            ? null
            : Testbed.of(
                unseen,
                settings.start(),
                Math.min(30, repeats(unseen)),
                settings.seed(),
                settings.threads());
    Card card = card(TrainingData.of(settings.source(), graphs), 0, Map.of());
    // Release 0.1.0 used no coordinates, and a training that it began goes on as it began.
    boolean spatial =
        form != PolicyForm.TOPOLOGICAL
            && training.stream().allMatch(SpatialEpisodes::suits)
            && !(checkpoint != null && Checkpoint.isOfFirstRelease(checkpoint));
    InputException.require(spatial || form != PolicyForm.LINEAR, NOT_MAPS);
    SpatialEpisodes maps =
        spatial ? new SpatialEpisodes(training, form == PolicyForm.LINEAR) : null;
    Episodes episodes =
        maps != null
            ? maps
            : new EpisodeCollector(
                random -> training.get(random.nextInt(training.size())), null, "");
    Model model =
        train(
            new Labels(),
            maps != null ? maps.untrained() : new PolicyParameters(null, null, false),
            episodes,
            varied(rest, spatial && rest.stream().allMatch(SpatialEpisodes::suits)),
            card);
    Strategy follow = Follow.of(model);
    return finished(
        model,
        model.card().with(held == null ? null : held.validate(model), null, null),
        training.stream()
            .mapToDouble(graph -> Explorer.cost(graph, follow, 0))
            .average()
            .orElse(0));
  }

  private Model train(
      Labels labels, PolicyParameters teacher, Episodes episodes, Testbed held, Card card) {
    Function<Network, Model> models = network -> new Model(labels, teacher.with(network), card);
    Trainer trainer =
        new Trainer(
            settings,
            budget,
            episodes,
            teacher,
            network -> held.estimate(Follow.of(models.apply(network))).againstNn().mean());
    String job =
        new Fingerprint()
            .add(card.data().sha256())
            .add(
                settings.seed()
                    + " "
                    + settings.start()
                    + (teacher.usesCoordinates() ? " " + form : ""))
            .hex();
    Model model = models.apply(trainer.train(checkpoint, job));
    Map<String, String> used =
        new HashMap<>(
            Map.of(
                "steps",
                Integer.toString(trainer.steps()),
                "teacher",
                teacher.planned() ? "forecast" : "nn"));
    if (teacher.usesCoordinates()) {
      used.put("rule", Keywords.of(form));
    }
    return model.withCard(card(card.data(), 0, used));
  }

  private int repeats(List<Graph> graphs) {
    long work =
        graphs.stream().mapToLong(graph -> graph.vertexCount() + graph.edgeCount() / 30).sum();
    return (int)
        Math.max(1, Math.min(100, Math.min(VALIDATION_STEPS, 50L * budget.steps()) / work));
  }

  /**
   * The graphs many times over, from random starts and with slightly shaken costs. Runs on the very
   * same costs soon merge, and would only measure one checkpoint's luck again and again.
   */
  private Testbed varied(List<Graph> graphs, boolean maps) {
    IntFunction<Graph> shaken =
        k ->
            maps
                ? MapVariation.of(
                    graphs.get(k % graphs.size()).listed(), Seeds.stream(settings.seed(), -2 - k))
                : graphs
                    .get(k % graphs.size())
                    .mapCosts(
                        cost ->
                            cost
                                * (1
                                    - Math.floorMod(Seeds.derive(k, Double.hashCode(cost)), 1000)
                                        / 6000.0));
    Instances variations = Instances.of(graphs.size() * repeats(graphs), shaken);
    List<Case> cases =
        IntStream.range(0, variations.count())
            .mapToObj(
                k ->
                    new Case(
                        k,
                        Seeds.stream(settings.seed(), k)
                            .nextInt(
                                (maps ? shaken.apply(k) : graphs.get(k % graphs.size()))
                                    .vertexCount())))
            .toList();
    return new Testbed(variations, cases, settings.seed(), settings.threads());
  }

  private Model finished(Model model, Card validated, double cost) {
    return model.withCard(
        card(validated.data(), cost, validated.settings())
            .with(validated.validation(), null, null));
  }

  private Card card(Card.Data data, double cost, Map<String, String> used) {
    return Card.of(
            used.containsKey("rule") ? "ppo" : "rollouts", false, data, settings.seed(), used, cost)
        .using("dl4j", GraphNet.DL4J_VERSION);
  }

  private static void requireNativeLibraries() {
    try {
      new GraphNet(EpisodeCollector.DESIGN, 0).export();
    } catch (LinkageError | RuntimeException e) {
      Throwable cause = e;
      while (cause.getCause() != null) {
        cause = cause.getCause();
      }
      throw new IllegalStateException(
          "training a policy needs ND4J's native libraries, which do not load on "
              + System.getProperty("os.name")
              + " "
              + System.getProperty("os.arch")
              + " ("
              + cause.getMessage()
              + "). Build GraphScout on this kind of machine, or train on another: "
              + "a trained policy runs anywhere, and so does every other command",
          e);
    }
  }
}
