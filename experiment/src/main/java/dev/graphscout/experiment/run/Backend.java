package dev.graphscout.experiment.run;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.graph.parallel.Parallel;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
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
      TaskRunner runner = new TaskRunner(planned.plan(), models);
      List<Task> open = planned.plan().open(finished);
      Parallel.each(count, open.size(), k -> runner.run(open.get(k), finished, sink));
    }

    @Override
    public String description() {
      return count + (count == 1 ? " thread" : " threads");
    }
  }
}
