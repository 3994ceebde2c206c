package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.Inputs;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code scout run}. */
@Command(
    name = "run",
    description =
        "Runs the experiment that a config describes, and writes its results and a report. Repeat"
            + " the command to resume.",
    footer = "  scout run configs/quickstart.yaml --out out/quickstart")
public final class Run implements Callable<Integer> {
  private static final int SHOWN_ROWS = 40;

  @Parameters(paramLabel = "CONFIG", description = "A YAML or JSON file.")
  Path config;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "The result folder (default: out/ and the config's name).")
  @Nullable Path out;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Look here first for the files that the config names.")
  @Nullable Path data;

  @Option(names = "--dry-run", description = "Check the config and list the work, but do none.")
  boolean dryRun;

  @Option(names = "--fresh", description = "Discard the folder's earlier results.")
  boolean fresh;

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: all cores. Results never depend on it.")
  int threads = Parallel.cores();

  @Option(names = "--json", description = "Print the summary as JSON and nothing else.")
  boolean json;

  @Mixin Terminal terminal;

  @Override
  public Integer call() {
    Common.checkThreads(threads);
    Path folder = Experiment.folder(config, out);
    PlanFile planned = PlanFile.read(config, Inputs.in(data), terminal::note);
    if (dryRun && json) {
      terminal.json(
          Map.of(
              "runs",
              planned.plan().runs(),
              "trainings",
              planned.plan().trainings().size(),
              "work",
              planned.plan().describe()));
      return 0;
    } else if (dryRun) {
      planned.plan().describe().forEach(terminal::print);
      return 0;
    }

    Summary summary =
        new Experiment(
                planned,
                folder,
                new Backend.Threads(threads),
                fresh,
                terminal.interactive(),
                terminal::note)
            .run();
    if (json) {
      terminal.json(summary);
    } else {
      summary.comparisons().forEach(this::show);
    }
    terminal.out().flush();
    terminal.note(
        "wrote " + folder.resolve("report.html") + ", results.csv, summary.json and figures/");
    summary.failures().forEach(failure -> terminal.note("error: " + failure));
    if (summary.failed() > 0) {
      terminal.note(
          "error: "
              + summary.failed()
              + " of "
              + summary.runs()
              + " runs failed; the same command tries them again");
    }
    return summary.failures().isEmpty() ? 0 : 1;
  }

  private void show(Comparison comparison) {
    TextTable grid =
        new TextTable(
            1,
            comparison.dataset(),
            "mean cost",
            "ratio",
            "against NN",
            "95% interval",
            "relative error",
            "cost error");
    List<MethodStatistics> shown =
        Stream.concat(
                comparison.contenders().stream().limit(SHOWN_ROWS),
                comparison.standings().stream()
                    .filter(row -> row.label().equals(Task.PERFECT_TOUR)))
            .toList();
    for (MethodStatistics row : shown) {
      grid.row(
          row.label(),
          Figures.fixed(row.cost(), row.cost() < 100 ? 4 : 1),
          Figures.fixed(row.ratio(), 3),
          Figures.change(row.againstNn().mean()),
          TextTable.interval(row.againstNn().low(), row.againstNn().high()),
          TextTable.optional(row.relativeError(), 3),
          TextTable.optional(row.costError()));
    }
    grid.withoutEmptyColumnsFrom(6).print(terminal);
    if (comparison.standings().size() > shown.size()) {
      terminal.print(
          "... and " + (comparison.standings().size() - shown.size()) + " more in the report");
    }
    terminal.print("");
    terminal.print(comparison.verdict());
    comparison.studies().findings().forEach(terminal::print);
    comparison.caveats().forEach(terminal::print);
    terminal.print("");
  }
}
