package dev.graphscout.training.setup;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.policy.PolicyForm;
import dev.graphscout.training.policy.network.Budget;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which learner to run, as a command or a config chooses it. */
public record LearnerConfig(
    String kind, TourLearner.Method method, Budget budget, PolicyForm form) {
  /** Each kind of model, and the learner that chooses among them. */
  public static final List<String> KINDS =
      Stream.concat(
              Arrays.stream(ModelKind.values()).map(Keywords::of), Stream.of(AutoFactory.NAME))
          .toList();

  public boolean is(ModelKind other) {
    return kind.equals(Keywords.of(other));
  }

  /** What is wrong with giving this kind of model an option, if it has no use for it. */
  public static Optional<String> misplaced(String kind, String option) {
    List<String> takers =
        KINDS.stream()
            .filter(other -> LearnerFactory.of(other).options().contains(option))
            .toList();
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
    LearnerFactory.of(kind).check(this, samples);
  }

  /** Refuses a kind that cannot learn for unseen graphs. */
  public void checkForGraphs() {
    InputException.require(
        LearnerFactory.of(kind).forGraphs(this, Settings.defaults(), null).isPresent(),
        "a " + kind + " is learned from samples of one graph; give samples or a distribution");
  }

  /** The PAC bound, for a kind that takes the option {@code epsilon}. */
  public PacBound bound(int vertices, double delta) {
    return LearnerFactory.of(kind).bound(vertices, delta).orElseThrow();
  }

  public Model train(CostSamples samples, Settings settings, @Nullable Path checkpoint) {
    return LearnerFactory.of(kind).forSamples(this, settings, checkpoint).learn(samples);
  }

  /** A model for graphs that it has not seen. */
  public Model train(List<Graph> graphs, Settings settings, @Nullable Path checkpoint) {
    checkForGraphs();
    return LearnerFactory.of(kind)
        .forGraphs(this, settings, checkpoint)
        .orElseThrow()
        .apply(graphs);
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
    return kind.equals(AutoFactory.NAME) ? kind : "a " + kind;
  }
}
