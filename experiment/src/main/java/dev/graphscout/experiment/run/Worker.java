package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.exploration.search.Exploration;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.TourFiles;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.solve.Christofides;
import dev.graphscout.graph.solve.Metric;
import dev.graphscout.graph.solve.SpanningTree;
import dev.graphscout.graph.solve.TourSearch;
import dev.graphscout.graph.solve.Tours;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.synthetic.Perturbation;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Does tasks. One worker serves all threads of a process, which so share its graphs and models. */
public final class Worker {
  private final Plan plan;
  private final Path models;
  private final Map<List<Object>, FutureTask<Object>> shared = new ConcurrentHashMap<>();

  /** A worker that finds the trained models in the folder {@code models}. */
  public Worker(Plan plan, Path models) {
    this.plan = plan;
    this.models = models;
  }

  private record Prepared(Strategy strategy, @Nullable Double lengthError) {}

  /** Computes a value once. Other threads that need it wait; those that do not, go on. */
  private <T> T once(Class<T> type, Supplier<T> computation, Object... key) {
    FutureTask<Object> task =
        shared.computeIfAbsent(List.of(key), absent -> new FutureTask<>(computation::get));
    task.run();
    try {
      return type.cast(task.get());
    } catch (ExecutionException e) {
      throw new IllegalStateException(
          Failures.describe(Objects.requireNonNullElse(e.getCause(), e)), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    }
  }

  /** Does the task's runs that are not yet finished. A run that fails gives an outcome too. */
  public void run(Task task, BitSet finished, Consumer<Outcome> sink) {
    Graph graph = task.on().graph();
    DoubleFunction<Prepared> preparation = null;
    int run = task.firstRun();
    for (double error : task.errors()) {
      Prepared prepared = null;
      Throwable failure = null;
      try {
        preparation = preparation == null ? prepare(task, graph) : preparation;
        prepared = preparation.apply(error);
      } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
        failure = e;
      }
      for (Variant variant : task.variants()) {
        if (!finished.get(run)) {
          sink.accept(
              prepared == null
                  ? Outcome.failed(run, Objects.requireNonNull(failure))
                  : explore(run, task.on(), graph, prepared, variant));
        }
        run++;
      }
    }
  }

  private Outcome explore(int run, Task.Case on, Graph graph, Prepared prepared, Variant variant) {
    try {
      double mst =
          once(
              Double.class,
              () -> SpanningTree.minimum(graph).weight(),
              "mst",
              on.dataset().name(),
              on.instance());
      return Outcome.of(
          run,
          Explorer.run(
              graph,
              variant.scheme().around(prepared.strategy(), variant.lambda()),
              on.start(),
              false),
          mst,
          prepared.lengthError());
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return Outcome.failed(run, e);
    }
  }

  /** One run again, with its whole walk. */
  public Exploration trace(Task task, double error, Variant variant) {
    Graph graph = task.on().graph();
    DoubleFunction<Prepared> preparation = prepare(task, graph);
    task.errors().stream()
        .takeWhile(earlier -> earlier < error)
        .forEach(earlier -> Objects.requireNonNull(preparation.apply(earlier)));
    return Explorer.run(
        graph,
        variant.scheme().around(preparation.apply(error).strategy(), variant.lambda()),
        task.on().start(),
        true);
  }

  private DoubleFunction<Prepared> prepare(Task task, Graph graph) {
    Task.Case on = task.on();
    if (task.kind() == Task.Kind.SYNTHETIC) {
      long seed =
          Seeds.derive(
              Seeds.derive(on.seed(), on.instance()), Double.hashCode(task.errors().get(0)));
      Perturbation noise =
          task.isTree()
              ? Perturbation.ofTree(graph, on.start(), seed)
              : Perturbation.ofTour(graph, perfectTour(on, graph), on.start(), seed);
      return error -> {
        Perturbation.Result result =
            plan.synthetic().byLength() ? noise.toLengthError(error) : noise.toError(error);
        return new Prepared(Follow.of(result.model()), result.lengthError());
      };
    }
    Prepared prepared = new Prepared(strategy(task, graph), null);
    return error -> prepared;
  }

  private Strategy strategy(Task task, Graph graph) {
    if (task.kind() == Task.Kind.ALGORITHM) {
      return Algorithms.named(task.method(), plan.delta());
    }
    if (task.source() instanceof Source.Loaded loaded) {
      return Follow.of(loaded.provider());
    }
    if (task.source() instanceof Source.Trained) {
      return Follow.of(
          model(
              plan.trainings().stream()
                  .filter(training -> training.serves(task))
                  .findFirst()
                  .orElseThrow()));
    }
    if (task.isTree()) {
      return HindsightSolver.tree(graph);
    }
    Source.Given given = task.source() instanceof Source.Given file ? file : null;
    int[] tour =
        given == null
            ? perfectTour(task.on(), graph)
            : TourFiles.read(given.file(), graph.labels(), true);
    return Follow.tour(
        graph.labels(),
        given == null || given.expand()
            ? Tours.expanded(tour, task.on().start(), Metric.of(graph)::path)
            : tour);
  }

  public Model model(Training training) {
    Path file = training.fileIn(models);
    InputException.require(Files.exists(file), "its model could not be trained");
    return once(Model.class, () -> Model.load(file), "model", training.name());
  }

  private int[] perfectTour(Task.Case on, Graph graph) {
    Dataset dataset = on.dataset();
    Supplier<int[]> solver =
        () -> {
          if (plan.synthetic().christofides()) {
            return Christofides.solve(graph, Metric.of(graph));
          }
          CostSamples samples = dataset.test();
          return samples == null
              ? TourSearch.seeded(on.seed()).solve(graph)
              : once(
                      HindsightSolver.class,
                      () -> new HindsightSolver(samples, on.seed()),
                      "solver",
                      dataset.name(),
                      on.seed())
                  .tour(graph);
        };
    return once(int[].class, solver, "tour", dataset.name(), on.instance(), on.seed());
  }
}
