package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.synthetic.Adversary;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.DoubleFunction;
import org.jspecify.annotations.Nullable;

/** Makes the strategy of each task, without its scheme. Thread-safe. */
final class StrategyFactory {
  private final Plan plan;
  private final TrainedModels models;
  private final int threads;
  private final Consumer<String> notes;
  private final Memo<List<Object>, Baselines> baselines = new Memo<>();
  private final Memo<List<Object>, MapPlanner> planners = new Memo<>();

  /** A strategy, and its length error if it is synthetic. */
  record Prepared(Strategy strategy, @Nullable Double lengthError) {}

  StrategyFactory(Plan plan, TrainedModels models, int threads, Consumer<String> notes) {
    this.threads = threads;
    this.notes = notes;
    this.plan = plan;
    this.models = models;
  }

  Baselines baselines(Task.Trial on) {
    return baselines.get(
        List.of(on.dataset().label(), on.seed()),
        () ->
            new Baselines(
                on.dataset().instances(),
                on.seed(),
                plan.synthetic().christofides(),
                threads,
                notes));
  }

  /** The strategy for each of a task's errors, to be asked for in order. */
  DoubleFunction<Prepared> prepare(Task task, Reachable world) {
    if (task.kind() == Task.Kind.SYNTHETIC && !task.isMatched() && !task.isNoisy()) {
      Perturbation noise =
          baselines(task.on()).synthetic(task.on().at(), world, task.isTree(), task.errors());
      return error -> {
        Perturbation.Result result =
            plan.synthetic().byLength() ? noise.toLengthError(error) : noise.toError(error);
        return new Prepared(Follow.of(result.model()), result.lengthError());
      };
    }
    Prepared prepared = single(task, world);
    return error -> prepared;
  }

  private Prepared single(Task task, Reachable world) {
    if (task.isNoisy()) {
      PredictionProvider planner =
          task.noise(world)
              .orElseThrow(
                  () -> new InputException("no cost was predicted, so there is no error to match"))
              .planner();
      // Predicted costs have no card, so their plan has the same settings as this one.
      return new Prepared(Follow.of(planner), null);
    }
    Strategy own = strategy(task, world);
    if (!task.isMatched()) {
      return new Prepared(own, null);
    }
    double cost = Explorer.run(world, own, false).cost();
    Perturbation.Result result =
        baselines(task.on())
            .synthetic(task.on().at(), world, task.isTree(), List.of(cost))
            .toCost(cost);
    return new Prepared(Follow.inPlaceOf(own, result.model()), result.lengthError());
  }

  private Strategy strategy(Task task, Reachable world) {
    if (task.model() instanceof Source.Loaded loaded) {
      return Follow.on(Follow.of(loaded.provider()), task.on().name());
    }
    if (task.model() instanceof Source.Mapped mapped) {
      return Follow.of(
          planners.get(
              List.of(mapped.name(), task.on().seed(), GridFrame.of(world.graph())),
              () ->
                  MapPlanner.of(GridFrame.aligned(mapped.map(), world.graph()), task.on().seed())));
    }
    if (task.model() instanceof Source.Predicted predicted) {
      return Follow.of(predicted.costs().planner(task.on().key(), task.on().seed()));
    }
    if (task.model() instanceof Source.Trained) {
      return Follow.of(
          models.of(task).orElseThrow(() -> new InputException("its model could not be trained")));
    }
    if (task.model() instanceof Source.Given given) {
      Labels labels = task.on().dataset().instances().labels(task.on().at().instance());
      int[] tour = world.restrict(labels, given.on(labels));
      return given.expand()
          ? HindsightSolver.follow(world.graph(), tour, world.start())
          : Follow.tour(world.graph().labels(), tour);
    }
    if (task.kind() == Task.Kind.ADVERSARY) {
      return Follow.of(
          Adversary.valueOf(task.method().toUpperCase(Locale.ROOT)).provider(task.on().ownSeed()));
    }
    return task.kind() == Task.Kind.PERFECT
        ? baselines(task.on()).perfect(task.on().at(), world, task.isTree())
        : Algorithms.named(task.method(), plan.delta());
  }
}
