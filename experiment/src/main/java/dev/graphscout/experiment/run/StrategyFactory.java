package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes the strategy of each task, without its scheme. Thread-safe. */
final class StrategyFactory {
  private final Plan plan;
  private final TrainedModels models;
  private final Memo<List<Object>, Baselines> baselines = new Memo<>();

  /** A strategy, and its length error if it is synthetic. */
  record Prepared(Strategy strategy, @Nullable Double lengthError) {}

  StrategyFactory(Plan plan, TrainedModels models) {
    this.plan = plan;
    this.models = models;
  }

  Baselines baselines(Task.Trial on) {
    return baselines.get(
        List.of(on.dataset().name(), on.seed()),
        () -> new Baselines(on.dataset().instances(), on.seed(), plan.synthetic().christofides()));
  }

  /** The strategy for each of a task's errors, to be asked for in order. */
  DoubleFunction<Prepared> prepare(Task task, Graph graph) {
    if (task.kind() == Task.Kind.SYNTHETIC) {
      Perturbation noise =
          baselines(task.on()).synthetic(task.on().at(), task.isTree(), task.errors());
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
    if (task.source() instanceof Source.Loaded loaded) {
      return Follow.of(loaded.provider());
    }
    if (task.source() instanceof Source.Trained) {
      return Follow.of(
          models.of(task).orElseThrow(() -> new InputException("its model could not be trained")));
    }
    if (task.source() instanceof Source.Given given) {
      int[] tour = given.on(graph.labels());
      return given.expand()
          ? HindsightSolver.follow(graph, tour, task.on().at().start())
          : Follow.tour(graph.labels(), tour);
    }
    return task.kind() == Task.Kind.PERFECT
        ? baselines(task.on()).perfect(task.on().at(), task.isTree())
        : Algorithms.named(task.method(), plan.delta());
  }
}
