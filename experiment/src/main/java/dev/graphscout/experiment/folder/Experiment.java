package dev.graphscout.experiment.folder;

import dev.graphscout.experiment.chart.FigureFolder;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.report.ExperimentReport;
import dev.graphscout.experiment.report.Page;
import dev.graphscout.experiment.results.Result;
import dev.graphscout.experiment.results.ResultTable;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.setup.LearnerConfig;
import java.io.BufferedReader;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries out a plan in a result folder, going on from whatever that already holds.
 *
 * @param fresh whether to discard the folder's earlier results
 */
public record Experiment(
    PlanFile planned,
    Path folder,
    Backend backend,
    boolean fresh,
    boolean terminal,
    Consumer<String> notes) {
  /** The files that are written from the ledger once all runs are done. */
  static final List<String> RESULTS = List.of("results.csv", "summary.json", "report.html");

  static final String FIGURES = "figures";

  // More trainings than this only report their number.
  private static final int NARRATED = 8;

  /** Where a config's results go, given the folder that the user named, if any. */
  public static Path folder(Path config, @Nullable Path out) {
    return out == null ? Path.of("out", NamedGraph.stem(config)) : OutputFile.requireLocal(out);
  }

  public Summary run() {
    if (Files.exists(folder) && !Files.isDirectory(folder)) {
      throw InputException.in(folder, "this is a file; give --out a folder");
    }
    Path models = folder.resolve("models");
    OutputFile.check(folder.resolve(FIGURES).resolve("chart.csv"));
    Overwrites.check(outputs(models), planned.files());
    try (Ledger ledger = new Ledger(folder, planned, fresh)) {
      PlanFile work = ledger.plan();
      List<String> untrained = train(work, models);
      TaskRunner runner = new TaskRunner(work.plan(), models, 1, notes);
      List<String> remarks = ledger.adopt(runner.models(), notes);
      remarks.forEach(notes);
      runOpen(work, models, ledger);
      List<Result> results = Result.of(work.plan(), ledger::get);
      Summary summary =
          Summary.of(
              work.plan(),
              results,
              runner.models(),
              untrained,
              remarks,
              Map.of(
                  "run on",
                  backend.description(),
                  "config and inputs (SHA-256)",
                  work.fingerprint()));
      ResultTable.write(folder.resolve("results.csv"), results);
      OutputFile.write(
          folder.resolve("summary.json"),
          out ->
              out.write(
                  Json.MAPPER.writerWithDefaultPrettyPrinter().writeValueAsString(summary) + "\n"));
      Page page = ExperimentReport.of(work.plan(), summary, results, runner, textOf(work.config()));
      page.write(folder.resolve("report.html"));
      FigureFolder.write(folder.resolve(FIGURES), page.charts());
      return summary;
    }
  }

  private static String textOf(Path config) {
    try (BufferedReader reader = new BufferedReader(new TextInput(config, note -> {}).reader())) {
      return reader.lines().collect(Collectors.joining("\n"));
    } catch (IOException e) {
      throw TextInput.unreadable(config, e);
    }
  }

  private List<Path> outputs(Path models) {
    List<Path> files = new ArrayList<>(List.of(folder.resolve(Ledger.NAME)));
    RESULTS.forEach(name -> files.add(folder.resolve(name)));
    planned
        .plan()
        .trainings()
        .forEach(training -> files.addAll(LearnerConfig.outputs(training.fileIn(models))));
    return files;
  }

  private void runOpen(PlanFile work, Path models, Ledger ledger) {
    BitSet finished = ledger.finished();
    if (!finished.isEmpty()) {
      notes.accept(
          "resuming: "
              + Figures.count(finished.cardinality())
              + " of "
              + Figures.count(work.plan().runs())
              + " runs are done");
    }
    try (RunProgress progress =
        new RunProgress("runs", work.plan().runs(), finished.cardinality(), terminal, notes)) {
      backend.run(
          work,
          models,
          finished,
          outcome -> {
            ledger.add(outcome);
            progress.step();
          });
    }
  }

  /** Trains the models that are not yet there, and says which could not be trained. */
  private List<String> train(PlanFile work, Path models) {
    List<Training> all = work.plan().trainings();
    List<Training> open = all.stream().filter(each -> !Files.exists(each.fileIn(models))).toList();
    if (open.isEmpty()) {
      return List.of();
    }
    boolean narrated = open.size() <= NARRATED;
    Set<String> failures = new ConcurrentSkipListSet<>();
    try (RunProgress progress =
        new RunProgress(
            "trainings", all.size(), all.size() - open.size(), terminal && !narrated, notes)) {
      backend.train(
          work,
          models,
          open,
          new Backend.TrainingSink() {
            @Override
            public void progress(Training training, String line) {
              if (narrated) {
                notes.accept(training.name() + ": " + line);
              }
            }

            @Override
            public void saved(Training training) {
              progress.step();
            }

            @Override
            public void fail(Training training, Throwable cause) {
              failures.add(training.name() + " could not be trained: " + Failures.describe(cause));
              progress.step();
            }
          });
    }
    return List.copyOf(failures);
  }
}
