package dev.graphscout.experiment.folder;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Revision;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.forecast.ForecastParameters;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.config.Inputs;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * All that is known of earlier releases' result folders: what they planned, and which runs hold.
 */
final class EarlierRuns {
  private final Plan plan;
  private final TrainedModels models;
  private final List<Task> taskOfRun;
  private final Map<Task.Trial, Boolean> regions = new HashMap<>();
  private final Map<Task.Trial, Double> msts = new HashMap<>();
  private final Map<String, Boolean> original = new HashMap<>();

  EarlierRuns(Plan plan, TrainedModels models) {
    this.plan = plan;
    this.models = models;
    taskOfRun =
        plan.tasks().stream()
            .flatMap(task -> Collections.nCopies(task.runs(), task).stream())
            .toList();
  }

  /**
   * A folder's work. Its fingerprint may be that of the shipped models of release 0.2.0. Version 1
   * had those of 0.1.0, and drew its tests from all days.
   */
  static PlanFile planOf(int version, String fingerprint, PlanFile current) {
    if (version > 1 && fingerprint.equals(current.fingerprint())) {
      return current;
    }
    String release = version > 1 ? "0.2.0" : "0.1.0";
    List<List<Path>> inputs =
        current.inputs().stream()
            .map(files -> files.stream().map(file -> inRelease(release, file)).toList())
            .toList();
    return PlanFile.read(current.config(), Inputs.replaying(inputs), note -> {}, version > 1);
  }

  private static Path inRelease(String release, Path file) {
    Path earlier = Models.shipped().resolve(release).resolve(String.valueOf(file.getFileName()));
    try {
      return Files.isRegularFile(earlier)
              && Files.isSameFile(file, Models.shipped().resolve(earlier.getFileName()))
          ? earlier
          : file;
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  /**
   * The recorded runs that count.
   *
   * @param stale why each of the others must be done again
   * @param remarks what the report must say of them
   */
  record Kept(Map<Integer, Outcome> outcomes, Map<Integer, String> stale, List<String> remarks) {}

  /** A folder that an earlier release finished keeps its runs; any other, those that still hold. */
  Kept sift(int version, List<Outcome> recorded) {
    Kept now =
        asOf(
            Revision.CURRENT,
            recorded,
            version > 1
                ? List.of()
                : List.of(
                    "An earlier release began this folder. The models that it trained are kept,"
                        + " with their cards, and so are those of its runs that this release would"
                        + " repeat exactly."));
    for (int revision = Revision.FIRST;
        !now.stale.isEmpty() && revision < Revision.CURRENT;
        revision++) {
      Kept then =
          asOf(
              revision,
              recorded,
              List.of(
                  "An earlier release did all these runs, and this one would do some of them"
                      + " differently; --fresh does them again."));
      if (then.outcomes.size() == taskOfRun.size()) {
        return then;
      }
    }
    return now;
  }

  /** The runs that a release of some revision would have kept. */
  private Kept asOf(int revision, List<Outcome> recorded, List<String> remarks) {
    Kept kept = new Kept(new HashMap<>(), new HashMap<>(), remarks);
    for (Outcome outcome : recorded) {
      if (Revision.of(outcome.revision()) <= revision) {
        objection(outcome, revision)
            .ifPresentOrElse(
                why -> kept.stale.put(outcome.run(), why),
                () -> kept.outcomes.put(outcome.run(), outcome));
      }
    }
    kept.stale.keySet().removeAll(kept.outcomes.keySet());
    return kept;
  }

  private Optional<String> objection(Outcome outcome, int revision) {
    Task task = taskOfRun.get(outcome.run());
    IntPredicate since = change -> Revision.of(outcome.revision()) < change && change <= revision;
    if ((since.test(Revision.MODELS) && task.kind() == Task.Kind.MODEL)
        || (since.test(Revision.LANDMARKS) && usesLandmarks(task))) {
      return Optional.of("an earlier release may have run the models differently");
    }
    if (since.test(Revision.GUARDED) && task.variant(outcome.run()).scheme() == Scheme.GUARDED) {
      return Optional.of("an earlier release had another guarded scheme");
    }
    if (since.test(Revision.REGION_SEARCH) && restsOnRegionSearch(task)) {
      return Optional.of("an earlier release solved large street graphs less well");
    }
    if (since.test(Revision.SOLVER)
        && (restsOnSolver(task) || task.model() instanceof Source.Mapped)
        && task.on().world().graph().vertexCount() > 200) {
      return Optional.of("an earlier release solved large graphs differently");
    }
    if (since.test(Revision.READERS) && !hasMst(task.on(), outcome.mst())) {
      return Optional.of("an earlier release read the input differently");
    }
    boolean sameModel =
        revision == Revision.FIRST
            ? isUnsuspicious(outcome, task)
            : Objects.equals(outcome.model(), models.hash(task));
    return sameModel
        ? Optional.empty()
        : Optional.of(
            "the file of the model " + InputException.quote(task.method()) + " has changed");
  }

  private boolean hasMst(Task.Trial on, double recorded) {
    double mst = msts.computeIfAbsent(on, key -> SpanningTree.minimum(on.world().graph()).weight());
    return Math.abs(mst - recorded) <= 1e-9 * mst;
  }

  private boolean usesLandmarks(Task task) {
    return models.of(task).map(Model::parameters).orElse(null)
            instanceof ForecastParameters forecast
        && forecast.history() == null;
  }

  private boolean restsOnSolver(Task task) {
    return (task.kind() == Task.Kind.PERFECT || task.kind() == Task.Kind.SYNTHETIC)
        && !task.isTree()
        && !plan.synthetic().christofides();
  }

  private boolean restsOnRegionSearch(Task task) {
    return restsOnSolver(task)
        && regions.computeIfAbsent(task.on(), on -> TourSearch.usesRegions(on.world().graph()));
  }

  /**
   * The first revision recorded neither a dead predictor nor a model's hash. So a fallback may hide
   * the one, and only the card can tell that the other is still the trained one.
   */
  private boolean isUnsuspicious(Outcome outcome, Task task) {
    if (task.program().isPresent()) {
      return outcome.fallbacks() == 0;
    }
    return models
        .trainingOf(task)
        .map(training -> original.computeIfAbsent(training.name(), name -> isOriginal(training)))
        .orElse(true);
  }

  private boolean isOriginal(Training training) {
    return models
        .of(training)
        .map(Model::card)
        .filter(card -> card.data().hashes() == null && card.seed() == training.seed())
        .filter(card -> card.data().sha256().equals(training.data().sha256()))
        .isPresent();
  }
}
