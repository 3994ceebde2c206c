package dev.graphscout.spark.cluster;

import dev.graphscout.experiment.plan.Plan;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.graph.io.format.GraphFormats;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.model.Model;
import java.io.IOException;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/**
 * What the driver broadcasts: the bytes of the config, its graphs and the trained models. Each
 * executor reads them once into the same plan, so it needs no access to the driver's disk.
 */
final class Bundle implements Serializable {
  private static final long serialVersionUID = 1;

  private final Map<String, byte[]> files = new HashMap<>();
  // The names under which the config's paths are found again, in the order in which it asks.
  private final List<List<String>> inputs = new ArrayList<>();
  private final BitSet finished;
  private final String fingerprint;
  private final boolean splitDays;
  private transient @Nullable Unpacked unpacked;

  private record Unpacked(Path folder, Plan plan, TaskRunner runner, Map<Integer, Task> tasks) {}

  /** The text of a model's file, or why its training failed. */
  record Trained(boolean failed, String text) implements Serializable {}

  private Bundle(PlanFile planned, BitSet finished) {
    fingerprint = planned.fingerprint();
    splitDays = planned.splitDays();
    this.finished = finished;
  }

  static Bundle of(PlanFile planned, Path models, List<Training> shipped, BitSet finished) {
    Bundle bundle = new Bundle(planned, finished);
    bundle.add("config", planned.config());
    for (List<Path> answer : planned.inputs()) {
      bundle.inputs.add(
          new ArrayList<>(
              answer.stream()
                  .map(file -> bundle.add(bundle.files.size() + "/" + file.getFileName(), file))
                  .toList()));
    }
    shipped.stream()
        .map(training -> training.fileIn(models))
        .filter(Files::exists)
        .forEach(file -> bundle.add("models/" + file.getFileName(), file));
    // Executors check their copies too, but here the refusal reaches the user in plain words.
    PlanFile.requireFingerprint(planned.config(), planned.inputs(), planned.fingerprint());
    return bundle;
  }

  private String add(String name, Path path) {
    try {
      if (Files.isDirectory(path)) {
        try (Stream<Path> listed = Files.list(path)) {
          listed
              .filter(Files::isRegularFile)
              .forEach(file -> add(name + "/" + file.getFileName(), file));
        }
      } else {
        files.put(name, Files.readAllBytes(path));
        // A reader that misses a companion where the file says looks beside the file.
        for (Path companion : GraphFormats.withCompanions(path).stream().skip(1).toList()) {
          files.put(
              name.substring(0, name.lastIndexOf('/') + 1) + companion.getFileName(),
              Files.readAllBytes(companion));
        }
      }
      return name;
    } catch (IOException e) {
      throw TextInput.unreadable(path, e);
    }
  }

  /** Does the training of this name. */
  Trained train(String name, int threads) throws IOException {
    Unpacked ready = unpack();
    Training training =
        ready.plan().trainings().stream()
            .filter(each -> each.name().equals(name))
            .findFirst()
            .orElseThrow();
    Model model;
    try {
      model = training.train(threads, null, line -> {});
    } catch (RuntimeException | LinkageError e) {
      return new Trained(true, Failures.describe(e));
    }
    Path file = Files.createTempFile(ready.folder(), "model", ".json");
    model.save(file);
    String text = Files.readString(file);
    Files.delete(file);
    return new Trained(false, text);
  }

  /** Does the task that begins with this run, and gives its outcomes as JSON. */
  List<String> run(int firstRun) throws IOException {
    Unpacked ready = unpack();
    List<String> outcomes = new ArrayList<>();
    ready
        .runner()
        .run(
            Objects.requireNonNull(ready.tasks().get(firstRun)),
            finished,
            new TaskRunner.Sink() {
              @Override
              public void accept(Outcome outcome) {
                outcomes.add(Json.line(outcome));
              }

              @Override
              public void fail(int run, Throwable cause) {
                if (cause instanceof OutOfMemoryError lack) {
                  throw lack;
                }
                TaskRunner.Sink.super.fail(run, cause);
              }
            });
    return outcomes;
  }

  private synchronized Unpacked unpack() throws IOException {
    if (unpacked == null) {
      // Spark removes this folder when the executor ends.
      Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "graphscout");
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        Files.createDirectories(folder.resolve(file.getKey()).resolveSibling(""));
        Files.write(folder.resolve(file.getKey()), file.getValue());
      }
      List<List<Path>> copies =
          inputs.stream().map(answer -> answer.stream().map(folder::resolve).toList()).toList();
      PlanFile planned = PlanFile.again(folder.resolve("config"), copies, fingerprint, splitDays);
      unpacked =
          new Unpacked(
              folder,
              planned.plan(),
              new TaskRunner(planned.plan(), folder.resolve("models"), 1, note -> {}),
              planned.plan().tasks().stream()
                  .collect(Collectors.toMap(Task::firstRun, task -> task)));
    }
    return unpacked;
  }
}
