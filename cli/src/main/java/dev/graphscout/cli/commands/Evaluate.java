package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.PredictedFiles;
import dev.graphscout.cli.options.PredictionOptions;
import dev.graphscout.cli.options.Programs;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Robustness;
import dev.graphscout.cli.options.Start;
import dev.graphscout.cli.output.ShellWords;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.experiment.evaluation.Evaluation;
import dev.graphscout.experiment.evaluation.EvaluationRow;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Hindsight;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Synthetic;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.Instances;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code scout evaluate}. */
@Command(
    name = "evaluate",
    description = "Compares models, alone and robustified, with NN, DFS and synthetic predictions.",
    footer = "  scout evaluate --samples test.csv --model tour.json tree.json --errors 0.1,0.5")
public final class Evaluate implements Runnable {
  @Option(
      names = "--samples",
      paramLabel = "FILE",
      order = 1,
      description = "Test on a table, a folder or a journal. May be repeated.")
  @Nullable List<Path> sampleFiles;

  @Option(
      names = "--graphs",
      arity = "1..*",
      paramLabel = "FILE",
      order = 2,
      description = "Test on these graphs.")
  @Nullable List<Path> graphs;

  @Option(
      names = "--model",
      arity = "1..*",
      paramLabel = "FILE",
      order = 3,
      description = "Model files, shipped models or providers.")
  List<String> models = new ArrayList<>();

  @Option(
      names = "--predictor",
      paramLabel = "COMMAND",
      order = 3,
      description = "Also follow a program that answers over JSON lines. May be repeated.")
  List<String> predictors = new ArrayList<>();

  @Option(
      names = "--map",
      paramLabel = "FILE",
      order = 3,
      description = "Also plan on this older map.")
  @Nullable Path map;

  @Mixin PredictedFiles predicted;

  @Option(
      names = {"--errors", "--error"},
      split = ",",
      arity = "1..*",
      paramLabel = "X",
      order = 4,
      description =
          "Add synthetic tours of these relative errors; 'matched' stands for each model's own.")
  List<String> errors = new ArrayList<>();

  @Option(
      names = "--starts",
      paramLabel = "N",
      order = 6,
      description = "With --graphs: run from this many starts, all different.")
  int starts = 1;

  @Option(
      names = "--no-learning",
      order = 7,
      description = "Switch the models' networks and boosted trees off.")
  boolean noLearning;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      order = 8,
      description = "Also write the charts, the table and a map, as HTML.")
  @Nullable Path report;

  @Option(
      names = "--no-hindsight",
      order = 9,
      description = "Solve no perfect tour, and so leave out the errors of tours.")
  boolean noHindsight;

  @Spec CommandSpec spec;
  @Mixin Programs programs;
  @Mixin Robustness robustness;
  @Mixin PredictionOptions prediction;
  @Mixin Start origin;
  @Mixin Reading reading;
  @Mixin Common common;
  @Mixin Terminal terminal;

  @Override
  public void run() {
    Common.requireOne("--samples and --graphs", sampleFiles, graphs);
    InputException.require(
        starts >= 1 && starts <= 100_000 && (starts == 1 || graphs != null),
        "--starts is for --graphs, and must lie between 1 and 100,000");
    Variant robust = new Variant(robustness.scheme(true), robustness.lambda());
    Overwrites.check(Arrays.asList(report), inputs());
    Evaluation evaluation = new Evaluation(plan(robust), common.threads(), terminal::note);
    show(evaluation.rows());
    Consumer<String> out = common.json ? terminal::note : terminal::print;
    evaluation.verdicts().forEach(out);
    evaluation.caveats().forEach(out);
    if (report != null) {
      List<String> words = spec.root().commandLine().getParseResult().originalArgs();
      evaluation.report(ShellWords.scout(words.stream())).write(report);
    }
  }

  private static double error(String text) {
    try {
      return Double.parseDouble(text);
    } catch (NumberFormatException e) {
      throw new InputException(
          "--errors takes numbers and 'matched', not " + InputException.quote(text));
    }
  }

  private Plan plan(Variant robust) {
    List<String> levels =
        errors.stream().filter(text -> !text.equalsIgnoreCase(Synthetic.MATCHED)).toList();
    Synthetic synthetic =
        Synthetic.tours(
            levels.stream().map(Evaluate::error).toList(), levels.size() < errors.size());
    List<Source.Loaded> loaded =
        models.stream().map(name -> new Source.Loaded(name, provider(name))).toList();
    Dataset dataset = Sources.dataset(tests(), graphs != null, reading);
    for (Source.Loaded model : loaded) {
      dataset
          .instances()
          .distinct()
          .forEach(graph -> prediction.checkFit(model.name(), model.provider(), graph));
    }
    List<Source> sources = new ArrayList<>(loaded);
    for (String command : predictors) {
      sources.add(new Source.Loaded(command, prediction.restricted(programs.of(command, true))));
    }
    if (map != null) {
      sources.add(new Source.Mapped(map.toString(), reading.graph(map)));
    }
    sources.addAll(predicted.read(reading, dataset));
    return Plan.ofEvaluation(
        dataset,
        sources,
        synthetic,
        robust,
        noHindsight ? Hindsight.NEVER : report != null ? Hindsight.ALWAYS : Hindsight.IF_NEEDED,
        starts(dataset.instances()),
        common.seed);
  }

  private Function<Labels, int[]> starts(Instances instances) {
    IntUnaryOperator first = origin.in(tests(), instances);
    Map<Labels, int[]> chosen = new HashMap<>();
    for (int k = 0; k < instances.count(); k++) {
      Labels labels = instances.labels(k);
      chosen.put(labels, Instances.starts(labels.size(), first.applyAsInt(k), starts));
    }
    return labels -> Objects.requireNonNull(chosen.get(labels));
  }

  private List<Path> tests() {
    return Objects.requireNonNull(sampleFiles != null ? sampleFiles : graphs);
  }

  private List<Path> inputs() {
    return Stream.of(
            tests().stream(),
            Stream.ofNullable(map),
            predicted.files.stream(),
            predictors.stream().flatMap(command -> Programs.files(command).stream()),
            models.stream().flatMap(name -> Models.file(name, Path.of("")).stream()))
        .flatMap(files -> files)
        .toList();
  }

  private PredictionProvider provider(String name) {
    PredictionProvider provider = Models.find(name, Path.of(""));
    return prediction.restricted(
        noLearning && provider instanceof Model model ? model.withoutLearning() : provider);
  }

  private void show(List<EvaluationRow> rows) {
    if (common.json) {
      rows.forEach(terminal::json);
      return;
    }
    TextTable grid =
        new TextTable(
            2,
            "method",
            "scheme",
            "mean cost",
            "ratio",
            "against NN",
            "95% interval",
            "eta",
            "relative error",
            "cost error");
    for (EvaluationRow row : rows) {
      grid.row(
          row.name(),
          row.lambda() == null ? "alone" : row.scheme() + " " + Figures.exact(row.lambda()),
          Figures.fixed(row.cost(), row.cost() < 100 ? 4 : 1),
          Figures.fixed(row.ratio(), 3),
          Figures.change(row.againstNn()),
          TextTable.interval(row.low(), row.high()),
          TextTable.optional(row.eta(), row.cost() < 100 ? 4 : 1),
          TextTable.optional(row.relativeError(), 3),
          TextTable.optional(row.predicted()));
    }
    grid.withoutEmptyColumnsFrom(noHindsight ? 6 : 8).print(terminal);
    terminal.print("");
  }
}
