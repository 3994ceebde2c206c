package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Algorithms;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** NN on large TSPLIB instances, whose costs are computed on demand. */
public class Complete extends Slow {
  private Graph small;
  private Graph large;

  @Setup
  public void prepare() {
    small = GraphFiles.read(Data.shared("tsplib/pr2392.tsp"));
    large = GraphFiles.read(Data.shared("tsplib/usa13509.tsp"));
  }

  @Benchmark
  @Warmup(iterations = 5)
  @Measurement(iterations = 5)
  public double pr2392() {
    return Explorer.cost(small, Algorithms.nearestNeighbor(), 0);
  }

  @Benchmark
  public double usa13509() {
    return Explorer.cost(large, Algorithms.nearestNeighbor(), 0);
  }
}
