package dev.graphscout.graph.parallel;

import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Progress as lines of text, with the time left if the job goes on at its pace so far. */
final class TimeLeft implements Progress {
  private static final long FIRST_NANOS = 2_000_000_000L;
  private static final long LATER_NANOS = 4_000_000_000L;

  private final String job;
  private final Consumer<String> lines;
  private final LongSupplier clock;
  private final long began;
  private long due = FIRST_NANOS;

  TimeLeft(String job, Consumer<String> lines, LongSupplier clock) {
    this.job = job;
    this.lines = lines;
    this.clock = clock;
    began = clock.getAsLong();
  }

  @Override
  public synchronized void at(double share) {
    long spent = clock.getAsLong() - began;
    if (spent >= due && share > 0 && share < 1) {
      // A job of hours should not fill the screen.
      due = spent + Math.max(LATER_NANOS, spent / 10);
      lines.accept(job + ": " + (int) (100 * share) + "% done" + Progress.timeLeft(spent, share));
    }
  }
}
