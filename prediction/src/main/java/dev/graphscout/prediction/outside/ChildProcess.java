package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.graph.text.Lines;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** A program that answers each line with a line, and that is ended with all that it started. */
final class ChildProcess implements AutoCloseable {
  private static final Duration GRACE = Duration.ofMillis(500);
  private static final long CENSUS_NANOS = 50_000_000;

  private final Process process;
  private final Writer input;
  private final Lines output;
  private final Thread onExit = new Thread(this::kill);
  // An orphan no longer counts as a descendant, so they are noted while their parent lives.
  private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();
  private long lastCensus = System.nanoTime() - CENSUS_NANOS;
  // Writing can block as well as reading, so both happen where they can be abandoned.
  private final ExecutorService pipe =
      Executors.newSingleThreadExecutor(
          task -> {
            Thread thread = new Thread(task, "graphscout-predictor");
            thread.setDaemon(true);
            return thread;
          });

  ChildProcess(List<String> command) {
    try {
      process = new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    } catch (IOException e) {
      throw new InputException(
          "the predictor "
              + InputException.quote(command.get(0))
              + " cannot be started; check its path and that it is executable");
    }
    input = process.outputWriter(StandardCharsets.UTF_8);
    output =
        new Lines(
            Path.of("predictor"),
            new InputStreamReader(process.getInputStream(), StandardCharsets.UTF_8));
    Runtime.getRuntime().addShutdownHook(onExit);
  }

  /** The answer to one line. The exception's message says what the program did instead. */
  String ask(String line, Duration timeout) throws IOException {
    Future<Optional<String>> answer =
        pipe.submit(
            () -> {
              input.write(line + "\n");
              input.flush();
              return Optional.ofNullable(output.next());
            });
    try {
      return await(answer, timeout).orElseThrow(() -> new IOException(exit()));
    } catch (ExecutionException e) {
      throw new IOException(
          e.getCause() instanceof InputException ? "gave an endless answer" : exit(), e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IOException("was interrupted", e);
    }
  }

  /** Watches the process too, since its own children can keep the pipe open after it has died. */
  private Optional<String> await(Future<Optional<String>> answer, Duration timeout)
      throws IOException, ExecutionException, InterruptedException {
    long began = System.nanoTime();
    while (true) {
      if (System.nanoTime() - lastCensus >= CENSUS_NANOS) {
        census();
      }
      boolean alive = process.isAlive();
      try {
        return answer.get(CENSUS_NANOS, TimeUnit.NANOSECONDS);
      } catch (TimeoutException e) {
        if (!alive || (System.nanoTime() - began) / 1_000_000 > timeout.toMillis()) {
          throw new IOException(
              alive
                  ? "gave no answer within " + Figures.exact(timeout.toMillis() / 1000.0) + " s"
                  : exit(),
              e);
        }
      }
    }
  }

  private String exit() {
    awaitExit(GRACE);
    return "has exited" + (process.isAlive() ? "" : " with status " + process.exitValue());
  }

  private void census() {
    process.descendants().forEach(family::add);
    lastCensus = System.nanoTime();
  }

  private void kill() {
    census();
    process.toHandle().destroyForcibly();
    for (ProcessHandle member : family) {
      List<ProcessHandle> younger = member.descendants().toList();
      member.destroyForcibly();
      younger.forEach(ProcessHandle::destroyForcibly);
    }
  }

  @Override
  public void close() {
    close(GRACE);
  }

  /** Kills the program, unless it ends by itself within some time of the end of its input. */
  void close(Duration grace) {
    endInput();
    awaitExit(grace);
    kill();
    awaitExit(GRACE);
    Runtime.getRuntime().removeShutdownHook(onExit);
  }

  void endInput() {
    if (!pipe.isShutdown()) {
      census();
      pipe.execute(this::closeInput);
      pipe.shutdown();
    }
  }

  private void closeInput() {
    try {
      input.close();
    } catch (IOException e) {
      kill();
    }
  }

  private void awaitExit(Duration grace) {
    try {
      process.waitFor(grace.toMillis(), TimeUnit.MILLISECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
