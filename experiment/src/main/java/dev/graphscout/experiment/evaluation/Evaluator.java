package dev.graphscout.experiment.evaluation;

import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.plan.Hindsight;
import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Synthetic;
import dev.graphscout.experiment.plan.Variant;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.PredictedCosts;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Compares predictions with nearest neighbour on test data. It gives the figures of {@code scout
 * evaluate}.
 *
 * <pre>{@code
 * Evaluation evaluation = Evaluator.on(CostSamples.of(testDays)).add("forecast", model).run();
 * double ratio = evaluation.guarded("forecast").againstNn();
 * }</pre>
 *
 * <p>An evaluator is immutable and thread-safe.
 */
public final class Evaluator {
  private final Dataset dataset;
  private final List<Source> sources;
  private final @Nullable String start;
  private final boolean drift;
  private final boolean hindsight;

  private Evaluator(
      Dataset dataset,
      List<Source> sources,
      @Nullable String start,
      boolean drift,
      boolean hindsight) {
    this.hindsight = hindsight;
    this.drift = drift;
    this.dataset = dataset;
    this.sources = sources;
    this.start = start;
  }

  /**
   * Tests on each sample of one graph. Where closures cut a sample apart, every method explores the
   * part of the start.
   *
   * @param samples at least one sample that no model was trained on
   * @return an evaluator without predictions
   * @throws InputException if there is no sample
   */
  public static Evaluator on(CostSamples samples) {
    InputException.require(samples.count() > 0, "an evaluation needs at least one sample");
    return new Evaluator(Dataset.of("samples", samples), List.of(), null, false, true);
  }

  /**
   * Tests on separate graphs, which are called {@code s1}, {@code s2} and so on.
   *
   * @param graphs at least one connected graph that no model was trained on
   * @return an evaluator without predictions
   * @throws InputException if there is no graph, or one is disconnected
   */
  public static Evaluator on(List<Graph> graphs) {
    InputException.require(!graphs.isEmpty(), "an evaluation needs at least one graph");
    graphs.forEach(Components::requireConnected);
    List<String> names = IntStream.rangeClosed(1, graphs.size()).mapToObj(k -> "s" + k).toList();
    return new Evaluator(
        Dataset.of("graphs", names, List.copyOf(graphs)), List.of(), null, false, true);
  }

  /**
   * Adds a prediction, which is followed both alone and in the guarded scheme.
   *
   * @param name what the results call it
   * @param provider a model, a planner or a provider of your own
   * @return an evaluator that has this prediction too
   */
  public Evaluator add(String name, PredictionProvider provider) {
    return add(new Source.Loaded(name, provider));
  }

  /**
   * Adds predicted costs. Each instance is planned on the sample of its name, and planned again
   * where that is wrong.
   *
   * @param name what the results call them
   * @param predicted a sample for each instance
   * @return an evaluator that has this prediction too
   * @throws InputException if an instance has no sample of its name, or shares no label with it
   */
  public Evaluator addPredictedCosts(String name, CostSamples predicted) {
    Source.Predicted source =
        new Source.Predicted(name, new PredictedCosts(List.of(predicted)), null);
    source.check(dataset);
    return add(source);
  }

  private Evaluator add(Source source) {
    return new Evaluator(
        dataset,
        Stream.concat(sources.stream(), Stream.of(source)).toList(),
        start,
        drift,
        hindsight);
  }

  /**
   * Chooses where the runs begin, in place of each graph's first vertex.
   *
   * @param label a vertex of every instance, which {@link #run} checks
   * @return an evaluator that differs from this one only in its start
   */
  public Evaluator start(String label) {
    return new Evaluator(dataset, sources, label, drift, hindsight);
  }

  /**
   * Lets models run on graphs whose vertices or edges have changed since they were trained.
   *
   * @return an evaluator that does not call {@link Model#requireFit}
   */
  public Evaluator allowDrift() {
    return new Evaluator(dataset, sources, start, true, hindsight);
  }

  /**
   * Leaves out the errors that are measured against a perfect tour, and the time to solve it.
   *
   * @return an evaluator whose other figures are the same
   */
  public Evaluator withoutHindsight() {
    return new Evaluator(dataset, sources, start, drift, false);
  }

  /**
   * Does all runs, on all cores. Solving each instance in hindsight is often most of the work.
   *
   * @return the results, which depend only on the data and the predictions
   * @throws InputException if the start is not a vertex, a model does not fit, or two methods have
   *     the same name
   */
  public Evaluation run() {
    for (Source source : sources) {
      if (!drift
          && source instanceof Source.Loaded loaded
          && loaded.provider() instanceof Model model) {
        dataset.instances().distinct().forEach(model::requireFit);
      }
    }
    Plan plan =
        Plan.ofEvaluation(
            dataset,
            sources,
            Synthetic.tours(List.of(), false),
            new Variant(Scheme.GUARDED, null),
            hindsight ? Hindsight.IF_NEEDED : Hindsight.NEVER,
            labels -> new int[] {Explorer.startOf(labels, start)},
            Seeds.DEFAULT);
    return new Evaluation(plan, Parallel.cores(), note -> {});
  }
}
