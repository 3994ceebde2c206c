package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.PlanFile;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.function.Consumer;

/** Where tasks are done: on this machine's threads, or on a cluster. */
public interface Backend {
  /**
   * Does the runs that are not finished.
   *
   * @param models the folder of the trained models
   * @param sink takes each outcome, from any thread
   */
  void run(PlanFile planned, Path models, BitSet finished, Consumer<Outcome> sink);

  /** What the report says about it. */
  String description();

  /** Threads that share one copy of each graph and model. */
  record Threads(int count) implements Backend {
    @Override
    public void run(PlanFile planned, Path models, BitSet finished, Consumer<Outcome> sink) {
      new TaskRunner(planned.plan(), models, count, note -> {}).run(finished, sink::accept);
    }

    @Override
    public String description() {
      return count + (count == 1 ? " thread" : " threads");
    }
  }
}
