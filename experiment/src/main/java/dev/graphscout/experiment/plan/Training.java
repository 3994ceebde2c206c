package dev.graphscout.experiment.plan;

import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.PolicyLearner;
import dev.graphscout.training.setup.LearnerConfig;
import java.nio.file.Path;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One model to train.
 *
 * @param name the name of its file, without the extension
 */
public record Training(
    String name, Source.Trained source, long seed, @Nullable String start, boolean hindsight) {

  public Path fileIn(Path models) {
    return models.resolve(name + ".json");
  }

  /** Whether the clock ends it. */
  public boolean isTimed() {
    return source.learner().isTimed();
  }

  /** What it learns from, as a card describes it. */
  public Card.Data data() {
    TrainingSet set = source.set();
    return set == null
        ? TrainingData.of(name, source.graphs())
        : TrainingData.of(name, set.samples());
  }

  public Model train(int threads, @Nullable Path checkpoint, Consumer<String> progress) {
    TrainingSet set = source.set();
    Settings settings =
        new Settings(
            set == null ? source.graphs().size() + " graphs" : set.dataset(),
            start,
            seed,
            threads,
            0.05,
            Double.NaN,
            progress,
            hindsight);
    LearnerConfig learner = source.learner();
    Model undirected = source.undirected();
    if (undirected != null) {
      PolicyLearner policy =
          new PolicyLearner(settings, learner.budget(), learner.form(), checkpoint);
      return undirected.withDirected(
          withBlind(policy.learn(source.graphs(), (PolicyParameters) undirected.parameters())));
    }
    return withBlind(
        set == null
            ? learner.train(source.graphs(), settings, checkpoint)
            : learner.train(set.samples(), settings, checkpoint));
  }

  private Model withBlind(Model model) {
    PolicyParameters blind = source.blind();
    return blind != null
            && model.parameters() instanceof PolicyParameters policy
            && policy.usesCoordinates()
        ? new Model(model.labels(), policy.orElse(blind), model.card())
        : model;
  }
}
