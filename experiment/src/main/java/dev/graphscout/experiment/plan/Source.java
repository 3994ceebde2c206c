package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.text.Durations;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.model.PredictedCosts;
import dev.graphscout.prediction.outside.OutsideProvider;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Providers;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.policy.PolicyForm;
import dev.graphscout.training.policy.network.Budget;
import dev.graphscout.training.setup.LearnerConfig;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One entry under {@code models}: something that gives predictions for a dataset. */
public sealed interface Source {
  String name();

  /** Whether its prediction is a tree, whose error is measured against the MST. */
  default boolean isTree() {
    return this instanceof Trained trained
        ? trained.learner.is(ModelKind.TREE)
        : this instanceof Loaded loaded && HindsightSolver.isTree(loaded.provider);
  }

  /** What it is on a dataset: nothing if it has no prediction for that, or a model for each set. */
  default List<Source> on(Dataset dataset) {
    return List.of(this);
  }

  /** The samples that it learns from in this experiment. */
  default @Nullable TrainingSet set() {
    return null;
  }

  /**
   * A model that the experiment trains: on each dataset's samples, or once on its own graphs.
   *
   * @param blind a policy to build in for graphs without coordinates
   * @param undirected a policy that the training begins with, and that is kept for undirected
   *     graphs
   */
  record Trained(
      String name,
      LearnerConfig learner,
      List<Graph> graphs,
      @Nullable PolicyParameters blind,
      @Nullable Model undirected,
      @Nullable TrainingSet set)
      implements Source {
    @Override
    public List<Source> on(Dataset dataset) {
      return graphs.isEmpty()
          ? dataset.training().stream().<Source>map(this::from).toList()
          : List.of(this);
    }

    Trained from(TrainingSet samples) {
      return new Trained(name, learner, graphs, blind, undirected, samples);
    }

    /** The name of its file, without a seed and the extension. */
    public String stem() {
      return set == null ? name : set.nameOf(name);
    }
  }

  /** A model file, a provider from a jar, or an outside program. */
  record Loaded(String name, PredictionProvider provider) implements Source {}

  /** A map to plan on. */
  record Mapped(String name, Graph map) implements Source {}

  /**
   * A prediction of each instance's costs, to plan on.
   *
   * @param only the dataset that it is for, if not for all
   */
  record Predicted(String name, PredictedCosts costs, @Nullable String only) implements Source {
    @Override
    public List<Source> on(Dataset dataset) {
      return isFor(dataset) ? List.of(this) : List.of();
    }

    boolean isFor(Dataset dataset) {
      return only == null || only.equals(dataset.name());
    }

    /** Refuses a dataset that the predictions do not cover. */
    public void check(Dataset dataset) {
      List<SampleKey> keys =
          IntStream.range(0, dataset.names().size()).mapToObj(dataset::key).toList();
      costs.requireOneEach(keys);
      List<Graph> graphs = dataset.instances().distinct().toList();
      for (int k = 0; k < keys.size(); k++) {
        costs.requireFit(keys.get(k), graphs.get(dataset.instances().samples() == null ? k : 0));
      }
    }

    public Optional<CostError> error(Task.Trial on) {
      Instances instances = on.dataset().instances();
      CostSamples samples = instances.samples();
      return samples == null
          ? costs.error(on.key(), instances.graph(on.at().instance()))
          : costs.error(on.key(), samples, on.at().instance());
    }
  }

  /**
   * A synthetic prediction that has a model's error on each instance, and its settings in every
   * scheme.
   *
   * @param byNoise whether it is noisy costs with the model's error in the costs, rather than a
   *     tour or a tree with its η
   */
  record Matched(Source model, boolean byNoise) implements Source {
    @Override
    public String name() {
      return "synthetic matched to " + model.name();
    }

    @Override
    public boolean isTree() {
      return model.isTree();
    }

    @Override
    public @Nullable TrainingSet set() {
      return model.set();
    }
  }

  /** A tour that was made with knowledge of the graph. */
  record Given(String name, Path file, String sha256, boolean expand, boolean drift)
      implements Source {
    /** The tour on a graph. The file is read for each run, so it must still be the same. */
    public int[] on(Labels labels) {
      if (!new Fingerprint().add(file).hex().equals(sha256)) {
        throw InputException.in(file, "this tour has changed since the experiment began");
      }
      return TourReader.read(file, labels, drift);
    }
  }

  /** The sources of one entry. */
  static List<Source> of(Config entry, ConfigContext context, boolean drift) {
    if (entry.has("train")) {
      return List.of(trained(entry, context));
    }
    if (entry.has("map")) {
      List<NamedGraph> maps = NamedGraph.of(entry.allow("map name").get("map"), context);
      if (maps.size() != 1) {
        throw entry.error("'map' must name one graph, and names " + maps.size());
      }
      return List.of(new Mapped(nameIn(entry, "map"), maps.get(0).graph()));
    }
    if (entry.has("predicted-costs")) {
      Config files = entry.allow("predicted-costs name for").get("predicted-costs");
      return List.of(
          new Predicted(
              nameIn(entry, "predicted costs"),
              new PredictedCosts(context.predictions(files)),
              entry.find("for").map(Config::text).orElse(null)));
    }
    if (entry.has("tours")) {
      String prefix = nameIn(entry.allow("tours name expand"), "tour");
      return context.inputs().files(entry.get("tours")).stream()
          .<Source>map(
              file ->
                  new Given(
                      prefix + " " + NamedGraph.stem(file),
                      file,
                      new Fingerprint().add(file).hex(),
                      entry.flag("expand"),
                      drift))
          .toList();
    }
    if (entry.has("predictor")) {
      Config command = entry.allow("predictor name timeout no-positions").get("predictor");
      List<String> words = command.checked(() -> OutsideProvider.words(command.text()));
      return List.of(
          new Loaded(
              nameIn(entry, "predictor"),
              restricted(
                  entry,
                  new OutsideProvider(
                      words,
                      time(entry, "timeout").orElse(Durations.parse(OutsideProvider.TIMEOUT)),
                      context.notes(),
                      true))));
    }
    Config name =
        entry.hasKeys()
            ? entry
                .allow("load train map predicted-costs tours predictor name no-positions")
                .get("load")
            : entry;
    PredictionProvider provider =
        context
            .inputs()
            .modelFile(name)
            .<PredictionProvider>map(Model::load)
            .or(() -> Providers.find(name.text()))
            .orElseThrow(
                () ->
                    name.error(
                        InputException.quote(name.text())
                            + " is no model file, shipped model or provider on the class path"));
    return List.of(
        new Loaded(
            nameIn(entry, NamedGraph.stem(Path.of(name.text()))), restricted(entry, provider)));
  }

  private static PredictionProvider restricted(Config entry, PredictionProvider provider) {
    return entry.has("no-positions") && entry.flag("no-positions")
        ? Models.withoutCoordinates(provider)
        : provider;
  }

  private static Trained trained(Config entry, ConfigContext context) {
    entry.allow(
        "train name method steps time graphs linear no-positions without-coordinates undirected");
    LearnerConfig learner =
        new LearnerConfig(
            entry.get("train").oneOf(String.join(" ", LearnerConfig.KINDS)),
            entry
                .find("method")
                .map(method -> method.choice(TourLearner.Method.class))
                .orElse(TourLearner.Method.AUTO),
            Budget.of(
                entry.find("steps").map(steps -> steps.integer(1, Integer.MAX_VALUE)).orElse(null),
                time(entry, "time").orElse(null)),
            PolicyForm.of(entry.flag("no-positions"), entry.flag("linear")));
    // Configs with such a key have always run, so here it is no error.
    for (String key : List.of("method", "steps", "time", "linear")) {
      if (entry.has(key)) {
        LearnerConfig.misplaced(learner.kind(), key)
            .map(problem -> entry.get(key).error(problem + "; it is ignored").getMessage())
            .ifPresent(message -> context.notes().accept("warning: " + message));
      }
    }
    List<Graph> graphs = Dataset.graphs(entry, context).stream().map(NamedGraph::graph).toList();
    return new Trained(
        nameIn(entry, learner.kind()),
        learner,
        graphs,
        entry.find("without-coordinates").map(name -> blind(name, context)).orElse(null),
        entry
            .find("undirected")
            .map(name -> undirected(name, learner, graphs, context))
            .orElse(null),
        null);
  }

  private static Model undirected(
      Config name, LearnerConfig learner, List<Graph> graphs, ConfigContext context) {
    if (!learner.is(ModelKind.POLICY) || graphs.stream().noneMatch(Graph::isDirected)) {
      throw name.error("this is only for a policy that is trained on directed graphs");
    }
    return context
        .inputs()
        .modelFile(name)
        .map(Model::load)
        .filter(model -> model.parameters() instanceof PolicyParameters && !model.isDirected())
        .filter(model -> model.labels().size() == 0)
        .orElseThrow(
            () -> name.error("this must name the file of a policy for unseen undirected graphs"));
  }

  private static PolicyParameters blind(Config name, ConfigContext context) {
    if (context.inputs().modelFile(name).map(Model::load).map(Model::parameters).orElse(null)
            instanceof PolicyParameters policy
        && !policy.usesCoordinates()
        && policy.forecast() == null) {
      return policy;
    }
    throw name.error(
        "this must name the file of a policy for unseen graphs that uses no coordinates");
  }

  private static Optional<Duration> time(Config entry, String key) {
    return entry.find(key).map(value -> value.checked(() -> Durations.parse(value.text())));
  }

  /** An entry's own name, which may become part of a file's. */
  static String nameIn(Config entry, String absent) {
    String name = entry.text("name", absent);
    if (entry.has("name") && !name.matches("[^./\\\\:*?\"|\\p{Cc}][^/\\\\:*?\"|\\p{Cc}]{0,79}")) {
      throw entry
          .get("name")
          .error(
              "a name has at most 80 characters, does not begin with a point, and has none of / \\"
                  + " : * ? \" |");
    }
    return name;
  }
}
