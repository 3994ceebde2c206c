package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Common;
import dev.graphscout.cli.options.Reading;
import dev.graphscout.cli.options.Robustness;
import dev.graphscout.cli.output.ShellWords;
import dev.graphscout.cli.output.Terminal;
import dev.graphscout.cli.output.TextTable;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.report.EvaluationReport;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.Caveats;
import dev.graphscout.training.evaluate.Estimate;
import dev.graphscout.training.evaluate.EvaluatedMethod;
import dev.graphscout.training.evaluate.Evaluation;
import dev.graphscout.training.evaluate.Interval;
import dev.graphscout.training.evaluate.Overlap;
import dev.graphscout.training.evaluate.Testbed;
import dev.graphscout.training.synthetic.Perturbation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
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
  private final Terminal terminal;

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
      names = "--map",
      paramLabel = "FILE",
      order = 3,
      description = "Also plan on this older map.")
  @Nullable Path map;

  @Option(
      names = {"--errors", "--error"},
      split = ",",
      arity = "1..*",
      paramLabel = "X",
      order = 4,
      description = "Add synthetic tours of these relative errors.")
  List<Double> errors = new ArrayList<>();

  @Option(
      names = "--start",
      paramLabel = "LABEL",
      order = 5,
      description = "Where to begin (default: the first vertex).")
  @Nullable String start;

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

  @Spec CommandSpec spec;
  @Mixin Robustness robustness;
  @Mixin Reading reading;
  @Mixin Common common;

  public Evaluate(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public void run() {
    Common.requireOne("--samples and --graphs", sampleFiles, graphs);
    InputException.require(
        starts >= 1 && starts <= 100_000 && (starts == 1 || graphs != null),
        "--starts is for --graphs, and must lie between 1 and 100,000");
    Double lambda = robustness.lambda();
    Scheme scheme = robustness.scheme(true);
    Overwrites.check(Arrays.asList(report), inputs());
    List<PredictionProvider> providers = models.stream().map(this::provider).toList();
    Testbed testbed = testbed().reporting(terminal::note);
    for (int i = 0; i < providers.size(); i++) {
      for (Graph graph : testbed.instances().distinct().toList()) {
        robustness.checkFit(models.get(i), providers.get(i), graph);
      }
    }
    EvaluationReport page = new EvaluationReport(testbed, new Variant(scheme, lambda));
    List<EvaluatedMethod> lines =
        new ArrayList<>(
            List.of(
                Evaluation.of(testbed, "nn", k -> Algorithms.nearestNeighbor()),
                Evaluation.of(testbed, "dfs", k -> Algorithms.depthFirst())));
    lines.forEach(page::addAlgorithm);
    List<Evaluation> learned = new ArrayList<>();
    for (int i = 0; i < providers.size() + (map == null ? 0 : 1); i++) {
      boolean listed = i < providers.size();
      PredictionProvider provider =
          listed ? providers.get(i) : reading.map(Objects.requireNonNull(map), terminal);
      List<EvaluatedMethod> own =
          Evaluation.of(
              testbed, listed ? models.get(i) : String.valueOf(map), k -> provider, scheme, lambda);
      page.addModel(provider, own);
      lines.addAll(own);
      learned.add(own.get(0).row());
    }
    lines.addAll(synthetic(testbed, scheme, lambda, page));
    show(lines.stream().map(EvaluatedMethod::row).toList());
    List<String> warnings =
        learned.stream()
            .filter(row -> row.shared() > 0)
            .map(row -> Overlap.warning(row.name(), row.shared(), testbed.instances()))
            .toList();
    List<String> remarks =
        IntStream.range(0, noLearning ? 0 : providers.size())
            .mapToObj(
                i -> Caveats.ofCoordinates(models.get(i), providers.get(i), testbed.instances()))
            .flatMap(Optional::stream)
            .toList();
    Consumer<String> out = common.json ? terminal::note : terminal::print;
    learned.forEach(row -> verdict(row, out));
    warnings.forEach(out);
    remarks.forEach(out);
    Caveats.of(testbed.instances(), Estimate.of(testbed.instances(), lines.get(0).runs()))
        .forEach(out);
    if (report != null) {
      List<Path> tests = tests();
      page.write(
          report,
          tests.get(0).getFileName()
              + (tests.size() > 1 ? " and " + (tests.size() - 1) + " more" : ""),
          ShellWords.scout(spec.root().commandLine().getParseResult().originalArgs().stream()),
          warnings,
          remarks);
    }
  }

  private List<Path> tests() {
    return Objects.requireNonNull(sampleFiles != null ? sampleFiles : graphs);
  }

  private List<Path> inputs() {
    return Stream.of(
            tests().stream(),
            Stream.ofNullable(map),
            models.stream().flatMap(name -> Models.file(name, Path.of("")).stream()))
        .flatMap(files -> files)
        .toList();
  }

  private PredictionProvider provider(String name) {
    PredictionProvider provider = Models.find(name, Path.of(""));
    return robustness.restricted(
        noLearning && provider instanceof Model model
            ? new Model(model.labels(), model.parameters().withoutLearning(), model.card())
            : provider);
  }

  private Testbed testbed() {
    if (sampleFiles == null) {
      return Testbed.of(
          reading.graphs(Objects.requireNonNull(graphs), terminal),
          start,
          starts,
          common.seed,
          common.threads());
    }
    CostSamples samples = reading.samples(sampleFiles, terminal);
    return Testbed.of(
        samples,
        Sources.start(sampleFiles.get(0), samples.topology().labels(), start),
        common.seed,
        common.threads());
  }

  private List<EvaluatedMethod> synthetic(
      Testbed testbed, Scheme scheme, @Nullable Double lambda, EvaluationReport page) {
    List<Double> levels = errors.stream().sorted().distinct().toList();
    List<List<Perturbation.Result>> made = testbed.synthetic(levels);
    List<EvaluatedMethod> rows = new ArrayList<>();
    for (int i = 0; i < levels.size(); i++) {
      int level = i;
      String name = "synthetic " + Figures.exact(levels.get(level));
      long missed = made.stream().filter(each -> !each.get(level).reached()).count();
      double reached =
          made.stream().mapToDouble(each -> each.get(level).relativeError()).average().orElse(0);
      List<EvaluatedMethod> own =
          Evaluation.of(
              testbed,
              missed == 0 ? name : name + Perturbation.remark(levels.get(level), reached),
              k -> made.get(k).get(level).model(),
              scheme,
              lambda);
      page.addSynthetic(levels.get(level), own);
      rows.addAll(own);
      if (missed > 0) {
        terminal.warn(
            name
                + ": that error could not be reached on "
                + missed
                + " of "
                + made.size()
                + " instances");
      }
    }
    return rows;
  }

  private void show(List<Evaluation> rows) {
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
            "relative error");
    for (Evaluation row : rows) {
      grid.row(
          row.name(),
          row.lambda() == null ? "alone" : row.scheme() + " " + Figures.exact(row.lambda()),
          Figures.fixed(row.cost(), row.cost() < 100 ? 4 : 1),
          Figures.fixed(row.ratio(), 3),
          Figures.change(row.againstNn()),
          TextTable.interval(row.low(), row.high()),
          TextTable.optional(row.eta(), row.cost() < 100 ? 4 : 1),
          TextTable.optional(row.relativeError(), 3));
    }
    grid.print(terminal);
    terminal.print("");
  }

  private static void verdict(Evaluation row, Consumer<String> out) {
    boolean tie = Figures.isTie(row.againstNn());
    boolean loses = row.againstNn() > 1;
    String size = Figures.fixed(100 * Math.abs(row.againstNn() - 1), 1);
    out.accept(
        row.name()
            + (tie
                ? " ties with NN"
                : loses
                    ? " loses to NN: alone it costs " + size + "% more"
                    : " beats NN: alone it costs " + size + "% less")
            + (tie || new Interval(row.againstNn(), row.low(), row.high()).excludes(1)
                ? ""
                : ", which could be chance")
            + (row.fallbacks() > 0
                ? "; " + Figures.count(row.fallbacks()) + " steps fell back to NN"
                : "")
            + ".");
  }
}
