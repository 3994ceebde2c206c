package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.search.Searcher;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.prediction.model.Model;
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
