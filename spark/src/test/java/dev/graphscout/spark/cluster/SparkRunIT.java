package dev.graphscout.spark.cluster;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.kit.Kit;
import dev.graphscout.training.config.Inputs;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.spark.launcher.JavaModuleOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Submits the packaged jar to a cluster of two executor processes on loopback. */
class SparkRunIT {
  private static final String CONFIG =
      """
      graphs: "*.graphml"
      samples: {sizes: [2, 10], test: 12, distribution: d.yaml, test-distribution: d.yaml, shifts: [0, 0.5]}
      models: [{train: tour}, {load: streets.json}]
      synthetic: {errors: [0.2, matched]}
      adversaries: random
      lambdas: [1]
      """;

  @TempDir Path folder;

  /** A Spark installation that holds nothing of GraphScout. */
  private Path sparkHome() throws IOException {
    Path jars = Files.createDirectories(folder.resolve("spark/jars"));
    Files.createFile(jars.resolveSibling("RELEASE"));
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      Path jar = Path.of(entry);
      if (entry.endsWith(".jar")
          && !entry.matches(
              ".*(graphscout|nd4j|deeplearning4j|bytedeco|smile|fastutil|picocli|fastcsv).*")) {
        Files.createSymbolicLink(jars.resolve(entry.hashCode() + "-" + jar.getFileName()), jar);
      }
    }
    return jars.getParent();
  }

  private Process submit(Path config) throws IOException {
    Path home = sparkHome();
    List<String> command =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1"));
    command.addAll(List.of(JavaModuleOptions.defaultModuleOptionArray()));
    command.addAll(
        List.of(
            "-cp",
            home + "/jars/*",
            "org.apache.spark.deploy.SparkSubmit",
            "--master",
            "local-cluster[2,1,1024]"));
    for (String setting :
        List.of(
            "ui.enabled=false",
            "driver.bindAddress=127.0.0.1",
            "driver.host=127.0.0.1",
            "master.rest.enabled=false",
            "scheduler.minRegisteredResourcesRatio=1",
            "cores.max=2",
            "local.dir=" + folder,
            "executor.extraJavaOptions=-XX:TieredStopAtLevel=1")) {
      command.addAll(List.of("--conf", "spark." + setting));
    }
    command.addAll(
        List.of(
            Kit.root().resolve("spark/target/graphscout-spark.jar").toString(),
            config.toString(),
            "--out",
            folder.resolve("cluster").toString()));
    ProcessBuilder builder =
        new ProcessBuilder(command)
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("log").toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "SPARK_HOME",
                home.toString(),
                "SPARK_SCALA_VERSION",
                "2.13",
                "SPARK_LOCAL_IP",
                "127.0.0.1",
                "SPARK_LOCAL_HOSTNAME",
                "localhost"));
    return builder.start();
  }

  @Test
  @Timeout(400)
  void theClusterGivesTheSameResultsThoughAnExecutorIsLost() throws Exception {
    GraphFiles.write(folder.resolve("town.graphml"), Generator.STREET.generate(50, 1));
    Files.copy(Kit.root().resolve("models/streets.json"), folder.resolve("streets.json"));
    Kit.write(folder, "d.yaml", "graph: town.graphml\ncosts: {kind: gamma, shape: 5}");
    Path config = Kit.write(folder, "c.yaml", CONFIG);
    new Experiment(
            PlanFile.read(config, Inputs.in(null), note -> {}),
            folder.resolve("local"),
            new Backend.Threads(2),
            false,
            false,
            note -> {})
        .run();
    Process driver = submit(config);
    try {
      Path ledger = folder.resolve("cluster/runs.jsonl");
      while (driver.isAlive() && (!Files.exists(ledger) || Files.size(ledger) < 1000)) {
        Thread.sleep(20);
      }
      List<ProcessHandle> executors =
          driver
              .children()
              .filter(child -> child.info().command().orElse("").endsWith("java"))
              .toList();
      assertThat(executors).as(Files.readString(folder.resolve("log"))).hasSize(2);
      executors.get(0).destroyForcibly();
      assertThat(driver.waitFor()).isZero();
    } finally {
      driver.descendants().forEach(ProcessHandle::destroyForcibly);
      driver.destroyForcibly();
    }
    assertThat(Files.readString(folder.resolve("log"))).contains("Lost executor");
    assertThat(folder.resolve("cluster/results.csv"))
        .hasSameTextualContentAs(folder.resolve("local/results.csv"));
  }
}
