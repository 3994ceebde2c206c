package dev.graphscout.experiment.report;

import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.experiment.results.Comparison;
import dev.graphscout.experiment.results.MethodRuns;
import dev.graphscout.experiment.results.MethodStatistics;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.EvaluatedMethod;
import dev.graphscout.training.evaluate.Evaluation;
import dev.graphscout.training.evaluate.HindsightSolver;
import dev.graphscout.training.evaluate.Testbed;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Gathers the lines of {@code evaluate} into the report that an experiment would have. */
public final class EvaluationReport {
  private final Testbed testbed;
  private final Variant robust;
  private final List<MethodRuns> methods = new ArrayList<>();
  private final Map<String, Strategy> strategies = new HashMap<>();
  private final Map<String, Strategy> followed = new HashMap<>();
  private final List<String> trees = new ArrayList<>();
  private final List<Page.Curve> curves = new ArrayList<>();

  /** An empty report, in which each prediction runs alone and then within one scheme. */
  public EvaluationReport(Testbed testbed, Variant robust) {
    this.testbed = testbed;
    this.robust = robust;
  }

  public void addAlgorithm(EvaluatedMethod line) {
    add(Task.Kind.ALGORITHM, line.row().name(), Double.NaN, List.of(line));
  }

  /** Adds the lines of a model or another provider: alone, and then within the scheme. */
  public void addModel(PredictionProvider provider, List<EvaluatedMethod> lines) {
    String name = lines.get(0).row().name();
    add(Task.Kind.MODEL, name, Double.NaN, lines);
    if (HindsightSolver.isTree(provider)) {
      trees.add(name);
    }
    if (provider instanceof Model model) {
      curves.add(Page.Curve.of(name, model));
    }
  }

  public void addSynthetic(double error, List<EvaluatedMethod> lines) {
    add(Task.Kind.SYNTHETIC, "synthetic tour", error, lines);
  }

  private void add(Task.Kind kind, String method, double error, List<EvaluatedMethod> lines) {
    for (EvaluatedMethod line : lines) {
      Variant variant = line.row().lambda() == null ? Variant.ALONE : robust;
      String label = variant.label(line.row().name(), Double.NaN, "");
      InputException.require(
          !strategies.containsKey(label),
          "two methods would be shown as " + InputException.quote(label) + "; rename the file");
      methods.add(new MethodRuns(label, kind, method, error, variant, Double.NaN, 0, line.runs()));
      strategies.put(label, line.strategies().apply(0));
      followed.put(label, lines.get(0).strategies().apply(0));
    }
  }

  /**
   * Adds the hindsight tour, and writes the page.
   *
   * @param warnings sentences that the verdict must not be quoted without
   * @param remarks further caveats
   */
  public void write(
      Path file, String dataset, String command, List<String> warnings, List<String> remarks) {
    add(
        Task.Kind.PERFECT,
        Section.HINDSIGHT,
        Double.NaN,
        List.of(Evaluation.of(testbed, Section.HINDSIGHT, k -> testbed.perfect(k, false))));
    Comparison comparison = Comparison.of(dataset, testbed.instances(), methods, warnings, remarks);
    new Page(
            "Evaluation on " + dataset,
            List.of(),
            List.of(Section.of(comparison, testbed.instances(), methods, trees, false)),
            List.of(),
            List.of(),
            curves,
            maps(comparison),
            command,
            Summary.machine())
        .write(file);
  }

  private List<WalkMap> maps(Comparison comparison) {
    Reachable world = testbed.world(0);
    return comparison.standings().stream()
        .filter(
            method ->
                method.online() && !method.label().equals("nn") && WalkMap.fits(world.graph()))
        .limit(1)
        .map(MethodStatistics::label)
        .map(
            label ->
                WalkMap.besideNn(
                    "The walk of " + label + " on the first instance",
                    label,
                    world,
                    Explorer.run(world, Objects.requireNonNull(strategies.get(label)), true),
                    WalkMap.olderMap(
                        Objects.requireNonNull(followed.get(label)),
                        testbed.instances().samples())))
        .toList();
  }
}
