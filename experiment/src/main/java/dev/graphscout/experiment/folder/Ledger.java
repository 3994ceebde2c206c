package dev.graphscout.experiment.folder;

import dev.graphscout.experiment.chart.FigureFolder;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TrainedModels;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.storage.AppendLog;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.training.setup.LearnerConfig;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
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

  private boolean headed;
  private PlanFile planned;
  private int version = StoredFormat.RUNS.version();

  /** The head also lists the folder's models, so that starting afresh removes nothing else. */
  private record Head(
      String format,
      int version,
      @Nullable String release,
      String fingerprint,
      List<String> models) {}

  Ledger(Path folder, PlanFile planned, boolean fresh) {
    this.planned = planned;
    file = folder.resolve(NAME);
    log = new AppendLog(file);
    try {
      int runs = planned.plan().runs();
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
    for (Training training : planned.plan().trainings()) {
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
                planned.fingerprint(),
                planned.plan().trainings().stream().map(Training::name).toList())));
  }

  private void readHead(String line, Path folder, boolean fresh) {
    String damaged = "this record of runs is damaged; choose another --out";
    Head head = Json.parse(line, Head.class).orElseThrow(() -> InputException.at(file, 1, damaged));
    try {
      StoredFormat.RUNS.check(head.format(), head.version(), damaged);
    } catch (InputException e) {
      throw e.at(file, 1);
    }
    planned = fresh ? planned : EarlierRuns.planOf(head.version(), head.fingerprint(), planned);
    if (fresh) {
      List<Path> models =
          head.models().stream()
              .filter(name -> !name.contains("/") && !name.contains("\\"))
              .flatMap(
                  name ->
                      LearnerConfig.outputs(folder.resolve("models/" + name + ".json")).stream())
              .toList();
      Overwrites.check(models, planned.files());
      models.forEach(OutputFile::delete);
      Experiment.RESULTS.forEach(name -> OutputFile.delete(folder.resolve(name)));
      FigureFolder.clear(folder.resolve(Experiment.FIGURES));
    } else if (!head.fingerprint().equals(planned.fingerprint())) {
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
  PlanFile plan() {
    return planned;
  }

  /**
   * Takes over the recorded runs that still hold, and says which do not. The others stay in the
   * file.
   *
   * @return what the report must say of runs from an earlier release
   */
  List<String> adopt(TrainedModels models, Consumer<String> notes) {
    EarlierRuns.Kept kept = new EarlierRuns(planned.plan(), models).sift(version, recorded);
    outcomes.putAll(kept.outcomes());
    kept.stale().values().stream()
        .collect(Collectors.groupingBy(why -> why, TreeMap::new, Collectors.counting()))
        .forEach(
            (why, count) ->
                notes.accept(
                    "warning: " + why + ", so " + Figures.count(count) + " runs are done again"));
    return kept.remarks();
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
