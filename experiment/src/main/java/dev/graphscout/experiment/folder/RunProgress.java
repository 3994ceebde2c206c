package dev.graphscout.experiment.folder;

import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.text.Figures;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;

/**
 * Shows how many runs or trainings are done and how long the rest will take: a bar on a terminal,
 * else plain lines.
 */
final class RunProgress implements AutoCloseable {
  private static final long LINE_NANOS = 5_000_000_000L;

  private final String things;
  private final int total;
  private final int before;
  private final Consumer<String> lines;
  private final @Nullable ProgressBar bar;
  private final long began = System.nanoTime();
  private long shown = began;
  private final AtomicInteger done = new AtomicInteger();

  RunProgress(String things, int total, int before, boolean terminal, Consumer<String> lines) {
    this.things = things;
    this.total = total;
    this.before = before;
    this.lines = lines;
    bar =
        terminal
            ? new ProgressBarBuilder()
                .setTaskName(things)
                .setInitialMax(total)
                .startsFrom(before, Duration.ZERO)
                .setEtaFunction(state -> timeLeft())
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build()
            : null;
  }

  private double share() {
    return (double) done.get() / Math.max(1, total - before);
  }

  private Optional<Duration> timeLeft() {
    return share() < Progress.TELLING_SHARE
        ? Optional.empty()
        : Optional.of(Duration.ofNanos((long) ((System.nanoTime() - began) * (1 / share() - 1))));
  }

  synchronized void step() {
    int count = before + done.incrementAndGet();
    long now = System.nanoTime();
    if (bar != null) {
      bar.step();
    } else if (now - shown > LINE_NANOS || count == total) {
      shown = now;
      lines.accept(
          Figures.count(count)
              + " of "
              + Figures.count(total)
              + " "
              + things
              + " done"
              + Progress.timeLeft(now - began, share()));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
