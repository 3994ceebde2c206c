package dev.graphscout.experiment.results;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.TrainingSet;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.graph.text.Lines;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.training.evaluate.Measurement;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Writes {@code results.csv}, whose last columns appear only where an experiment has a use for
 * them.
 */
public final class ResultTable {
  private static final List<String> COLUMNS =
      Lines.words(
          "run dataset instance vertices edges start seed kind method wanted_error scheme"
              + " lambda cost mst ratio against_nn eta relative_error length_error"
              + " cost_algorithm cost_nn cost_home fallbacks error unreachable cost_error"
              + " relative_cost_error train_size repeat shift");

  private ResultTable() {}

  public static void write(Path file, List<Result> results) {
    Predicate<Predicate<Result>> any = condition -> results.stream().anyMatch(condition);
    Set<String> unused = new HashSet<>();
    if (!any.test(result -> result.costError() != null)) {
      unused.addAll(List.of("cost_error", "relative_cost_error"));
      if (!any.test(result -> result.measurement().unreachable() > 0)) {
        unused.add("unreachable");
      }
    }
    if (!any.test(result -> result.task().trainSize() != null)) {
      unused.addAll(List.of("train_size", "repeat"));
    }
    if (!any.test(result -> result.task().on().dataset().shift() != null)) {
      unused.add("shift");
    }
    int[] kept =
        IntStream.range(0, COLUMNS.size()).filter(k -> !unused.contains(COLUMNS.get(k))).toArray();
    CsvOutput.write(
        file,
        csv -> {
          csv.row(Arrays.stream(kept).mapToObj(COLUMNS::get).toList());
          results.forEach(
              result -> csv.row(Arrays.stream(kept).mapToObj(cells(result)::get).toList()));
        });
  }

  private static List<@Nullable Object> cells(Result result) {
    Task task = result.task();
    Task.Trial on = task.on();
    TrainingSet set = task.set();
    Outcome outcome = result.outcome();
    Measurement measurement = result.measurement();
    CostError costError = result.costError();
    DoubleUnaryOperator measured = value -> outcome.error() == null ? value : Double.NaN;
    return Arrays.asList(
        outcome.run(),
        on.dataset().name(),
        on.name(),
        result.size().vertices(),
        result.size().edges(),
        result.size().start(),
        on.seed(),
        Keywords.of(task.kind()),
        task.method(),
        result.wantedError(),
        Keywords.of(result.variant().scheme()),
        result.variant().lambdaText(),
        measurement.cost(),
        measurement.mst(),
        measurement.ratio(),
        measurement.againstNn(),
        measurement.eta(),
        measurement.relativeError(),
        outcome.lengthError(),
        measured.applyAsDouble(outcome.algorithm()),
        measured.applyAsDouble(outcome.nn()),
        measured.applyAsDouble(outcome.home()),
        measured.applyAsDouble(outcome.fallbacks()),
        outcome.error(),
        measurement.unreachable(),
        costError == null ? null : costError.mean(),
        costError == null ? null : costError.relative(),
        task.trainSize(),
        set == null || set.size() == null ? null : set.repeat(),
        on.dataset().shift());
  }
}
