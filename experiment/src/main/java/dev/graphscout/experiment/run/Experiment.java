package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.report.Page;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.CsvOutput;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.setup.LearnerConfig;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/**
 * Carries out a plan in a result folder, going on from whatever that already holds.
 *
 * @param threads for training, which always happens in this process
 * @param fresh whether to discard the folder's earlier results
 */
public record Experiment(
    Plan plan,
    Path folder,
    Backend backend,
    int threads,
    boolean fresh,
    boolean terminal,
    Consumer<String> notes) {
  /** Where a config's results go unless the user names a folder. */
  public static Path defaultFolder(Path config) {
    return Path.of("out", NamedGraph.stem(config));
  }

  public Summary run() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.in(folder, "this is a file; give --out a folder");
    }
    Path models = folder.resolve("models");
    try (Ledger ledger = new Ledger(folder, plan, fresh)) {
      BitSet finished = ledger.finished();
      if (!finished.isEmpty()) {
        notes.accept(
            "resuming: "
                + Figures.count(finished.cardinality())
                + " of "
                + Figures.count(plan.runs())
                + " runs are done");
      }
      List<String> untrained = train(models);
      try (Progress progress = new Progress(plan.runs(), finished.cardinality(), terminal, notes)) {
        backend.run(
            plan,
            models,
            finished,
            outcome -> {
              ledger.add(outcome);
              progress.step();
            });
      }
      List<Result> results = Result.of(plan, ledger::get);
      Summary summary = Summary.of(plan, results, untrained, backend.description());
      CsvOutput.write(
          folder.resolve("results.csv"),
          csv -> {
            csv.row(Result.COLUMNS);
            results.forEach(result -> csv.row(result.cells()));
          });
      OutputFile.write(
          folder.resolve("summary.json"),
          out ->
              out.write(
                  Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(summary) + "\n"));
      Page.of(plan, summary, results, new TaskRunner(plan, models))
          .write(folder.resolve("report.html"));
      return summary;
    }
  }

  /** Trains the models that are not yet there, and says which could not be trained. */
  private List<String> train(Path models) {
    List<String> failures = new ArrayList<>();
    for (Training training : plan.trainings()) {
      try {
        if (!Files.exists(training.fileIn(models))) {
          LearnerConfig.save(
              training.fileIn(models),
              checkpoint ->
                  training.train(
                      threads, checkpoint, line -> notes.accept(training.name() + ": " + line)));
        }
      } catch (UncheckedIOException e) {
        throw e;
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        failures.add(training.name() + " could not be trained: " + Failures.describe(e));
      }
    }
    return failures;
  }
}
