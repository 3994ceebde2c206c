package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.outside.OutsideProvider;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;

/** Does tasks. One runner serves all threads of a process, which so share its graphs and models. */
public final class TaskRunner {
  private final Plan plan;
  private final TrainedModels models;
  private final int threads;
  private final StrategyFactory strategies;

  /** Takes the outcome of each run, from any thread. */
  public interface Sink {
    void accept(Outcome outcome);

    /** A failure is an outcome too, so that the other runs go on. */
    default void fail(int run, Throwable cause) {
      accept(Outcome.failed(run, cause));
    }
  }

  /** A runner that finds the trained models in the folder {@code models}. */
  public TaskRunner(Plan plan, Path models, int threads, Consumer<String> notes) {
    this.plan = plan;
    this.models = new TrainedModels(plan, models);
    this.threads = threads;
    strategies = new StrategyFactory(plan, this.models, threads, notes);
  }

  public TrainedModels models() {
    return models;
  }

  /** Does all runs that are not yet finished. */
  public void run(BitSet finished, Sink sink) {
    List<Task> open = plan.open(finished);
    try {
      Parallel.each(threads, open.size(), k -> run(open.get(k), finished, sink));
    } finally {
      plan.programs().forEach(OutsideProvider::close);
    }
  }

  /** The same for one task. */
  public void run(Task task, BitSet finished, Sink sink) {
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
        Parallel.stopIfInterrupted();
        failure = e;
      }
      for (Variant variant : task.variants()) {
        if (!finished.get(run) && prepared != null) {
          explore(run, task, world, prepared, variant, sink);
        } else if (!finished.get(run)) {
          sink.fail(run, Objects.requireNonNull(failure));
        }
        run++;
      }
    }
  }

  private void explore(
      int run,
      Task task,
      Reachable world,
      StrategyFactory.Prepared prepared,
      Variant variant,
      Sink sink) {
    Outcome outcome;
    try {
      outcome =
          Outcome.of(
              run,
              Explorer.run(world, variant.around(prepared.strategy(), world.graph()), false),
              strategies.baselines(task.on()).mst(task.on().at(), world),
              prepared.lengthError(),
              models.hash(task));
    } catch (RuntimeException | LinkageError | StackOverflowError | OutOfMemoryError e) {
      // An interrupted run has not failed, and stays open.
      Parallel.stopIfInterrupted();
      sink.fail(run, e);
      return;
    }
    sink.accept(outcome);
  }

  /** The strategy of a task that is not synthetic, without its scheme. */
  public Strategy strategy(Task task, Reachable world) {
    return strategies.prepare(task, world).apply(Double.NaN).strategy();
  }
}
