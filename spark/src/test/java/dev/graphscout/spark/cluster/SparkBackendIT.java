package dev.graphscout.spark.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.prediction.provider.Predictor;
import dev.graphscout.training.config.Inputs;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs Spark in this process, with two attempts for each task. */
class SparkBackendIT {
  private static final AtomicInteger SHORTAGES = new AtomicInteger();

  @TempDir Path folder;

  /** Takes NN's steps, once it has run out of memory a number of times. */
  public static final class Hungry implements PredictionProvider {
    @Override
    public String name() {
      return "hungry";
    }

    @Override
    public Predictor open(KnownGraph known) {
      if (SHORTAGES.getAndDecrement() > 0) {
        throw new OutOfMemoryError("a test's");
      }
      return known::nearest;
    }
  }

  private Summary run(int shortages) {
    SHORTAGES.set(shortages);
    Path config = Kit.write(folder, "c.yaml", "graphs: {generate: grid, size: 9}\nmodels: hungry");
    SparkConf settings =
        new SparkConf()
            .setMaster("local[2,2]")
            .setAppName("test")
            .set("spark.ui.enabled", "false")
            .set("spark.log.level", "OFF")
            .set("spark.driver.bindAddress", "127.0.0.1")
            .set("spark.driver.host", "127.0.0.1");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      PlanFile plan = PlanFile.read(config, Inputs.in(null), note -> {});
      return new Experiment(
              plan, folder.resolve("out"), new SparkBackend(spark), false, false, note -> {})
          .run();
    }
  }

  @Test
  void aTaskThatRunsOutOfMemoryIsTriedAgain() {
    assertThat(run(1).failures()).isEmpty();
  }

  @Test
  void oneThatAlwaysDoesFailsAlone() {
    Summary summary = run(1000);
    assertThat(List.of(summary.runs(), summary.failed())).containsExactly(5, 2);
    assertThat(summary.failures()).singleElement().asString().contains("spark.executor.memory");
  }
}
