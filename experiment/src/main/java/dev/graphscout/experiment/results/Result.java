package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Measurement;
import dev.graphscout.training.synthetic.NoisyCosts;
import dev.graphscout.training.synthetic.Perturbation;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run beside what it is compared with. A figure that does not apply is NaN.
 *
 * @param wantedError NaN unless the method is synthetic; that of a matched one differs from case to
 *     case
 * @param costError that of predicted costs
 */
public record Result(
    Task task,
    double wantedError,
    Variant variant,
    Outcome outcome,
    Size size,
    Measurement measurement,
    @Nullable CostError costError) {
  /** What results say of an instance, so that it need not be kept or drawn again. */
  public record Size(int vertices, long edges, String start) {}

  /** The results in the order of their numbers. */
  public static List<Result> of(Plan plan, IntFunction<Outcome> outcomes) {
    List<Result> results = new ArrayList<>();
    // A case's perfect predictions and NN come before the runs that are compared with them.
    Map<String, Double> baselines = new HashMap<>();
    Task.Trial current = null;
    Reachable world = null;
    for (Task task : plan.tasks()) {
      if (world == null || !task.on().equals(current)) {
        current = task.on();
        world = current.world();
      }
      Graph graph = world.graph();
      Size size = new Size(graph.vertexCount(), graph.edgeCount(), graph.label(world.start()));
      Optional<NoisyCosts> noise = task.isNoisy() ? task.noise(world) : Optional.empty();
      CostError costError =
          (task.source() instanceof Source.Predicted predicted
                  ? predicted.error(task.on())
                  : noise.flatMap(NoisyCosts::error))
              .orElse(null);
      // A matched task follows its model's.
      List<Double> errors =
          !task.isMatched()
              ? task.errors()
              : List.of(
                  task.isNoisy()
                      ? noise.map(NoisyCosts::sigma).orElse(Double.NaN)
                      : results.get(results.size() - task.runs()).measurement.relativeError());
      int run = task.firstRun();
      for (double error : errors) {
        double alone = costOf(outcomes.apply(run));
        baselines.put(task.method(), alone);
        for (Variant variant : task.variants()) {
          Outcome outcome = outcomes.apply(run++);
          boolean failed = outcome.error() != null;
          Measurement measurement =
              new Measurement(
                  task.on().at(),
                  costOf(outcome),
                  failed ? Double.NaN : outcome.mst(),
                  baselines.getOrDefault("nn", Double.NaN),
                  failed || task.kind() == Task.Kind.ALGORITHM ? Double.NaN : alone,
                  baselines.getOrDefault(
                      task.isTree() ? "perfect tree" : Task.PERFECT_TOUR, Double.NaN),
                  outcome.fallbacks(),
                  world.unreachable());
          results.add(new Result(task, error, variant, outcome, size, measurement, costError));
        }
      }
    }
    return results;
  }

  /** Those of the results that are on one dataset. */
  public static List<Result> on(Dataset dataset, List<Result> results) {
    return results.stream()
        .filter(result -> result.task.on().dataset().label().equals(dataset.label()))
        .toList();
  }

  private static double costOf(Outcome outcome) {
    return outcome.error() == null ? outcome.cost() : Double.NaN;
  }

  /** The method with its error and its variant: the same for all results that are averaged. */
  public String label() {
    return variant.label(task.title(), level(), "");
  }

  /** The error under which it is averaged, or NaN. */
  double level() {
    return task.isMatched() ? Double.NaN : wantedError;
  }

  /** Whether this is a synthetic prediction whose error is not the wanted one. */
  boolean missesError(boolean byLength) {
    double reached =
        byLength && !task.isMatched()
            ? Objects.requireNonNullElse(outcome.lengthError(), Double.NaN)
            : measurement.relativeError();
    return !task.isNoisy()
        && Math.abs(reached - wantedError) > Perturbation.tolerance(wantedError) * (1 + 1e-9);
  }
}
