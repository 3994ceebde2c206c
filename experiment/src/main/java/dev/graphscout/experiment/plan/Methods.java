package dev.graphscout.experiment.plan;

import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.evaluate.Instances;
import dev.graphscout.training.synthetic.Adversary;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What an experiment compares.
 *
 * @param robustified those of the algorithms that run in every variant, as each prediction does
 */
public record Methods(
    List<String> algorithms,
    List<String> robustified,
    List<Source> sources,
    Synthetic synthetic,
    List<Variant> variants,
    Hindsight hindsight) {
  static final int MOST_RUNS = 50_000_000;
  private static final List<Double> NO_ERROR = List.of(Double.NaN);
  private static final List<Variant> ALONE = List.of(Variant.ALONE);

  private record Method(
      Task.Kind kind,
      String name,
      @Nullable Source source,
      List<Double> errors,
      List<Variant> variants) {
    Task task(int firstRun, Task.Trial on) {
      return new Task(firstRun, on, kind, name, source, errors, variants);
    }
  }

  /**
   * The tasks on each case and seed. Their order numbers the runs, and so is part of a result
   * folder's format.
   */
  public List<Task> tasks(
      List<Dataset> datasets, Function<Labels, int[]> starts, List<Long> seeds) {
    InputException.require(
        !synthetic.matched()
            || sources.stream().anyMatch(source -> !(source instanceof Source.Given)),
        "matched errors are those of the models, and there is no model; add one");
    // Counted first, since so many tasks would fill the memory.
    InputException.require(
        datasets.stream().mapToDouble(dataset -> runs(dataset, starts)).sum() * seeds.size()
            <= MOST_RUNS,
        "there are more than " + Figures.count(MOST_RUNS) + " runs, the limit; split the work");
    List<Task> tasks = new ArrayList<>();
    int runs = 0;
    for (Dataset dataset : datasets) {
      List<Method> methods = on(dataset);
      requireDistinctLabels(methods);
      for (Case at : dataset.instances().cases(starts)) {
        for (long seed : seeds) {
          Task.Trial on = new Task.Trial(dataset, at, seed);
          for (Method method : methods) {
            Task task = method.task(runs, on);
            tasks.add(task);
            runs += task.runs();
          }
        }
      }
    }
    return tasks;
  }

  /** The runs on a dataset for each seed. */
  private double runs(Dataset dataset, Function<Labels, int[]> starts) {
    Instances instances = dataset.instances();
    return IntStream.range(0, instances.count())
            .mapToDouble(k -> starts.apply(instances.labels(k)).length)
            .sum()
        * on(dataset).stream()
            .mapToDouble(method -> (double) method.errors.size() * method.variants.size())
            .sum();
  }

  private List<Method> on(Dataset dataset) {
    List<Source> usable = sources.stream().flatMap(source -> source.on(dataset).stream()).toList();
    boolean directed = dataset.instances().hasDirected();
    algorithms.forEach(name -> Algorithms.requireDefined(name, directed));
    boolean trees = synthetic.has("tree") || usable.stream().anyMatch(Source::isTree);
    TreePredictor.requireUndirected(directed && trees);
    List<Method> methods = new ArrayList<>();
    for (String name : algorithms) {
      methods.add(
          new Method(
              Task.Kind.ALGORITHM,
              name,
              null,
              NO_ERROR,
              robustified.contains(name) ? variants : ALONE));
    }
    boolean opposed = !synthetic.adversaries().isEmpty();
    boolean needed =
        opposed
            || dataset.hasSizes()
            || dataset.shift() != null
            || synthetic.has("tour")
            || synthetic.has(Synthetic.COSTS)
            || usable.stream().anyMatch(source -> !source.isTree());
    if (hindsight == Hindsight.ALWAYS || (hindsight == Hindsight.IF_NEEDED && needed)) {
      // A scheme's consistency is its cost with this prediction.
      methods.add(
          new Method(
              Task.Kind.PERFECT, Task.PERFECT_TOUR, null, NO_ERROR, opposed ? variants : ALONE));
    }
    if (trees) {
      methods.add(new Method(Task.Kind.PERFECT, "perfect tree", null, NO_ERROR, ALONE));
    }
    for (Source source : usable) {
      Task.Kind kind = source instanceof Source.Given ? Task.Kind.GIVEN : Task.Kind.MODEL;
      methods.add(new Method(kind, source.name(), source, NO_ERROR, variants));
      if (synthetic.matched() && kind == Task.Kind.MODEL) {
        Source.Matched matched = synthetic.matchOf(source);
        methods.add(new Method(Task.Kind.SYNTHETIC, matched.name(), matched, NO_ERROR, variants));
      }
    }
    for (String kind : synthetic.kinds()) {
      // Each plan on noisy costs is solved afresh, so it gains nothing from the one before.
      List<List<Double>> chains =
          kind.equals(Synthetic.COSTS)
              ? synthetic.errors().stream().map(List::of).toList()
              : Baselines.chains(synthetic.errors());
      for (List<Double> chain : chains) {
        methods.add(new Method(Task.Kind.SYNTHETIC, "synthetic " + kind, null, chain, variants));
      }
    }
    for (Adversary adversary : synthetic.adversaries()) {
      methods.add(
          new Method(Task.Kind.ADVERSARY, Keywords.of(adversary), null, NO_ERROR, variants));
    }
    InputException.require(
        hindsight != Hindsight.NEVER || methods.stream().noneMatch(this::isSyntheticTour),
        "a synthetic tour is made from the perfect tour, which needs hindsight; drop either the"
            + " errors, or --no-hindsight or 'hindsight: false'");
    return methods;
  }

  private boolean isSyntheticTour(Method method) {
    return method.source instanceof Source.Matched matched
        ? !matched.byNoise() && !matched.isTree()
        : method.kind == Task.Kind.SYNTHETIC && method.name.equals("synthetic tour");
  }

  /** Runs are averaged by label, and a model's name can spell another method's. */
  private static void requireDistinctLabels(List<Method> methods) {
    Set<String> taken = new HashSet<>();
    for (Method method : methods) {
      TrainingSet set = method.source == null ? null : method.source.set();
      if (set != null && set.repeat() > 1) {
        continue;
      }
      for (double error : method.errors) {
        for (String label :
            method.variants.stream()
                .map(variant -> variant.label(Task.title(method.name, set), error, ""))
                .distinct()
                .toList()) {
          InputException.require(
              taken.add(label),
              "two methods would be shown as "
                  + InputException.quote(label)
                  + "; rename the model or its file");
        }
      }
    }
  }
}
