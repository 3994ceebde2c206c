package dev.graphscout.experiment.folder;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Source;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.storage.AppendLog;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.storage.Revision;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.solver.tour.TourSearch;
import dev.graphscout.training.setup.LearnerConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The result folder's record of finished runs: a head, and one line for each. Failures are not
 * kept, so they are tried again.
 */
final class Ledger implements AutoCloseable {

  static final String NAME = "runs.jsonl";

  private final Path file;
  private final AppendLog log;
  private final Map<Integer, Outcome> outcomes = new ConcurrentHashMap<>();
  private final List<Outcome> recorded = new ArrayList<>();
  private final Map<Task.Trial, Boolean> regions = new HashMap<>();
  private boolean headed;
  private Plan plan;
  private int version = StoredFormat.RUNS.version();

  /** The head also lists the folder's models, so that starting afresh removes nothing else. */
  private record Head(
      String format,
      int version,
      @Nullable String release,
      String fingerprint,
      List<String> models) {}

  Ledger(Path folder, Plan plan, boolean fresh) {
    this.plan = plan;
    file = folder.resolve(NAME);
    log = new AppendLog(file);
    try {
      int runs = plan.runs();
      log.replay(
          (line, number) -> {
            if (number == 1) {
              readHead(line, folder, fresh);
            } else if (headed) {
              readOutcome(line, runs);
            }
          });
      if (!headed) {
        begin(folder, fresh);
      }
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  private void begin(Path folder, boolean fresh) {
    for (String name : Experiment.RESULTS) {
      if (!fresh && Files.exists(folder.resolve(name))) {
        throw InputException.in(
            folder.resolve(name),
            "this file is not from this experiment; choose another --out, or replace it with"
                + " --fresh");
      }
    }
    for (Training training : plan.trainings()) {
      if (Files.exists(training.fileIn(folder.resolve("models")))) {
        throw InputException.in(
            training.fileIn(folder.resolve("models")),
            "this model is not from this experiment; move it away, or choose another --out");
      }
    }
    log.clear();
    log.append(
        Json.line(
            new Head(
                StoredFormat.RUNS.id(),
                StoredFormat.RUNS.version(),
                Card.version(),
                plan.fingerprint(),
                plan.trainings().stream().map(Training::name).toList())));
  }

  private void readHead(String line, Path folder, boolean fresh) {
    String damaged = "this record of runs is damaged; choose another --out";
    Head head = Json.parse(line, Head.class).orElseThrow(() -> InputException.at(file, 1, damaged));
    try {
      StoredFormat.RUNS.check(head.format(), head.version(), damaged);
    } catch (InputException e) {
      throw e.at(file, 1);
    }
    plan = head.version() == 1 && !fresh ? plan.inFirstRelease() : plan;
    if (fresh) {
      List<Path> models =
          head.models().stream()
              .filter(name -> !name.contains("/") && !name.contains("\\"))
              .flatMap(
                  name ->
                      LearnerConfig.outputs(folder.resolve("models/" + name + ".json")).stream())
              .toList();
      Overwrites.check(models, plan.files());
      models.forEach(OutputFile::delete);
      Experiment.RESULTS.forEach(name -> OutputFile.delete(folder.resolve(name)));
    } else if (!head.fingerprint().equals(plan.fingerprint())) {
      throw InputException.in(
          folder,
          "the config or one of its inputs has changed since these results were made; choose"
              + " another --out, or discard them with --fresh");
    }
    headed = !fresh;
    version = fresh ? version : head.version();
  }

  /** A line that a power cut damaged only means that its run is done again. */
  private void readOutcome(String line, int runs) {
    Json.parse(line, Outcome.class)
        .filter(outcome -> outcome.run() >= 0 && outcome.run() < runs)
        .ifPresent(recorded::add);
  }

  /**
   * The work of this folder, which keeps the instances and the shipped models that it began with.
   */
  Plan plan() {
    return plan;
  }

  /**
   * Takes over the recorded runs that still hold, and says which do not. The others stay in the
   * file.
   *
   * @return what the report must say of runs from an earlier release
   */
  List<String> adopt(TrainedModels models, Consumer<String> notes) {
    Task[] tasks =
        plan.tasks().stream()
            .flatMap(task -> Collections.nCopies(task.runs(), task).stream())
            .toArray(Task[]::new);
    Predicate<Outcome> old = outcome -> Revision.of(outcome.revision()) < Revision.CURRENT;
    if (version == 1
        && recorded.stream().filter(old).mapToInt(Outcome::run).distinct().count() == tasks.length
        && recorded.stream()
            .filter(old)
            .noneMatch(outcome -> isSuspect(outcome, tasks[outcome.run()], models))) {
      recorded.stream().filter(old).forEach(outcome -> outcomes.put(outcome.run(), outcome));
      return List.of(
          "An earlier release did all these runs, and may have run models and the guarded scheme"
              + " differently; --fresh does them again.");
    }
    Map<Integer, String> stale = new TreeMap<>();
    for (Outcome outcome : recorded) {
      Task task = tasks[outcome.run()];
      if (old.test(outcome) && task.kind() == Task.Kind.MODEL) {
        stale.put(outcome.run(), "an earlier release may have run the models differently");
      } else if (old.test(outcome) && task.variant(outcome.run()).scheme() == Scheme.GUARDED) {
        stale.put(outcome.run(), "an earlier release had another guarded scheme");
      } else if (old.test(outcome) && restsOnRegionSearch(task)) {
        stale.put(outcome.run(), "an earlier release solved large street graphs less well");
      } else if (!Objects.equals(outcome.model(), models.hash(task))) {
        stale.put(
            outcome.run(),
            "the file of the model " + InputException.quote(task.method()) + " has changed");
      } else {
        outcomes.put(outcome.run(), outcome);
      }
    }
    stale.keySet().removeAll(outcomes.keySet());
    stale.values().stream()
        .collect(Collectors.groupingBy(why -> why, TreeMap::new, Collectors.counting()))
        .forEach(
            (why, count) ->
                notes.accept(
                    "warning: " + why + ", so " + Figures.count(count) + " runs are done again"));
    return version > 1
        ? List.of()
        : List.of(
            "An earlier release began this folder. The models that it trained are kept, with their"
                + " cards, and so are those of its runs that this release would repeat exactly.");
  }

  private boolean restsOnRegionSearch(Task task) {
    return (task.kind() == Task.Kind.PERFECT || task.kind() == Task.Kind.SYNTHETIC)
        && !task.isTree()
        && !plan.synthetic().christofides()
        && regions.computeIfAbsent(task.on(), on -> TourSearch.usesRegions(on.world().graph()));
  }

  /**
   * Whether an old run may hide a dead predictor, or its model's file is no longer the trained one.
   */
  private static boolean isSuspect(Outcome outcome, Task task, TrainedModels models) {
    return task.startsProgram()
        ? outcome.fallbacks() > 0
        : task.source() instanceof Source.Trained && !models.isFromEarlierRelease(task);
  }

  BitSet finished() {
    BitSet finished = new BitSet();
    outcomes.keySet().forEach(finished::set);
    return finished;
  }

  void add(Outcome outcome) {
    if (outcome.error() == null) {
      log.append(Json.line(outcome));
    }
    outcomes.put(outcome.run(), outcome);
  }

  Outcome get(int run) {
    return Objects.requireNonNull(outcomes.get(run), "a run was neither finished nor failed");
  }

  @Override
  public void close() {
    log.close();
  }
}
