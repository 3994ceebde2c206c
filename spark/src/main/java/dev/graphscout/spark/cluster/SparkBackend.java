package dev.graphscout.spark.cluster;

import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.plan.Task;
import dev.graphscout.experiment.plan.Training;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.experiment.run.Outcome;
import dev.graphscout.experiment.run.TaskRunner;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.storage.Json;
import dev.graphscout.graph.storage.OutputFile;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.broadcast.Broadcast;

/** Hands trainings and runs to Spark in small jobs, so that the driver saves them as they end. */
record SparkBackend(JavaSparkContext spark) implements Backend {
  private static final int TASKS_PER_CORE = 16;
  // Executors that have yet to join, or that a backlog would call, must find work waiting.
  private static final int FEWEST_OPEN_JOBS = 256;

  @Override
  public void train(PlanFile planned, Path models, List<Training> open, TrainingSink sink) {
    Broadcast<Bundle> bundle = spark.broadcast(Bundle.of(planned, models, List.of(), new BitSet()));
    int threads = (int) Math.max(1, spark.getConf().getDouble("spark.task.cpus", 1));
    eachAlone(
        open,
        training -> {
          Bundle.Trained result =
              job(List.of(training.name()), name -> bundle.value().train(name, threads)).get(0);
          if (result.failed()) {
            sink.fail(training, new IllegalStateException(result.text()));
          } else {
            OutputFile.write(training.fileIn(models), out -> out.write(result.text()));
            sink.saved(training);
          }
        },
        sink::fail);
    bundle.destroy();
  }

  @Override
  public void run(PlanFile planned, Path models, BitSet finished, TaskRunner.Sink sink) {
    List<Task> open = planned.plan().open(finished);
    Broadcast<Bundle> bundle =
        spark.broadcast(Bundle.of(planned, models, planned.plan().trainings(), finished));
    Consumer<List<Task>> runAll =
        tasks ->
            job(tasks.stream().map(Task::firstRun).toList(), first -> bundle.value().run(first))
                .stream()
                .flatMap(List::stream)
                .forEach(line -> sink.accept(Json.parse(line, Outcome.class).orElseThrow()));
    for (int from = 0; from < open.size(); ) {
      // Executors may join or leave between batches.
      int to = Math.min(open.size(), from + TASKS_PER_CORE * spark.defaultParallelism());
      try {
        runAll.accept(open.subList(from, to));
      } catch (ExecutorMemoryException e) {
        // Spark gave up on one task, and dropped the others with it.
        eachAlone(
            open.subList(from, to),
            task -> runAll.accept(List.of(task)),
            (task, cause) ->
                IntStream.range(task.firstRun(), task.firstRun() + task.runs())
                    .filter(run -> !finished.get(run))
                    .forEach(run -> sink.fail(run, cause)));
      }
      from = to;
    }
  }

  /** Starts a job for each item, so that one which always runs out of memory stops no other. */
  private <T> void eachAlone(List<T> items, Consumer<T> job, BiConsumer<T, Throwable> failure) {
    Parallel.each(
        Math.max(FEWEST_OPEN_JOBS, 2 * spark.defaultParallelism()),
        items.size(),
        k -> {
          try {
            job.accept(items.get(k));
          } catch (ExecutorMemoryException e) {
            failure.accept(items.get(k), e);
          }
        });
  }

  /** Runs a Spark task for each item. */
  private <T, R> List<R> job(List<T> items, Function<T, R> task) {
    Function<T, R> retried =
        item -> {
          try {
            return task.call(item);
          } catch (OutOfMemoryError e) {
            throw new ExecutorMemoryException();
          }
        };
    try {
      return spark.parallelize(new ArrayList<>(items), items.size()).map(retried).collect();
    } catch (Exception e) {
      // Spark throws a checked exception that it does not declare.
      if (e.getCause() instanceof ExecutorMemoryException lack) {
        throw lack;
      }
      throw e;
    }
  }

  @Override
  public String description() {
    return "Spark " + spark.version() + " with " + spark.defaultParallelism() + " cores";
  }
}
