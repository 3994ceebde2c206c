package dev.graphscout.spark.cluster;

import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Failures;
import dev.graphscout.training.config.Inputs;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The program for {@code spark-submit}: {@code scout run}, with the work done by the executors. */
@Command(
    name = "graphscout-spark.jar",
    mixinStandardHelpOptions = true,
    description = "Runs an experiment on Spark. Repeat the command to resume.")
public final class SparkRun implements Callable<Integer> {
  @Parameters(paramLabel = "CONFIG", description = "A YAML or JSON file.")
  Path config;

  @Option(names = "--out", paramLabel = "DIR", description = "The result folder, on the driver.")
  @Nullable Path out;

  @Option(
      names = "--data",
      paramLabel = "DIR",
      description = "Look here first for the config's files.")
  @Nullable Path data;

  @Option(names = "--fresh", description = "Discard the folder's earlier results.")
  boolean fresh;

  public static void main(String[] args) {
    int status =
        new CommandLine(new SparkRun())
            .setExecutionExceptionHandler(
                (failure, command, parsed) -> {
                  System.err.println("error: " + Failures.describe(failure));
                  return failure instanceof InputException ? 2 : 1;
                })
            .execute(args);
    if (status != 0) {
      System.exit(status);
    }
  }

  @Override
  public Integer call() {
    Path folder = Experiment.folder(config, out);
    PlanFile planned = PlanFile.read(config, Inputs.in(data), System.err::println);

    SparkConf settings = new SparkConf().setIfMissing("spark.app.name", "GraphScout");
    InputException.require(
        folder.isAbsolute() || !settings.get("spark.submit.deployMode", "").equals("cluster"),
        "in the deploy mode cluster, the results would be lost in a worker's scratch folder; give"
            + " --out an absolute path on a disk that every worker mounts, or use the mode client");
    try (JavaSparkContext spark = new JavaSparkContext(settings)) {
      Summary summary =
          new Experiment(
                  planned, folder, new SparkBackend(spark), fresh, false, System.err::println)
              .run();
      summary
          .comparisons()
          .forEach(
              comparison -> {
                System.out.println(comparison.dataset() + ": " + comparison.verdict());
                comparison.studies().findings().forEach(System.out::println);
                comparison.caveats().forEach(System.out::println);
              });
      summary.failures().forEach(failure -> System.err.println("error: " + failure));
      return summary.failures().isEmpty() ? 0 : 1;
    }
  }
}
