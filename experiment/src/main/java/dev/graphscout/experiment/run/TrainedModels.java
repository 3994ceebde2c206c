package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.graph.parallel.Memo;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.prediction.model.Model;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The models that an experiment has trained, each loaded once. Thread-safe. */
public final class TrainedModels {
  private final Map<List<Object>, Training> trainings = new HashMap<>();
  private final Path folder;
  private final Memo<String, Model> loaded = new Memo<>();
  private final Memo<Path, String> hashes = new Memo<>();

  public TrainedModels(Plan plan, Path folder) {
    plan.trainings()
        .forEach(each -> trainings.put(List.of(each.source().stem(), each.seed()), each));
    this.folder = folder;
  }

  /** The model of a training, unless that failed. */
  public Optional<Model> of(Training training) {
    Path file = training.fileIn(folder);
    return Files.exists(file)
        ? Optional.of(loaded.get(training.name(), () -> Model.load(file)))
        : Optional.empty();
  }

  /**
   * The model that a task runs or matches, whether loaded or trained, unless its training failed.
   */
  public Optional<Model> of(Task task) {
    return task.model() instanceof Source.Loaded given && given.provider() instanceof Model model
        ? Optional.of(model)
        : trainingOf(task).flatMap(this::of);
  }

  /** A short hash of the file of a task's trained model. */
  public @Nullable String hash(Task task) {
    return trainingOf(task)
        .map(training -> training.fileIn(folder))
        .filter(Files::exists)
        .map(file -> hashes.get(file, () -> new Fingerprint().add(file).hex().substring(0, 16)))
        .orElse(null);
  }

  public Optional<Training> trainingOf(Task task) {
    return task.model() instanceof Source.Trained source
        ? Optional.ofNullable(trainings.get(List.of(source.stem(), task.on().seed())))
        : Optional.empty();
  }
}
