package dev.graphscout.benchmarks.jmh;

import dev.graphscout.experiment.folder.Experiment;
import dev.graphscout.experiment.plan.PlanFile;
import dev.graphscout.experiment.results.Summary;
import dev.graphscout.experiment.run.Backend;
import dev.graphscout.training.config.Inputs;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Warmup;

/** The paper's Chisinau experiment, from reading the config to writing the report. */
@Warmup(iterations = 2)
public class Experiments extends Slow {
  @Param({"1", "2"})
  public int threads;

  @Benchmark
  public Summary chisinau() {
    PlanFile plan =
        PlanFile.read(
            Data.own("configs/paper/chisinau.yaml"), Inputs.in(Data.shared("cities")), note -> {});
    return new Experiment(
            plan, Data.scratch("sweep"), new Backend.Threads(threads), true, false, note -> {})
        .run();
  }
}
