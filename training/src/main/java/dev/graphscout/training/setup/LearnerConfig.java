package dev.graphscout.training.setup;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import dev.graphscout.training.learn.TreeLearner;
import dev.graphscout.training.policy.Budget;
import dev.graphscout.training.policy.PolicyLearner;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Which learner to run, as a command or a config chooses it. */
public record LearnerConfig(Kind kind, TourLearner.Method method, Budget budget) {
  /** The kinds of model. */
  public enum Kind {
    TREE,
    TOUR,
    FORECAST,
    POLICY
  }

  /** Refuses what is bound to fail, before any work is done. */
  public void check(CostSamples samples) {
    if (kind == Kind.TOUR) {
      new TourLearner(Settings.defaults(), method)
          .methodFor(samples.topology().vertexCount(), samples.count());
    }
  }

  public void checkForGraphs() {
    InputException.require(
        kind == Kind.FORECAST || kind == Kind.POLICY,
        "a "
            + Keywords.of(kind)
            + " is learned from samples of one graph; give samples or a distribution");
  }

  public Model train(CostSamples samples, Settings settings, @Nullable Path checkpoint) {
    Learner learner =
        switch (kind) {
          case TREE -> new TreeLearner(settings);
          case TOUR -> new TourLearner(settings, method);
          case FORECAST -> new ForecastLearner(settings);
          case POLICY -> new PolicyLearner(settings, budget, checkpoint);
        };
    return learner.learn(samples);
  }

  /** A model for graphs that it has not seen. */
  public Model train(List<Graph> graphs, Settings settings, @Nullable Path checkpoint) {
    checkForGraphs();
    return kind == Kind.FORECAST
        ? new ForecastLearner(settings).learn(graphs)
        : new PolicyLearner(settings, budget, checkpoint).learn(graphs);
  }

  /** Trains with a checkpoint beside the file, saves the model, and removes the checkpoint. */
  public static Model save(Path file, Function<Path, Model> training) {
    OutputFile.check(file);
    Path checkpoint = file.resolveSibling(file.getFileName() + ".checkpoint");
    Model model = training.apply(checkpoint);
    model.save(file);
    if (model.parameters() instanceof PolicyParameters) {
      OutputFile.delete(checkpoint);
    }
    return model;
  }
}
