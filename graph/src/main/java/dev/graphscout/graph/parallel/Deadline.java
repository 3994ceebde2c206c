package dev.graphscout.graph.parallel;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The moment by which a job must be done, if there is one. */
public final class Deadline {
  private final long began = System.nanoTime();
  private final double seconds;

  private Deadline(double seconds) {
    this.seconds = seconds;
  }

  /** So long from now, or never. */
  public static Deadline after(@Nullable Duration time) {
    return new Deadline(time == null ? Double.POSITIVE_INFINITY : time.toMillis() / 1e3);
  }

  public boolean isSet() {
    return Double.isFinite(seconds);
  }

  public double secondsUsed() {
    return (System.nanoTime() - began) / 1e9;
  }

  /** Infinite without a deadline, and negative after it. */
  public double secondsLeft() {
    return seconds - secondsUsed();
  }

  /**
   * The result of a step, unless it takes more than a share of what is left. It is then
   * interrupted.
   */
  public <T> Optional<T> within(double share, Supplier<T> step) {
    if (!isSet()) {
      return Optional.of(step.get());
    }
    if (share * secondsLeft() <= 0) {
      return Optional.empty();
    }
    FutureTask<T> task = new FutureTask<>(step::get);
    Thread thread = new Thread(task, "graphscout-timed");
    thread.setDaemon(true);
    thread.start();
    try {
      return Optional.of(task.get((long) (1e9 * share * secondsLeft()), TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (ExecutionException e) {
      throw Parallel.unchecked(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    } finally {
      task.cancel(true);
    }
  }
}
