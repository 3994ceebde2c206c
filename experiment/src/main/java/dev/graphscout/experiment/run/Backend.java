package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.training.setup.LearnerConfig;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;

/** Where trainings and runs are done: on this machine's threads, or on a cluster. */
public interface Backend {
  /** Hears of trainings, from any thread. */
  interface TrainingSink {
    void progress(Training training, String line);

    void saved(Training training);

    void fail(Training training, Throwable cause);
  }

  /** Trains models, and saves each in the folder {@code models} as soon as it is finished. */
  void train(PlanFile planned, Path models, List<Training> open, TrainingSink sink);

  /**
   * Does the runs that are not finished.
   *
   * @param models the folder of the trained models
   * @param sink takes each outcome, from any thread
   */
  void run(PlanFile planned, Path models, BitSet finished, TaskRunner.Sink sink);

  /** What the report says about it. */
  String description();

  /** Threads that share one copy of each graph and model. */
  record Threads(int count) implements Backend {
    @Override
    public void train(PlanFile planned, Path models, List<Training> open, TrainingSink sink) {
      List<Training> untimed = open.stream().filter(training -> !training.isTimed()).toList();
      // Twice a fair share, since trainings differ in length and none keeps its threads busy.
      int share = (int) Math.min(count, Math.ceil(2.0 * count / untimed.size()));
      Parallel.each(count, untimed.size(), k -> train(untimed.get(k), models, share, sink));
      // What is learned in a given time must not depend on how many others are learning.
      open.stream().filter(Training::isTimed).forEach(each -> train(each, models, count, sink));
    }

    private static void train(Training training, Path models, int threads, TrainingSink sink) {
      try {
        LearnerConfig.save(
            training.fileIn(models),
            checkpoint ->
                training.train(threads, checkpoint, line -> sink.progress(training, line)));
      } catch (UncheckedIOException e) {
        throw e;
      } catch (RuntimeException | LinkageError | OutOfMemoryError e) {
        Parallel.stopIfInterrupted();
        sink.fail(training, e);
        return;
      }
      sink.saved(training);
    }

    @Override
    public void run(PlanFile planned, Path models, BitSet finished, TaskRunner.Sink sink) {
      new TaskRunner(planned.plan(), models, count, note -> {}).run(finished, sink);
    }

    @Override
    public String description() {
      return count + (count == 1 ? " thread" : " threads");
    }
  }
}
