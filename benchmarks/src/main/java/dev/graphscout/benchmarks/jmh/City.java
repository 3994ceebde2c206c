package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import java.util.concurrent.TimeUnit;
import java.util.function.DoubleSupplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Every algorithm and scheme on Chisinau, beside the plain implementations. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch"})
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class City {
  @Param({
    "nn",
    "nn-jgrapht",
    "dfs",
    "hdfs",
    "blocking",
    "fp-best",
    "fp-best-jgrapht",
    "basic",
    "modified",
    "guarded",
    "fp-worst",
    "fp-worst-arrays",
    "fp-worst-jgrapht"
  })
  public String work = "";

  private DoubleSupplier run;

  @Setup
  public void prepare() {
    Graph graph = Data.chisinau();
    int[] tour = Data.prediction(graph, work.contains("worst") ? 149 : 0);
    Strategy follow = Follow.tour(graph.labels(), tour);
    if (work.endsWith("jgrapht")) {
      run = () -> Baselines.onJgrapht(graph, work.startsWith("nn") ? null : tour);
    } else if (work.endsWith("arrays")) {
      run = () -> Baselines.onArrays(graph, tour);
    } else {
      Strategy strategy =
          switch (work) {
            case "fp-best", "fp-worst" -> follow;
            case "basic" -> Robust.basic(follow, 0.25);
            case "modified" -> Robust.modified(follow, 0.25);
            case "guarded" -> Robust.guarded(follow);
            default -> Algorithms.named(work, 2);
          };
      run = () -> Explorer.cost(graph, strategy, 0);
    }
    if (work.startsWith("fp") && run.getAsDouble() != Explorer.cost(graph, follow, 0)) {
      throw new IllegalStateException("the baseline and the searcher disagree");
    }
  }

  @Benchmark
  public double chisinau() {
    return run.getAsDouble();
  }
}
