package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleTableReader;
import java.nio.file.Path;

/** Samples of one graph: the vertices and edges are fixed, and each sample costs every edge. */
public interface CostSamples {
  /** Reads a wide table, a long table or a folder with the default options. */
  static CostSamples read(Path file) {
    return new MeasuredSamples(SampleTableReader.read(file, ReadOptions.defaults()));
  }

  /** What all samples share. */
  Topology topology();

  /** The number of samples. */
  int count();

  /** A fresh array of sample {@code k}'s costs, by edge number. Safe to call from many threads. */
  double[] costs(int k);

  /** What sample {@code k} is called. */
  default String name(int k) {
    return "s" + (k + 1);
  }

  /** Sample {@code k} as a graph. */
  default Graph graph(int k) {
    return topology().withCosts(costs(k));
  }
}
