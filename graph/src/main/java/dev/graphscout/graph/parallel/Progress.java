package dev.graphscout.graph.parallel;

import dev.graphscout.graph.text.Durations;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.function.IntFunction;

/** Is told how much of a job is done. It may be told from several threads. */
public interface Progress {
  Progress NONE = share -> {};

  /** Before so much of a job is done, its pace says little: Java warms up, and the parts differ. */
  double TELLING_SHARE = 0.2;

  /** Takes the share that is done, from 0 to 1. */
  void at(double share);

  /** Writes a line with the time left every few seconds, and so none for a short job. */
  static Progress lines(String job, Consumer<String> lines) {
    return new TimeLeft(job, lines, System::nanoTime);
  }

  /** The end of a line of progress, which is empty while an estimate would mean nothing. */
  static String timeLeft(long nanosSpent, double share) {
    return share < TELLING_SHARE || share >= 1
        ? ""
        : ", about " + Durations.rough(nanosSpent / 1e9 * (1 - share) / share) + " left";
  }

  /** The progress of a step that takes this job from one share to another. */
  default Progress part(double from, double to) {
    return share -> at(from + share * (to - from));
  }

  /** The same task, which also reports each time that one of so many is done. */
  default <T> IntFunction<T> counting(int count, IntFunction<T> task) {
    AtomicInteger done = new AtomicInteger();
    return i -> {
      T result = task.apply(i);
      at((double) done.incrementAndGet() / count);
      return result;
    };
  }
}
