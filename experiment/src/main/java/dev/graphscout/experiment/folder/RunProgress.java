package dev.graphscout.experiment.folder;

import dev.graphscout.graph.text.Durations;
import dev.graphscout.graph.text.Figures;
import java.time.Duration;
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
  private int done;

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
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .build()
            : null;
  }

  synchronized void step() {
    done++;
    long now = System.nanoTime();
    if (bar != null) {
      bar.step();
    } else if (now - shown > LINE_NANOS || before + done == total) {
      shown = now;
      int left = total - before - done;
      lines.accept(
          Figures.count((long) before + done)
              + " of "
              + Figures.count(total)
              + " "
              + things
              + " done"
              + (left == 0
                  ? ""
                  : ", about " + Durations.rough((now - began) / 1e9 * left / done) + " left"));
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
    }
  }
}
