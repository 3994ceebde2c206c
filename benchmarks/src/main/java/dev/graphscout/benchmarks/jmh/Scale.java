package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.generate.Generator;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Large street graphs. */
@Warmup(iterations = 2)
public class Scale extends Slow {
  @Param({"nn", "dfs", "guarded", "hdfs", "blocking", "directed-nn", "directed-guarded"})
  public String work = "";

  @Param({"100000", "1000000"})
  public int vertices;

  private Graph graph;
  private Strategy strategy;

  @Setup
  public void prepare() {
    graph = Generator.STREET.generate(vertices, 1, work.startsWith("directed"));
    strategy =
        work.endsWith("guarded")
            ? Robust.guarded(
                Follow.tour(
                    graph.labels(), Explorer.explore(graph, Algorithms.depthFirst()).vertices()))
            : Algorithms.named(work.replace("directed-", ""), 2);
  }

  @Benchmark
  public double streets() {
    return Explorer.cost(graph, strategy, 0);
  }
}
