package dev.graphscout.benchmarks.jmh;

import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import dev.graphscout.exploration.strategy.Follow;
import org.openjdk.jmh.annotations.Fork;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.core.Graph;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import dev.graphscout.prediction.model.Model;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import dev.graphscout.exploration.search.Searcher;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import dev.graphscout.exploration.search.Strategy;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Warmup;

/** The time that the shipped street policy takes for one step, the searcher's own work included. */
@State(Scope.Benchmark)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Fork(value = 1, jvmArgs = "-XX:+UseParallelGC")
@Warmup(iterations = 1, time = 3)
@Measurement(iterations = 1, time = 30)
public class Decisions {
  @Param({"3000", "1000000"})
  public int vertices;

  private Graph graph;
  private Strategy policy;
  private Searcher searcher;

  @Setup
  public void prepare() {
    graph = Generator.STREET.generate(vertices, 1);
    policy = Follow.of(Model.load(Data.own("models/streets.json")));
    searcher = new Searcher(graph, 0, policy, false);
  }

  @Benchmark
  public double step() {
    if (searcher.depart() == 0) {
      searcher = new Searcher(graph, 0, policy, false);
    } else {
      searcher.arrive();
    }
    return searcher.cost();
  }
}
