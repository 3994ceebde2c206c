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
 * @param job a hash of the data and the settings
 * @param budget as {@link Budget#options} gives it; version 1 did not record it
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

  /** The checkpoint of this job, if the file exists. */
  public static Optional<Checkpoint> read(Path file, String job) {
    Optional<Checkpoint> saved = read(file);
    if (saved.isPresent() && !saved.get().job.equals(job)) {
      throw InputException.in(
          file,
          "this checkpoint belongs to other data or settings; repeat that command, or delete it to"
              + " start afresh");
    }
    return saved;
  }

  public static boolean isOfFirstRelease(Path file) {
    return read(file).filter(saved -> saved.version == 1).isPresent();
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

  /** Refuses to go on under another budget, on which the learning rate so far depended. */
  void requireBudget(Path file, Budget wanted) {
    if (budget == null ? step > wanted.steps() : !budget.equals(wanted.options())) {
      throw InputException.in(
          file,
          "this checkpoint belongs to a training with "
              + (budget == null ? "at least " + step + " steps" : budget)
              + ", not "
              + wanted.options()
              + "; repeat that command, or delete it to start afresh");
    }
  }

  void write(Path file) {
    OutputFile.write(file, out -> Json.MAPPER.writeValue(out, this));
  }
}
