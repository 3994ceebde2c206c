package dev.graphscout.experiment.plan;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.evaluate.Instances;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

/** Turns a config into a plan, and checks that its parts fit together. */
final class Planner {
  private final Config config;
  private final List<Long> seeds;
  private final ConfigContext context;
  private final List<Dataset> datasets;
  private final Set<String> algorithms = new LinkedHashSet<>(List.of("nn"));
  private final Set<String> warned = new HashSet<>();
  private final List<Source> sources = new ArrayList<>();
  private final List<Training> trainings = new ArrayList<>();

  Planner(Config config, Inputs inputs, Consumer<String> notes, boolean splitDays) {
    this.config =
        config.allow(
            "name graphs samples models synthetic adversaries algorithms robustify schemes lambdas"
                + " delta starts seeds allow-drift shuffle directed hindsight version");
    seeds =
        config.list("seeds").isEmpty()
            ? List.of(Seeds.DEFAULT)
            : config.list("seeds").stream()
                .map(seed -> (long) seed.integer(0, Integer.MAX_VALUE))
                .distinct()
                .toList();
    context =
        new ConfigContext(
            inputs, notes, seeds.get(0), config.flag("shuffle"), config.flag("directed"));
    datasets = Dataset.of(config, context, splitDays);
  }

  Plan plan(String defaultName) {
    List<String> robustified = algorithms("robustify");
    algorithms.addAll(config.has("algorithms") ? algorithms("algorithms") : List.of("dfs"));
    algorithms.addAll(robustified);
    for (Config entry : config.list("models")) {
      Source.of(entry, context, config.flag("allow-drift"))
          .forEach(source -> entry.checked(() -> add(source)));
    }
    Synthetic synthetic = Synthetic.of(config);
    if (synthetic.christofides()
        && datasets.stream().anyMatch(dataset -> dataset.instances().hasDirected())) {
      throw config.error("Christofides' tour is not defined on a directed graph; use the search");
    }
    if (datasets.stream().anyMatch(Dataset::hasSizes)
        && trainings.stream().allMatch(training -> training.source().set() == null)) {
      throw config.error("'sizes' needs a model that learns from samples, such as {train: tour}");
    }
    if (datasets.isEmpty() && trainings.isEmpty()) {
      throw config.error("there is nothing to do; name 'graphs' or 'samples'");
    }
    Methods methods =
        new Methods(
            List.copyOf(algorithms),
            robustified,
            sources,
            synthetic,
            Variant.of(config),
            hindsight() ? Hindsight.IF_NEEDED : Hindsight.NEVER);
    return new Plan(
        config.text("name", defaultName),
        datasets,
        methods.synthetic(),
        config.number("delta", 0, 1e9, Plan.DELTA),
        trainings,
        config.checked(() -> methods.tasks(datasets, this::starts, seeds)));
  }

  private boolean hindsight() {
    return !config.has("hindsight") || config.flag("hindsight");
  }

  private List<String> algorithms(String key) {
    return config.list(key).stream().map(name -> name.oneOf(Algorithms.NAMES)).toList();
  }

  /** Labels, or the first vertex and a number of others that depend only on the graph's size. */
  private int[] starts(Labels labels) {
    Optional<Config> counted = config.find("starts").filter(Config::hasKeys);
    if (counted.isPresent()) {
      return Instances.starts(
          labels.size(),
          0,
          counted.get().allow("count").get("count").integer(1, Methods.MOST_RUNS));
    }
    return config.list("starts").isEmpty()
        ? new int[] {0}
        : config.list("starts").stream()
            .mapToInt(label -> label.checked(() -> Explorer.startOf(labels, label.text())))
            .distinct()
            .toArray();
  }

  private boolean add(Source source) {
    InputException.require(
        !algorithms.contains(source.name())
            && !source.name().matches("(perfect|synthetic) (tour|tree)")
            && sources.stream().noneMatch(other -> other.name().equalsIgnoreCase(source.name())),
        "two methods are called "
            + InputException.quote(source.name())
            + "; give this one another 'name'");
    if (source instanceof Source.Trained trained) {
      addTrainings(trained);
    }
    if (source instanceof Source.Predicted predicted) {
      InputException.require(
          datasets.stream().anyMatch(predicted::isFor),
          "these predictions are for none of the datasets, which are "
              + datasets.stream().map(Dataset::name).distinct().toList());
      datasets.stream().filter(predicted::isFor).forEach(predicted::check);
    }
    for (Dataset dataset : datasets) {
      dataset.instances().distinct().forEach(graph -> checkFit(source, dataset, graph));
    }
    return sources.add(source);
  }

  private void checkFit(Source source, Dataset dataset, Graph graph) {
    boolean drift = config.flag("allow-drift");
    if (source instanceof Source.Mapped mapped
        && mapped.map().isDirected() != graph.isDirected()
        && warned.add(source.name())) {
      context
          .notes()
          .accept(
              "warning: only one of "
                  + InputException.quote(source.name())
                  + " and "
                  + InputException.quote(dataset.name())
                  + " is directed, so the plans may be bad; give both the same 'directed'");
    }
    if (source instanceof Source.Given given) {
      given.on(graph.labels());
    } else if (!drift
        && source instanceof Source.Loaded loaded
        && loaded.provider() instanceof Model model) {
      model
          .checkFit(graph)
          .ifPresent(
              warning -> context.notes().accept("warning: " + source.name() + ": " + warning));
    } else if (!drift
        && source instanceof Source.Trained trained
        && trained.graphs().isEmpty()
        && !dataset.training().isEmpty()) {
      InputException.require(
          new HashSet<>(dataset.training().get(0).samples().topology().labels().asList())
              .equals(new HashSet<>(graph.labels().asList())),
          "the training and test samples of "
              + InputException.quote(dataset.name())
              + " have different vertices; set 'allow-drift: true' to run anyway");
    }
  }

  private void addTrainings(Source.Trained source) {
    // The shifts of a dataset share its models.
    Set<String> names = new HashSet<>();
    List<Dataset> taught =
        datasets.stream()
            .filter(dataset -> !dataset.training().isEmpty() && names.add(dataset.name()))
            .toList();
    for (long seed : seeds) {
      String suffix = seeds.size() > 1 ? "-seed" + seed : "";
      if (!source.graphs().isEmpty()) {
        source.learner().checkForGraphs();
        trainings.add(new Training(source.stem() + suffix, source, seed, null, hindsight()));
        continue;
      }
      InputException.require(
          !taught.isEmpty(),
          "this model has nothing to learn from; give 'samples' a 'train', or give the model"
              + " 'graphs'");
      for (Dataset dataset : taught) {
        Labels labels = dataset.instances().labels(0);
        String start = labels.get(starts(labels)[0]);
        for (TrainingSet set : dataset.training()) {
          source.learner().check(set.samples());
          Source.Trained own = source.from(set);
          trainings.add(new Training(own.stem() + suffix, own, seed, start, hindsight()));
        }
      }
    }
    InputException.require(
        trainings.stream().map(Training::name).distinct().count() == trainings.size(),
        "two models would get the same file; rename this one");
  }
}
