package dev.graphscout.experiment.evaluation;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.report.ExperimentReport;
import dev.graphscout.experiment.report.Page;
import dev.graphscout.experiment.results.MatchedDifference;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.experiment.results.ModelCaveats;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.evaluate.Baselines;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Estimate;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * The results of an {@link Evaluator}. Besides its predictions, they have the methods {@code nn}
 * and {@code dfs}.
 */
public final class Evaluation {
  private final Plan plan;
  private final Dataset dataset;
  private final TaskRunner runner;
  private final List<Result> results;
  private final List<MethodRuns> methods;
  private final ModelCaveats ofModels;
  private final List<MatchedDifference> matched;

  /** Does all runs of a plan on one dataset that trains nothing. The first failure ends it. */
  @Internal
  public Evaluation(Plan plan, int threads, Consumer<String> notes) {
    this.plan = plan;
    dataset = plan.datasets().get(0);
    runner = new TaskRunner(plan, Path.of(""), threads, notes);
    Outcome[] outcomes = new Outcome[plan.runs()];
    BitSet solving = new BitSet();
    plan.tasks().stream()
        .filter(task -> task.kind() == Task.Kind.PERFECT)
        .forEach(task -> solving.set(task.firstRun()));
    // Two passes, since the solver's runs say nothing of how long the others take.
    run(solving, outcomes, Baselines.progress("solving the perfect tours", notes));
    solving.flip(0, outcomes.length);
    run(solving, outcomes, Progress.lines("running", notes));
    results = Result.of(plan, run -> outcomes[run]);
    methods = MethodRuns.of(results, false);
    ofModels = ModelCaveats.of(dataset, results, runner.models());
    matched = MatchedDifference.of(dataset.instances(), methods);
    for (MethodRuns method : methods) {
      if (method.missed() > 0
          && !method.task().isMatched()
          && method.variant().equals(Variant.ALONE)) {
        notes.accept(
            "warning: synthetic "
                + Figures.exact(method.wantedError())
                + ": that error could not be reached on "
                + method.missed()
                + " of "
                + method.runs().size()
                + " instances");
      }
    }
  }

  private void run(BitSet wanted, Outcome[] outcomes, Progress progress) {
    BitSet others = (BitSet) wanted.clone();
    others.flip(0, outcomes.length);
    double count = wanted.cardinality();
    AtomicInteger done = new AtomicInteger();
    runner.run(
        others,
        new TaskRunner.Sink() {
          @Override
          public void accept(Outcome outcome) {
            outcomes[outcome.run()] = outcome;
            progress.at(done.incrementAndGet() / count);
          }

          @Override
          public void fail(int run, Throwable cause) {
            if (cause instanceof Error error) {
              throw error;
            }
            throw (RuntimeException) cause;
          }
        });
  }

  /**
   * Tells how a prediction did in the guarded scheme, in which it runs by default.
   *
   * @param name what it was added as
   * @return its figures
   * @throws InputException if no prediction has this name
   */
  public Score guarded(String name) {
    return score(name, Scheme.GUARDED);
  }

  /**
   * Tells how a method did outside any scheme.
   *
   * @param name what a prediction was added as, or {@code nn} or {@code dfs}
   * @return its figures
   * @throws InputException if no method has this name
   */
  public Score alone(String name) {
    return score(name, Scheme.NONE);
  }

  private Score score(String name, Scheme scheme) {
    List<EvaluationRow> rows =
        rows().stream().filter(row -> row.scheme().equals(Keywords.of(scheme))).toList();
    return rows.stream()
        .filter(row -> row.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    InputException.quote(name)
                        + " is none of "
                        + rows.stream().map(EvaluationRow::name).toList()));
  }

  /** A row for each method but the perfect predictions, in the plan's order. */
  @Internal
  public List<EvaluationRow> rows() {
    return methods.stream()
        .filter(method -> method.task().kind() != Task.Kind.PERFECT)
        .map(this::row)
        .toList();
  }

  private EvaluationRow row(MethodRuns method) {
    Optional<Model> model = runner.models().of(method.task());
    // Only a model's card bears on λ.
    Strategy alone = model.map(Follow::of).orElse(Algorithms.nearestNeighbor());
    return EvaluationRow.of(
        dataset.instances(),
        method,
        alone,
        ofModels.shared().getOrDefault(method.task().method(), 0),
        matched.stream()
            .filter(each -> each.label().equals(method.label()))
            .map(MatchedDifference::difference)
            .findFirst()
            .orElse(null));
  }

  /**
   * Says how each prediction stands against NN: within the scheme, and alone if that makes a
   * difference.
   *
   * @return a sentence or two for each, in English whose wording may change
   */
  public List<String> verdicts() {
    List<String> verdicts = new ArrayList<>();
    for (int i = 0; i < methods.size(); i += methods.get(i).task().variants().size()) {
      Task task = methods.get(i).task();
      if (task.kind() == Task.Kind.MODEL) {
        EvaluationRow alone = row(methods.get(i));
        EvaluationRow robust = row(methods.get(i + task.variants().size() - 1));
        verdicts.add(
            task.isOnline()
                ? robust.verdict()
                    + (Ratios.differ(robust.againstNn(), alone.againstNn())
                        ? " " + alone.verdict()
                        : "")
                : task.method()
                    + " is synthetic: it was made from the true costs, so it cannot win.");
      }
    }
    verdicts.addAll(MatchedDifference.findings(matched));
    return verdicts;
  }

  /**
   * Says what weakens the figures, such as a model that was trained on the test samples.
   *
   * @return sentences in English whose wording may change; none if all is well
   */
  public List<String> caveats() {
    Estimate nn = Estimate.of(dataset.instances(), methods.get(0).runs());
    return Stream.of(ofModels.warnings(), ofModels.remarks(), Caveats.of(dataset.instances(), nn))
        .flatMap(Collection::stream)
        .toList();
  }

  /**
   * Writes the charts, the table and a map of a walk as one page of HTML, whole or not at all.
   *
   * @param file where to write
   * @throws InputException if the path is a folder or may not be written
   */
  public void writeReport(Path file) {
    report("Made with Evaluator, from Java.").write(file);
  }

  /** The report, which ends with the command that made it. */
  @Internal
  public Page report(String command) {
    Summary summary = Summary.of(plan, results, runner.models(), List.of(), List.of(), Map.of());
    return ExperimentReport.of(plan, summary, results, runner, command);
  }
}
