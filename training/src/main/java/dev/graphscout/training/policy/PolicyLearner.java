package dev.graphscout.training.policy;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.fixed.SimpleProvider;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.prediction.policy.Network;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.learn.HoldOut;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.policy.network.Checkpoint;
import dev.graphscout.training.policy.network.Episodes;
import dev.graphscout.training.policy.network.GraphNet;
import dev.graphscout.training.policy.network.Trainer;
import dev.graphscout.training.policy.spatial.SpatialEpisodes;
import dev.graphscout.training.policy.topological.EpisodeCollector;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Learns a neural network that chooses among the nearest frontier vertices: for one graph from its
 * samples, or for unseen graphs from others like them.
 *
 * <pre>{@code
 * Model policy = PolicyLearner.defaults().time(Duration.ofMinutes(5)).learn(cities);
 * }</pre>
 *
 * <p>The last fifth of the data chooses among the networks, so at least two samples or graphs are
 * needed. Training needs ND4J's native libraries, and throws an {@link IllegalStateException}
 * without them; the model runs anywhere. No guarantee holds for it. A learner is immutable.
 */
public final class PolicyLearner implements Learner {
  private static final String NOT_MAPS =
      "a linear rule is learned from sparse graphs that all have coordinates; give such --graphs";

  private final Settings settings;
  private final Budget budget;
  private final PolicyForm form;
  private final @Nullable Path checkpoint;
  private final Validations validations;

  /**
   * A learner that keeps its progress in {@code checkpoint}, which the caller removes once the
   * model is saved.
   */
  @Internal
  public PolicyLearner(
      Settings settings, Budget budget, PolicyForm form, @Nullable Path checkpoint) {
    this.settings = settings;
    this.budget = budget;
    this.form = form;
    this.checkpoint = checkpoint;
    validations = new Validations(settings, budget);
  }

  /**
   * Gives the default learner.
   *
   * @return a learner with 6,000 steps and seed 1, which starts at the first vertex and uses all
   *     cores
   */
  public static PolicyLearner defaults() {
    return new PolicyLearner(Settings.defaults(), Budget.of(null, null), PolicyForm.NETWORK, null);
  }

  /**
   * Trains for a number of gradient steps. The seed then fixes the model on a given kind of
   * processor.
   *
   * @param steps at least 1
   * @return a learner that differs from this one only in its budget
   * @throws InputException if there are fewer
   */
  public PolicyLearner steps(int steps) {
    return new PolicyLearner(settings, Budget.of(steps, null), form, checkpoint);
  }

  /**
   * Learns for a time instead, which includes preparation and validation. A part of those that does
   * not fit the time is left out, and the model's card says so. If the network itself gets no time,
   * {@code learn} throws an {@link InputException}.
   *
   * @param time more than 0
   * @return a learner that differs from this one only in its budget
   * @throws InputException if the time is 0 or less
   */
  public PolicyLearner time(Duration time) {
    InputException.require(
        time.compareTo(Duration.ZERO) > 0, "the time must be more than 0, not " + time);
    return new PolicyLearner(settings, Budget.of(null, time), form, checkpoint);
  }

  /**
   * Chooses where the runs of training and validation begin. The model serves other starts too.
   *
   * @param label a vertex of the samples, or of every graph that validates, which {@code learn}
   *     checks
   * @return a learner that differs from this one only in its start
   */
  public PolicyLearner start(String label) {
    return new PolicyLearner(
        settings.with(label, settings.seed(), settings.threads()), budget, form, checkpoint);
  }

  /**
   * Fixes the random numbers.
   *
   * @param seed any number
   * @return a learner that differs from this one only in its seed
   */
  public PolicyLearner seed(long seed) {
    return new PolicyLearner(
        settings.with(settings.start(), seed, settings.threads()), budget, form, checkpoint);
  }

  @Override
  public Model learn(CostSamples samples) {
    InputException.require(form != PolicyForm.LINEAR, NOT_MAPS);
    HoldOut split = HoldOut.of(samples);
    InputException.require(
        split.held().count() > 0,
        "a policy needs at least two samples, so that one can validate it");
    Schedule schedule = new Schedule(budget);
    requireNativeLibraries();
    Testbed unseen = split.testbed(settings).orElse(null);
    CostSamples costed = validations.costed(samples);
    schedule.reserve((long) samples.topology().vertexCount() * costed.count());
    Labels labels = samples.topology().labels();
    Testbed held =
        Testbed.of(split.held(), settings.startIn(labels), settings.seed(), settings.threads());
    Advice advice =
        Advice.learn(
            split.training(),
            samples,
            plan -> againstNn(held, labels, plan) < 1,
            settings,
            schedule);
    schedule.prepare(unseen);
    Model trained = trainOnSamples(samples, split, held, advice, schedule);
    Network network = ((PolicyParameters) trained.parameters()).network();
    Model model =
        new Model(
            labels,
            new PolicyParameters(network, advice.refitted(), advice.planned()),
            trained.card());
    Double cost =
        schedule.empiricalCost(
            () ->
                Testbed.meanCost(
                    costed, Follow.of(model), settings.startIn(labels), settings.threads()));
    Card.Validation validation = schedule.parts().validate(unseen, trained);
    List<String> caveats =
        Stream.of(
                split.caveats().stream(),
                schedule.parts().caveats().stream(),
                cost == null
                    ? Stream.<String>empty()
                    : Validations.caveatOf(costed.count(), samples.count()))
            .flatMap(each -> each)
            .toList();
    return model.withCard(model.card().measured(cost, validation).withCaveats(caveats));
  }

  /**
   * Learns for graphs that it has never seen. It uses coordinates if all graphs are maps that have
   * them.
   *
   * @param graphs at least two connected graphs; the last fifth of them only validate the model
   * @return a model for any graph
   * @throws InputException if there are fewer, or one is disconnected
   */
  public Model learn(List<Graph> graphs) {
    return learn(graphs, null);
  }

  /** The same, but it goes on from a policy of the same design, in place of imitating NN. */
  @Internal
  public Model learn(List<Graph> graphs, @Nullable PolicyParameters first) {
    InputException.require(
        graphs.size() > 1, "a policy needs at least two graphs, so that one can validate it");
    graphs.forEach(Components::requireConnected);
    Schedule schedule = new Schedule(budget);
    requireNativeLibraries();
    List<Graph> training = graphs.subList(0, graphs.size() - Split.heldOf(graphs.size()));
    Testbed held = validations.on(HoldOut.unseen(graphs));
    Episodes episodes = episodesOn(training);
    InputException.require(
        first == null || episodes.teacher().canBeginWith(first),
        "the policy to begin with has another design than these graphs call for; both must use"
            + " coordinates or both none, and it must not be for occupancy grids");
    Testbed varied = validations.varied(graphs.subList(training.size(), graphs.size()), episodes);
    List<Graph> costed = validations.affordable(training);
    schedule.reserve(costed.stream().mapToLong(Graph::vertexCount).sum());
    schedule.prepare(held);
    Model model =
        train(
            new Labels(),
            episodes,
            varied,
            TrainingData.of(settings.source(), graphs),
            first == null ? null : first.network(),
            schedule);
    Strategy follow = Follow.of(model);
    Double cost =
        schedule.empiricalCost(
            () ->
                Arrays.stream(
                        Parallel.doubles(
                            settings.threads(),
                            costed.size(),
                            k -> Explorer.cost(costed.get(k), follow, 0)))
                    .average()
                    .orElse(0));
    Card.Validation validation = schedule.parts().validate(held, model);
    return model.withCard(
        model.card().measured(cost, validation).withCaveats(schedule.parts().caveats()));
  }

  /** The spatial design where the form and the graphs allow it, and else the topological one. */
  private Episodes episodesOn(List<Graph> graphs) {
    if (form != PolicyForm.TOPOLOGICAL
        && graphs.stream().allMatch(SpatialEpisodes::suits)
        && Checkpoint.allowsCoordinates(checkpoint)) {
      return new SpatialEpisodes(graphs, form == PolicyForm.LINEAR);
    }
    InputException.require(form != PolicyForm.LINEAR, NOT_MAPS);
    return new EpisodeCollector(random -> graphs.get(random.nextInt(graphs.size())));
  }

  private Model trainOnSamples(
      CostSamples samples, HoldOut split, Testbed held, Advice advice, Schedule schedule) {
    Labels labels = samples.topology().labels();
    int start = settings.startIn(labels);
    Episodes episodes =
        new EpisodeCollector(
            split.training(),
            start,
            new PolicyParameters(null, advice.training(), advice.planned()));
    List<Graph> days =
        IntStream.range(0, split.held().count())
            .mapToObj(k -> Reachable.of(split.held(), k, start).graph())
            .toList();
    Card.Data data = TrainingData.of(settings.source(), samples);
    // A few runs from one start are too noisy to choose a network by, unless they keep to a plan.
    return train(
        labels,
        episodes,
        advice.planned() ? held : validations.varied(days, episodes),
        data,
        null,
        schedule);
  }

  /** The policy whose network did best on {@code held}, with a card that has no figures yet. */
  private Model train(
      Labels labels,
      Episodes episodes,
      Testbed held,
      Card.Data data,
      @Nullable Network first,
      Schedule schedule) {
    PolicyParameters teacher = episodes.teacher();
    Trainer trainer =
        new Trainer(
            settings,
            budget,
            episodes,
            first,
            network -> schedule.timed(held, () -> againstNn(held, labels, teacher.with(network))),
            schedule.deadline(),
            schedule::secondsForTraining);
    String options =
        settings.seed()
            + " "
            + settings.start()
            + (teacher.usesCoordinates() ? " " + form : "")
            + (first == null ? "" : Json.line(first));
    Network best =
        trainer.train(checkpoint, new Fingerprint().add(data.sha256()).add(options).hex());
    if (trainer.steps() == 0) {
      throw Schedule.tooShort();
    }
    Map<String, String> used = new HashMap<>();
    used.put("steps", Integer.toString(trainer.steps()));
    used.put("teacher", first != null ? "policy" : teacher.planned() ? "forecast" : "nn");
    if (teacher.usesCoordinates()) {
      used.put("rule", Keywords.of(form));
    }
    Card card = Card.of(episodes.method(), false, data, settings.seed(), used, 0);
    return new Model(labels, teacher.with(best), card.using("dl4j", GraphNet.DL4J_VERSION));
  }

  private static double againstNn(Testbed held, Labels labels, Parameters parameters) {
    Strategy follow =
        Follow.of(new SimpleProvider("candidate", labels, parameters.prepare(labels)));
    return held.estimate(follow).againstNn().mean();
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
