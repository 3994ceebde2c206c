package dev.graphscout.training.policy.network;

import com.fasterxml.jackson.core.JsonProcessingException;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.graph.storage.StoredFormat;
import dev.graphscout.graph.text.TextInput;
import dev.graphscout.prediction.policy.Network;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * All that a training run needs in order to go on as if it had not stopped.
 *
 * <p>Version 1 is understood here and nowhere else. It recorded no budget, and its policies saw no
 * coordinates.
 *
 * @param job a hash of the data and the settings
 * @param budget as {@link Budget#options} gives it; absent in version 1
 * @param best the network chosen so far, and {@code bestRatio} the best validation figure
 */
public record Checkpoint(
    String format,
    int version,
    String job,
    @Nullable String budget,
    int step,
    double seconds,
    float[] weights,
    float[] momentum,
    Network best,
    double bestRatio) {
  private static final String NO_CHECKPOINT = "this is not a checkpoint; move the file away";

  /**
   * The checkpoint of this job, if the file exists. It is refused under another budget, on which
   * the learning rate so far depended.
   */
  static Optional<Checkpoint> read(Path file, String job, Budget budget) {
    Optional<Checkpoint> saved = read(file);
    saved.ifPresent(found -> found.requireSameTraining(file, job, budget));
    return saved;
  }

  /** Whether the training that keeps its progress in this file may use coordinates. */
  public static boolean allowsCoordinates(@Nullable Path file) {
    return file == null || read(file).map(saved -> saved.version > 1).orElse(true);
  }

  private static Optional<Checkpoint> read(Path file) {
    if (!Files.exists(file)) {
      return Optional.empty();
    }
    try (Reader reader = new TextInput(file, note -> {}).reader()) {
      Checkpoint saved = Json.MAPPER.readValue(reader, Checkpoint.class);
      if (saved == null) {
        throw new InputException(NO_CHECKPOINT);
      }
      StoredFormat.CHECKPOINT.check(saved.format, saved.version, NO_CHECKPOINT);
      return Optional.of(saved);
    } catch (InputException e) {
      throw e.in(file);
    } catch (JsonProcessingException e) {
      throw InputException.in(
          file, "the checkpoint is damaged: " + Json.problem(e) + "; delete it to start afresh");
    } catch (IOException e) {
      throw TextInput.unreadable(file, e);
    }
  }

  private void requireSameTraining(Path file, String wantedJob, Budget wanted) {
    if (!job.equals(wantedJob)) {
      throw foreign(file, "other data or settings");
    }
    if (budget == null ? step > wanted.steps() : !budget.equals(wanted.options())) {
      String had = budget == null ? "at least " + step + " steps" : budget;
      throw foreign(file, "a training with " + had + ", not " + wanted.options());
    }
  }

  private static InputException foreign(Path file, String owner) {
    return InputException.in(
        file,
        "this checkpoint belongs to "
            + owner
            + "; repeat that command, or delete it to start afresh");
  }

  /** Where the training goes on, in words. */
  String place() {
    return "step "
        + step
        + (budget == null ? " of an older checkpoint, which does not record its budget" : "");
  }

  void write(Path file) {
    OutputFile.write(file, out -> Json.MAPPER.writeValue(out, this));
  }
}
