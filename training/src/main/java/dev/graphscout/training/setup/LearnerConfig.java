package dev.graphscout.training.setup;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.learn.TreeLearner;
import dev.graphscout.training.policy.PolicyForm;
import dev.graphscout.training.policy.PolicyLearner;
import dev.graphscout.training.policy.network.Budget;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which learner to run, as a command or a config chooses it. */
public record LearnerConfig(
    String kind, TourLearner.Method method, Budget budget, PolicyForm form) {
  private static final String AUTO = "auto";

  /** Each kind of model, and the learner that chooses among them. */
  public static final List<String> KINDS =
      Stream.concat(Arrays.stream(ModelKind.values()).map(Keywords::of), Stream.of(AUTO)).toList();

  public boolean is(ModelKind other) {
    return kind.equals(Keywords.of(other));
  }

  /** Whether the clock ends a training, so that its model depends on the machine and its load. */
  public boolean isTimed() {
    return kind.equals(AUTO) || (is(ModelKind.POLICY) && budget.time() != null);
  }

  /** The same learner, of whose time some goes to other work. */
  public LearnerConfig less(Duration other) {
    return new LearnerConfig(kind, method, budget.less(other), form);
  }

  /** The options that a kind takes, as commands and configs name them. */
  private static Set<String> options(String kind) {
    if (kind.equals(AUTO)) {
      return Set.of("time");
    }
    return switch (ModelKind.named(kind).orElseThrow()) {
      case TREE -> Set.of("epsilon", "eta-max");
      case TOUR -> Set.of("method", "epsilon", "eta-max");
      case FORECAST -> Set.of();
      case POLICY -> Set.of("steps", "time", "linear");
    };
  }

  /** What is wrong with giving this kind of model an option, if it has no use for it. */
  public static Optional<String> misplaced(String kind, String option) {
    List<String> takers = KINDS.stream().filter(other -> options(other).contains(option)).toList();
    return takers.contains(kind)
        ? Optional.empty()
        : Optional.of(
            option
                + " is only for "
                + takers.stream().map(LearnerConfig::noun).collect(Collectors.joining(" or "))
                + ", not for "
                + noun(kind));
  }

  /** Refuses what is bound to fail, before any work is done. */
  public void check(CostSamples samples) {
    if (is(ModelKind.TOUR)) {
      new TourLearner(Settings.defaults(), method)
          .methodFor(samples.topology().vertexCount(), samples.count());
    }
  }

  /** Refuses a kind that cannot learn for unseen graphs. */
  public void checkForGraphs() {
    InputException.require(
        kind.equals(AUTO) || is(ModelKind.FORECAST) || is(ModelKind.POLICY),
        "a " + kind + " is learned from samples of one graph; give samples or a distribution");
  }

  /** The PAC bound of a kind's hypotheses, if they are finitely many. */
  public static Optional<PacBound> bound(String kind, int vertices, double delta) {
    return ModelKind.named(kind)
        .map(
            named ->
                switch (named) {
                  case TREE -> PacBound.trees(vertices, delta);
                  case TOUR -> PacBound.tours(vertices, delta);
                  case FORECAST, POLICY -> null;
                });
  }

  /**
   * A model for the graph of these samples.
   *
   * @param checkpoint where a long training may keep its progress
   */
  public Model train(CostSamples samples, Settings settings, @Nullable Path checkpoint) {
    if (kind.equals(AUTO)) {
      return new KindSelection(this, settings.progress())
          .best(
              Stream.of(ModelKind.values())
                  .filter(each -> each != ModelKind.TREE || !samples.topology().isDirected())
                  .toList(),
              each -> each.train(samples, settings, null));
    }
    return switch (ModelKind.named(kind).orElseThrow()) {
      case TREE -> new TreeLearner(settings).learn(samples, Deadline.after(budget.timeLeft()));
      case TOUR ->
          new TourLearner(settings, method).learn(samples, Deadline.after(budget.timeLeft()));
      case FORECAST -> new ForecastLearner(settings).learn(samples);
      case POLICY -> new PolicyLearner(settings, budget, form, checkpoint).learn(samples);
    };
  }

  /** A model for graphs that it has not seen. */
  public Model train(List<Graph> graphs, Settings settings, @Nullable Path checkpoint) {
    checkForGraphs();
    if (kind.equals(AUTO)) {
      List<ModelKind> kinds =
          graphs.stream().allMatch(Graph::isComplete)
              ? List.of(ModelKind.FORECAST, ModelKind.POLICY)
              : List.of(ModelKind.POLICY);
      return new KindSelection(this, settings.progress())
          .best(kinds, each -> each.train(graphs, settings, null));
    }
    return is(ModelKind.FORECAST)
        ? new ForecastLearner(settings).learn(graphs)
        : new PolicyLearner(settings, budget, form, checkpoint).learn(graphs);
  }

  /**
   * What {@link #save} may write: the model, and its checkpoint unless the model goes to a stream.
   */
  public static List<Path> outputs(Path file) {
    return OutputFile.isStream(file)
        ? List.of(file)
        : List.of(file, file.resolveSibling(file.getFileName() + ".checkpoint"));
  }

  /** Trains with a checkpoint beside the file, saves the model, and removes the checkpoint. */
  public static Model save(Path file, Function<@Nullable Path, Model> training) {
    OutputFile.check(file);
    Optional<Path> checkpoint = outputs(file).stream().skip(1).findFirst();
    Model model = training.apply(checkpoint.orElse(null));
    model.save(file);
    // Another kind of model did not write the checkpoint that may lie there.
    if (model.parameters() instanceof PolicyParameters) {
      checkpoint.ifPresent(OutputFile::delete);
    }
    return model;
  }

  private static String noun(String kind) {
    return kind.equals(AUTO) ? kind : "a " + kind;
  }
}
