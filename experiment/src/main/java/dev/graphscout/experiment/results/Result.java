package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.training.evaluate.Measurement;
import dev.graphscout.training.synthetic.Perturbation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * One run beside what it is compared with. A figure that does not apply is NaN.
 *
 * @param nn NN's cost on the same case
 * @param eta the error of the run's prediction, which all its variants share
 */
public record Result(
    Task task,
    double wantedError,
    Variant variant,
    Outcome outcome,
    Size size,
    double nn,
    double eta) {
  /** The header of {@code results.csv}. */
  private static final List<String> COLUMNS =
      List.copyOf(
          Lines.words(
              "run dataset instance vertices edges start seed kind method wanted_error scheme"
                  + " lambda cost mst ratio against_nn eta relative_error length_error"
                  + " cost_algorithm cost_nn cost_home fallbacks error unreachable"));

  /** What results say of an instance, so that it need not be kept or drawn again. */
  public record Size(int vertices, long edges, String start, int unreachable) {}

  /** The results in the order of their numbers. */
  public static List<Result> of(Plan plan, IntFunction<Outcome> outcomes) {
    List<Result> results = new ArrayList<>();
    // A case's perfect predictions and NN come before the runs that are compared with them.
    Map<String, Double> baselines = new HashMap<>();
    Size size = null;
    List<Object> current = List.of();
    for (Task task : plan.tasks()) {
      Task.Trial on = task.on();
      List<Object> key = List.of(on.dataset().name(), on.at(), on.seed());
      if (size == null || !key.equals(current)) {
        current = key;
        Reachable world = on.world();
        Graph graph = world.graph();
        size =
            new Size(
                graph.vertexCount(),
                graph.edgeCount(),
                graph.label(world.start()),
                world.unreachable());
      }
      int run = task.firstRun();
      for (double error : task.errors()) {
        double alone = costOf(outcomes.apply(run));
        baselines.put(task.method(), alone);
        double eta =
            task.kind() == Task.Kind.ALGORITHM
                ? Double.NaN
                : alone
                    - baselines.getOrDefault(
                        task.isTree() ? "perfect tree" : "perfect tour", Double.NaN);
        for (Variant variant : task.variants()) {
          results.add(
              new Result(
                  task,
                  error,
                  variant,
                  outcomes.apply(run++),
                  size,
                  baselines.getOrDefault("nn", Double.NaN),
                  eta));
        }
      }
    }
    return results;
  }

  /** Those of the results that are on one dataset. */
  public static List<Result> on(Dataset dataset, List<Result> results) {
    return results.stream()
        .filter(result -> result.task.on().dataset().name().equals(dataset.name()))
        .toList();
  }

  private static double costOf(Outcome outcome) {
    return outcome.error() == null ? outcome.cost() : Double.NaN;
  }

  public double cost() {
    return costOf(outcome);
  }

  /** The figures that are summarised. Those of a failed run are NaN. */
  public Measurement measurement() {
    boolean failed = outcome.error() != null;
    return new Measurement(
        task.on().at(),
        cost(),
        failed ? Double.NaN : outcome.mst(),
        nn,
        failed ? Double.NaN : eta,
        outcome.fallbacks(),
        size.unreachable());
  }

  /** The method with its error and its variant: the same for all results that are averaged. */
  public String label() {
    return label("");
  }

  String label(String remark) {
    return variant.label(task.method(), wantedError, remark);
  }

  /** Whether this is a synthetic prediction whose error is not the wanted one. */
  boolean missesError(boolean byLength) {
    double reached =
        byLength
            ? Objects.requireNonNullElse(outcome.lengthError(), Double.NaN)
            : measurement().relativeError();
    return Math.abs(reached - wantedError) > Perturbation.tolerance(wantedError) * (1 + 1e-9);
  }

  /** Writes {@code results.csv}. Its last column is left out unless closures cut something off. */
  public static void write(Path file, List<Result> results) {
    int width =
        COLUMNS.size()
            - (results.stream().anyMatch(result -> result.size.unreachable() > 0) ? 0 : 1);
    CsvOutput.write(
        file,
        csv -> {
          csv.row(COLUMNS.subList(0, width));
          results.forEach(result -> csv.row(result.cells().subList(0, width)));
        });
  }

  private List<@Nullable Object> cells() {
    Task.Trial on = task.on();
    Measurement figures = measurement();
    DoubleUnaryOperator measured = value -> outcome.error() == null ? value : Double.NaN;
    return Arrays.asList(
        outcome.run(),
        on.dataset().name(),
        on.name(),
        size.vertices(),
        size.edges(),
        size.start(),
        on.seed(),
        Keywords.of(task.kind()),
        task.method(),
        wantedError,
        Keywords.of(variant.scheme()),
        variant.lambdaText(),
        cost(),
        figures.mst(),
        figures.ratio(),
        figures.againstNn(),
        figures.eta(),
        figures.relativeError(),
        outcome.lengthError(),
        measured.applyAsDouble(outcome.algorithm()),
        measured.applyAsDouble(outcome.nn()),
        measured.applyAsDouble(outcome.home()),
        measured.applyAsDouble(outcome.fallbacks()),
        outcome.error(),
        size.unreachable());
  }
}
