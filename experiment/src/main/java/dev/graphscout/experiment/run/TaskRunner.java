package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.samples.Reachable;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** Does tasks. One runner serves all threads of a process, which so share its graphs and models. */
public final class TaskRunner {
  private final TrainedModels models;
  private final StrategyFactory strategies;

  /** A runner that finds the trained models in the folder {@code models}. */
  public TaskRunner(Plan plan, Path models) {
    this.models = new TrainedModels(plan, models);
    strategies = new StrategyFactory(plan, this.models);
  }

  public TrainedModels models() {
    return models;
  }

  /** Does the task's runs that are not yet finished. A run that fails gives an outcome too. */
  public void run(Task task, BitSet finished, Consumer<Outcome> sink) {
    Reachable world = task.on().world();
    DoubleFunction<StrategyFactory.Prepared> preparation = null;
    int run = task.firstRun();
    for (double error : task.errors()) {
      StrategyFactory.Prepared prepared = null;
      Throwable failure = null;
      try {
        preparation = preparation == null ? strategies.prepare(task, world) : preparation;
        prepared = preparation.apply(error);
      } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
        failure = e;
      }
      for (Variant variant : task.variants()) {
        if (!finished.get(run)) {
          sink.accept(
              prepared == null
                  ? Outcome.failed(run, Objects.requireNonNull(failure))
                  : explore(run, task, world, prepared, variant));
        }
        run++;
      }
    }
  }

  private Outcome explore(
      int run, Task task, Reachable world, StrategyFactory.Prepared prepared, Variant variant) {
    Task.Trial on = task.on();
    try {
      return Outcome.of(
          run,
          Explorer.run(world, variant.around(prepared.strategy()), false),
          strategies.baselines(on).mst(on.at(), world),
          prepared.lengthError(),
          models.hash(task));
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      return Outcome.failed(run, e);
    }
  }

  /** The strategy of a task that is not synthetic, without its scheme. */
  public Strategy strategy(Task task, Reachable world) {
    return strategies.prepare(task, world).apply(Double.NaN).strategy();
  }
}
