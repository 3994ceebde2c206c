package dev.graphscout.prediction.outside;

import java.time.Duration;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.ConcurrentLinkedDeque;
import org.jspecify.annotations.Nullable;

/** The processes of one command that wait for another run. There is at most one for each thread. */
final class ProgramPool {
  private final List<String> command;
  private final Deque<Program> idle = new ConcurrentLinkedDeque<>();

  /**
   * A running program.
   *
   * @param spec what it wants to see, once it has said that it serves many runs
   */
  record Program(ChildProcess process, @Nullable ObservationSpec spec) {}

  ProgramPool(List<String> command) {
    this.command = command;
  }

  Program take() {
    return Objects.requireNonNullElseGet(
        idle.poll(), () -> new Program(new ChildProcess(command), null));
  }

  void giveBack(Program program) {
    idle.push(program);
  }

  /** Ends their input, and gives them so long to finish. */
  void close(Duration grace) {
    idle.forEach(program -> program.process.endInput());
    for (Program program; (program = idle.poll()) != null; ) {
      program.process.close(grace);
    }
  }
}
