package dev.graphscout.spark.cluster;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.graph.storage.Json;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;

/** Hands tasks to Spark in waves, so that the driver saves results as the work goes on. */
record SparkBackend(JavaSparkContext spark) implements Backend {
  private static final int TASKS_PER_CORE = 16;

  @Override
  public void run(PlanFile planned, Path models, BitSet finished, Consumer<Outcome> sink) {
    List<Integer> open = planned.plan().open(finished).stream().map(Task::firstRun).toList();
    Broadcast<Bundle> bundle = spark.broadcast(Bundle.of(planned, models, finished));
    for (int from = 0; from < open.size(); ) {
      // Executors may join or leave between waves.
      int cores = spark.defaultParallelism();
      List<Integer> wave =
          new ArrayList<>(open.subList(from, Math.min(open.size(), from + TASKS_PER_CORE * cores)));
      List<String> lines =
          spark
              .parallelize(wave, wave.size())
              .flatMap(task -> bundle.value().run(task).iterator())
              .collect();
      lines.forEach(line -> sink.accept(Json.parse(line, Outcome.class).orElseThrow()));
      from += wave.size();
    }
  }

  @Override
  public String description() {
    return "Spark " + spark.version() + " with " + spark.defaultParallelism() + " cores";
  }
}
