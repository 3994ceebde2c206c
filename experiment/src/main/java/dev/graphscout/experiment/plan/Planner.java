package dev.graphscout.experiment.plan;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Instances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Checks that a config's parts fit together, and lists its runs in a fixed order. */
final class Planner {
  private static final int MOST_RUNS = 50_000_000;

  private static final List<Double> NO_ERROR = List.of(Double.NaN);

  final List<Dataset> datasets;
  final Synthetic synthetic;
  final List<Training> trainings = new ArrayList<>();
  final List<Task> tasks = new ArrayList<>();
  private final Config config;
  private final List<Variant> variants;
  private final List<Integer> seeds;
  private final Set<String> algorithms = new LinkedHashSet<>(List.of("nn"));
  private final List<String> robustified;
  private final List<Source> sources = new ArrayList<>();
  private int runs;

  Planner(Config config, Inputs inputs, Consumer<String> notes, boolean splitDays) {
    this.config = config;
    variants = Variant.of(config);
    synthetic = Synthetic.of(config);
    seeds =
        config.list("seeds").isEmpty()
            ? List.of((int) Seeds.DEFAULT)
            : config.list("seeds").stream()
                .map(seed -> seed.integer(0, Integer.MAX_VALUE))
                .distinct()
                .toList();
    robustified = algorithms("robustify");
    algorithms.addAll(config.has("algorithms") ? algorithms("algorithms") : List.of("dfs"));
    algorithms.addAll(robustified);
    ConfigContext context = new ConfigContext(inputs, notes, seeds.get(0), config.flag("shuffle"));
    datasets = Dataset.of(config, context, splitDays);
    for (Config entry : config.list("models")) {
      Source.of(entry, context, config.flag("allow-drift"))
          .forEach(source -> entry.checked(() -> add(source)));
    }
    if (datasets.isEmpty() && trainings.isEmpty()) {
      throw config.error("there is nothing to do; name 'graphs' or 'samples'");
    }
    for (Dataset dataset : datasets) {
      for (Case at : dataset.instances().cases(this::starts)) {
        for (int seed : seeds) {
          addTasks(new Task.Trial(dataset, at, seed));
        }
      }
    }
    requireDistinctLabels();
  }

  /** Runs are averaged by label, and a model's name can spell another method's. */
  private void requireDistinctLabels() {
    Set<List<Object>> checked = new HashSet<>();
    Map<String, String> methods = new HashMap<>();
    for (Task task : tasks) {
      if (checked.add(List.of(task.method(), task.errors()))) {
        for (double error : task.errors()) {
          for (Variant variant : task.variants()) {
            String label = task.label(error, "", variant);
            if (!methods.computeIfAbsent(label, key -> task.method()).equals(task.method())) {
              throw config.error(
                  "two methods would be shown as "
                      + InputException.quote(label)
                      + "; give the model another 'name'");
            }
          }
        }
      }
    }
  }

  private List<String> algorithms(String key) {
    return config.list(key).stream().map(name -> name.oneOf(Algorithms.NAMES)).toList();
  }

  /** Labels, or the first vertex and a number of others that depend only on the graph's size. */
  private int[] starts(Labels labels) {
    Optional<Config> counted = config.find("starts").filter(Config::hasKeys);
    if (counted.isPresent()) {
      return Instances.starts(
          labels.size(), 0, counted.get().allow("count").get("count").integer(1, MOST_RUNS));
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
    for (Dataset dataset : datasets) {
      dataset.instances().distinct().forEach(graph -> checkFit(source, dataset, graph));
    }
    return sources.add(source);
  }

  private void checkFit(Source source, Dataset dataset, Graph graph) {
    boolean drift = config.flag("allow-drift");
    if (source instanceof Source.Given given) {
      given.on(graph.labels());
    } else if (!drift
        && source instanceof Source.Loaded loaded
        && loaded.provider() instanceof Model model) {
      model.requireFit(graph);
    } else if (!drift
        && source instanceof Source.Trained trained
        && trained.graphs().isEmpty()
        && dataset.training() != null) {
      InputException.require(
          new HashSet<>(dataset.training().topology().labels().asList())
              .equals(new HashSet<>(graph.labels().asList())),
          "the training and test samples of "
              + InputException.quote(dataset.name())
              + " have different vertices; set 'allow-drift: true' to run anyway");
    }
  }

  private void addTrainings(Source.Trained source) {
    List<Dataset> taught = datasets.stream().filter(dataset -> dataset.training() != null).toList();
    for (int seed : seeds) {
      String name = source.name() + (seeds.size() > 1 ? "-seed" + seed : "");
      if (!source.graphs().isEmpty()) {
        source.learner().checkForGraphs();
        trainings.add(new Training(name, source, null, seed, null));
        continue;
      }
      InputException.require(
          !taught.isEmpty(),
          "this model has nothing to learn from; give 'samples' a 'train', or give the model"
              + " 'graphs'");
      for (Dataset dataset : taught) {
        source.learner().check(Objects.requireNonNull(dataset.training()));
        Labels labels = dataset.instances().labels(0);
        trainings.add(
            new Training(
                dataset.name() + "-" + name, source, dataset, seed, labels.get(starts(labels)[0])));
      }
    }
    InputException.require(
        trainings.stream().map(Training::name).distinct().count() == trainings.size(),
        "two models would get the same file; rename this one");
  }

  private void addTasks(Task.Trial on) {
    List<Source> usable =
        sources.stream()
            .filter(
                source ->
                    !(source instanceof Source.Trained trained)
                        || !trained.graphs().isEmpty()
                        || on.dataset().training() != null)
            .toList();
    for (String algorithm : algorithms) {
      addTask(
          on,
          Task.Kind.ALGORITHM,
          algorithm,
          null,
          NO_ERROR,
          robustified.contains(algorithm) ? variants : List.of(Variant.ALONE));
    }
    for (String kind : List.of("tour", "tree")) {
      if (synthetic.kinds().contains(kind)
          || usable.stream().anyMatch(source -> isTree(source) == kind.equals("tree"))) {
        addTask(on, Task.Kind.PERFECT, "perfect " + kind, null, NO_ERROR, List.of(Variant.ALONE));
      }
    }
    for (Source source : usable) {
      addTask(
          on,
          source instanceof Source.Given ? Task.Kind.GIVEN : Task.Kind.MODEL,
          source.name(),
          source,
          NO_ERROR,
          variants);
    }
    for (String kind : synthetic.kinds()) {
      for (List<Double> chain : Baselines.chains(synthetic.errors())) {
        addTask(on, Task.Kind.SYNTHETIC, "synthetic " + kind, null, chain, variants);
      }
    }
  }

  static boolean isTree(Source source) {
    return source instanceof Source.Trained trained
        ? trained.learner().is(ModelKind.TREE)
        : source instanceof Source.Loaded loaded && HindsightSolver.isTree(loaded.provider());
  }

  private void addTask(
      Task.Trial on,
      Task.Kind kind,
      String method,
      @Nullable Source source,
      List<Double> errors,
      List<Variant> each) {
    Task task = new Task(runs, on, kind, method, source, errors, each);
    runs += task.runs();
    if (runs > MOST_RUNS) {
      throw config.error(
          "this config has more than " + Figures.count(MOST_RUNS) + " runs, the limit; split it");
    }
    tasks.add(task);
  }
}
