package dev.graphscout.experiment.plan;

import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.policy.PolicyParameters;
import dev.graphscout.training.evaluate.TrainingData;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.PolicyLearner;
import dev.graphscout.training.setup.LearnerConfig;
import java.nio.file.Path;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One model to train.
 *
 * @param dataset whose samples it learns from; null if it has its own graphs
 * @param name the name of its file, without the extension
 */
public record Training(
    String name,
    Source.Trained source,
    @Nullable Dataset dataset,
    long seed,
    @Nullable String start) {
  public Path fileIn(Path models) {
    return models.resolve(name + ".json");
  }

  /** Whether this is the model that a task needs. */
  public boolean serves(Task task) {
    return source.name().equals(task.method())
        && seed == task.on().seed()
        && (dataset == null || dataset.name().equals(task.on().dataset().name()));
  }

  /** Whether the clock ends it. */
  public boolean isTimed() {
    return source.learner().isTimed();
  }

  /** What it learns from, as a card describes it. */
  public Card.Data data() {
    return dataset == null
        ? TrainingData.of(name, source.graphs())
        : TrainingData.of(name, Objects.requireNonNull(dataset.training()));
  }

  public Model train(int threads, @Nullable Path checkpoint, Consumer<String> progress) {
    Settings settings =
        new Settings(
            dataset == null ? source.graphs().size() + " graphs" : dataset.name(),
            start,
            seed,
            threads,
            0.05,
            Double.NaN,
            progress);
    LearnerConfig learner = source.learner();
    Model undirected = source.undirected();
    if (undirected != null) {
      PolicyLearner policy =
          new PolicyLearner(settings, learner.budget(), learner.form(), checkpoint);
      return undirected.withDirected(
          withBlind(policy.learn(source.graphs(), (PolicyParameters) undirected.parameters())));
    }
    return withBlind(
        dataset == null
            ? learner.train(source.graphs(), settings, checkpoint)
            : learner.train(Objects.requireNonNull(dataset.training()), settings, checkpoint));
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
