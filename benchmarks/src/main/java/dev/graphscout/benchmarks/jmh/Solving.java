package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.solver.tour.TourSearch;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** The search of {@code scout solve} on one thread and on two, once Java has warmed up. */
@Warmup(iterations = 1)
@Measurement(iterations = 2)
public class Solving extends Slow {
  @Param({"pr2392", "fnl4461", "rl5915", "manhattan"})
  public String name = "";

  @Param({"1", "2"})
  public int threads;

  private Graph graph;

  @Setup
  public void prepare() {
    graph =
        name.equals("manhattan")
            ? CostSamples.read(Data.shared("samples/manhattan-test.csv")).graph(3)
            : GraphFiles.read(Data.shared("tsplib-large/" + name + ".tsp"));
  }

  @Benchmark
  public int[] solve() {
    return new TourSearch(1, 3, null).on(threads, Progress.NONE).solve(graph);
  }
}
