package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import java.util.concurrent.TimeUnit;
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

/** NN on real cities, with their one-way streets and without. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 3, time = 1)
public class OneWays {
  @Param({"campinas", "tel-aviv"})
  public String city = "";

  @Param({"false", "true"})
  public boolean directed;

  private Graph graph;

  @Setup
  public void prepare() {
    Graph arcs =
        GraphFiles.read(
            Data.shared("cities/" + city + ".graphml"),
            ReadOptions.defaults().directed(true).largestComponent(true));
    graph = directed ? arcs : arcs.undirected();
  }

  @Benchmark
  public double nn() {
    return Explorer.cost(graph, Algorithms.nearestNeighbor(), 0);
  }
}
