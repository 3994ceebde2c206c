package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.Optional;

/**
 * Samples of one graph: the vertices and edges are fixed, and each sample costs every edge or
 * closes it.
 */
public interface CostSamples {
  /** Reads a wide table, a long table or a folder with the default options. */
  static CostSamples read(Path file) {
    return SampleFiles.read(file, ReadOptions.defaults());
  }

  /** What all samples share. */
  Topology topology();

  /** The number of samples. */
  int count();

  /**
   * A fresh array of sample {@code k}'s costs, by edge number, with infinity for a closed edge.
   * Safe to call from many threads.
   */
  double[] costs(int k);

  /** What sample {@code k} is called. */
  default String name(int k) {
    return "s" + (k + 1);
  }

  /** Sample {@code k} as a graph, which lacks the closed edges and so may be disconnected. */
  default Graph graph(int k) {
    return topology().withOpenCosts(costs(k));
  }

  /** The edges whose cost in sample {@code k} was not measured, but filled in. */
  @Internal
  default BitSet gaps(int k) {
    return new BitSet();
  }

  /** Names what sample {@code k} comes from. Samples of one origin are one piece of evidence. */
  @Internal
  default long origin(int k) {
    return ContentHash.of(topology(), costs(k), gaps(k));
  }

  /** How the tables behind the samples were read, in words. */
  @Internal
  default Optional<String> reading() {
    return Optional.empty();
  }
}
