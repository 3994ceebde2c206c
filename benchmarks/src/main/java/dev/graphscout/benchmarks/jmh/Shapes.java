package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.generate.Generator;
import java.util.SplittableRandom;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;

/**
 * Graphs that would make a careless searcher quadratic. Each run is every algorithm, alone and
 * guarded.
 */
@Measurement(iterations = 1)
public class Shapes extends Slow {
  @Param({"path", "star", "equal", "zero"})
  public String shape = "";

  @Param({"30000", "300000"})
  public int vertices;

  private Graph graph;

  @Setup
  public void prepare() {
    SplittableRandom random = new SplittableRandom(1);
    GraphBuilder tree = Graph.builder();
    for (int v = 1; v < vertices; v++) {
      tree.edge("v" + (shape.equals("path") ? v - 1 : 0), "v" + v, random.nextInt(1, 1000));
    }
    graph =
        shape.equals("path") || shape.equals("star")
            ? tree.build()
            : Generator.GRID.generate(vertices, 1).mapCosts(cost -> shape.equals("zero") ? 0 : 1);
  }

  @Benchmark
  public double all() {
    return Stream.of("nn", "dfs", "hdfs", "blocking")
        .map(name -> Algorithms.named(name, 2))
        .flatMap(alone -> Stream.of(alone, Robust.guarded(alone)))
        .mapToDouble(strategy -> Explorer.cost(graph, strategy, vertices / 2))
        .sum();
  }
}
