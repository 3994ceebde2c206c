package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.AppendLog;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.storage.StoredFormat;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

/**
 * The result folder's record of finished runs: a head, and one line for each. Failures are not
 * kept, so they are tried again.
 */
final class Ledger implements AutoCloseable {

  private final Path file;
  private final AppendLog log;
  private final Map<Integer, Outcome> outcomes = new ConcurrentHashMap<>();
  private boolean headed;

  /** The head also lists the folder's models, so that starting afresh removes nothing else. */
  private record Head(String format, int version, String fingerprint, List<String> models) {}

  Ledger(Path folder, Plan plan, boolean fresh) {
    file = folder.resolve("runs.jsonl");
    log = new AppendLog(file);
    try {
      int runs = plan.runs();
      log.replay(
          (line, number) -> {
            if (number == 1) {
              readHead(line, plan, folder, fresh);
            } else if (headed) {
              readOutcome(line, runs);
            }
          });
      if (!headed) {
        begin(folder, plan);
      }
    } catch (RuntimeException e) {
      log.close();
      throw e;
    }
  }

  private void begin(Path folder, Plan plan) {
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
                plan.fingerprint(),
                plan.trainings().stream().map(Training::name).toList())));
  }

  private void readHead(String line, Plan plan, Path folder, boolean fresh) {
    String damaged = "this record of runs is damaged; choose another --out";
    Head head = Json.parse(line, Head.class).orElseThrow(() -> InputException.at(file, 1, damaged));
    try {
      StoredFormat.RUNS.check(head.format(), head.version(), damaged);
    } catch (InputException e) {
      throw e.at(file, 1);
    }
    if (fresh) {
      head.models().stream()
          .filter(name -> !name.contains("/") && !name.contains("\\"))
          .flatMap(
              name -> Stream.of("models/" + name + ".json", "models/" + name + ".json.checkpoint"))
          .forEach(name -> OutputFile.delete(folder.resolve(name)));
      Stream.of("results.csv", "summary.json", "report.html")
          .forEach(name -> OutputFile.delete(folder.resolve(name)));
    } else if (!head.fingerprint().equals(plan.fingerprint())) {
      throw InputException.in(
          folder,
          "the config or one of its inputs has changed since these results were made; choose"
              + " another --out, or discard them with --fresh");
    }
    headed = !fresh;
  }

  /** A line that a power cut damaged only means that its run is done again. */
  private void readOutcome(String line, int runs) {
    Json.parse(line, Outcome.class)
        .filter(outcome -> outcome.run() >= 0 && outcome.run() < runs)
        .ifPresent(outcome -> outcomes.put(outcome.run(), outcome));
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
