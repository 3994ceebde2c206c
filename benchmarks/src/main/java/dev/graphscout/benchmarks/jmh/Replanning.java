package dev.graphscout.benchmarks.jmh;

import dev.graphscout.exploration.robust.Robust;
import dev.graphscout.exploration.search.Searcher;
import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.MapDifference;
import dev.graphscout.graph.generate.Generator;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.storage.OutputFile;
import dev.graphscout.prediction.model.MapPlanner;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Locale;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.Warmup;

/** Runs on an outdated map, after the first plan. The setup of a large one takes about a minute. */
@Warmup(iterations = 0)
@Measurement(iterations = 1)
@Fork(
    value = 1,
    jvmArgs = {"-XX:+UseParallelGC", "-Xmx1g"})
public class Replanning extends Slow {
  @Param({"chisinau", "streets", "oneWayStreets"})
  public String world = "";

  private Graph today;
  private Strategy strategy;

  @Setup
  public void prepare() {
    Graph map;
    if (world.equals("chisinau")) {
      map = GraphFiles.read(Data.shared("changed/chisinau/map.csv"));
      today = GraphFiles.read(Data.shared("changed/chisinau/day0.csv"));
    } else {
      boolean directed = world.equals("oneWayStreets");
      Path file = Data.scratch("closures.yaml");
      OutputFile.write(
          file,
          out ->
              out.write(
                  """
                  graph: {generate: street, size: 100000}
                  costs: {kind: closures, probability: 0.13, connected: true}
                  directed: %s
                  """
                      .formatted(directed)));
      map = Generator.STREET.generate(100_000, 1, directed);
      today = Distribution.read(file, note -> {}).draw(1, 1).graph(0);
    }
    long began = System.nanoTime();
    strategy = Robust.guarded(Follow.of(MapPlanner.of(map)));
    System.out.printf(
        Locale.ROOT,
        "first plan %.1f s; %s%n",
        (System.nanoTime() - began) / 1e9,
        MapDifference.of(map, today));
  }

  /** One whole run. It also prints how long its slowest decisions took. */
  @Benchmark
  public double day() {
    double[] millis = new double[today.vertexCount()];
    try (Searcher searcher = new Searcher(today, 0, strategy, false)) {
      for (int step = 0; step < millis.length - 1; step++) {
        long began = System.nanoTime();
        searcher.depart();
        searcher.arrive();
        millis[step] = (System.nanoTime() - began) / 1e6;
      }
      Arrays.sort(millis);
      System.out.printf(
          Locale.ROOT,
          "99%% of decisions within %.1f ms, all within %.0f ms; ",
          millis[millis.length * 99 / 100],
          millis[millis.length - 1]);
      return searcher.cost();
    }
  }
}
