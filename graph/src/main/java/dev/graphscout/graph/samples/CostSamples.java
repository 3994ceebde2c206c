package dev.graphscout.graph.samples;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Samples of one graph, such as its travel times on many days. The vertices and edges are fixed,
 * and each sample costs every edge or closes it. Samples count from 0. Those that GraphScout reads
 * are immutable, so threads may share them.
 *
 * <pre>{@code
 * CostSamples days = CostSamples.read(Path.of("train.csv"));
 * Topology roads = days.topology();
 * int edge = roads.edgeBetween(roads.labels().indexOf("mill"), roads.labels().indexOf("quay"));
 * for (int k = 0; k < days.count(); k++) {
 *   System.out.println(days.name(k) + ": " + days.costs(k)[edge]);
 * }
 * }</pre>
 */
public interface CostSamples {
  /**
   * Reads samples as {@link SampleFiles#read(Path, ReadOptions)} does, with the default options.
   *
   * @param file a wide table, a long table or a folder of graphs
   * @return the samples
   * @throws dev.graphscout.graph.core.InputException if the input is missing, unreadable, malformed
   *     or ambiguous, or its graph is disconnected
   */
  static CostSamples read(Path file) {
    return SampleFiles.read(file, ReadOptions.defaults());
  }

  /**
   * Makes a sample of each graph, and copies their costs. Vertices are matched by their labels and
   * numbered as they first appear. An edge that a graph lacks is closed in its sample.
   *
   * @param graphs in order of time, all directed or all undirected
   * @return samples that are called {@code s1}, {@code s2} and so on
   * @throws dev.graphscout.graph.core.InputException if there is no graph, only some are directed,
   *     or all their edges together leave the vertices disconnected
   */
  static CostSamples of(List<? extends Graph> graphs) {
    return GraphSamples.of(
        IntStream.rangeClosed(1, graphs.size()).mapToObj(k -> "s" + k).toList(), graphs);
  }

  /**
   * Makes named samples, and otherwise does as {@link #of(List)} does.
   *
   * @param graphs each under its name, in a map that iterates in order of time, such as a {@link
   *     java.util.LinkedHashMap}
   * @return the samples
   * @throws dev.graphscout.graph.core.InputException as that method does
   */
  static CostSamples of(Map<String, ? extends Graph> graphs) {
    return GraphSamples.of(List.copyOf(graphs.keySet()), List.copyOf(graphs.values()));
  }

  /**
   * Gives what all samples share.
   *
   * @return the vertices, and the edges with their numbers
   */
  Topology topology();

  /**
   * Counts the samples.
   *
   * @return the number of samples
   */
  int count();

  /**
   * Gives the costs of one sample, in at least O(E) time. An implementation must be safe to call
   * from many threads, and must give the same costs each time.
   *
   * @param k the sample, from 0 to {@code count() - 1}
   * @return a fresh array that the caller may change, by edge number; each cost lies from 0 to
   *     1e100, or is infinity for a closed edge
   */
  double[] costs(int k);

  /**
   * Tells what a sample is called, such as its column's title, its date or its file's name.
   *
   * @param k the sample, from 0 to {@code count() - 1}
   * @return its name; by default {@code s1} for sample 0, and so on
   */
  default String name(int k) {
    return "s" + (k + 1);
  }

  /**
   * Makes a graph of one sample, in O(V + E) time beyond that of {@link #costs}.
   *
   * @param k the sample, from 0 to {@code count() - 1}
   * @return a graph with all vertices under the same indices; it lacks the closed edges, and so may
   *     be disconnected
   */
  default Graph graph(int k) {
    return topology().withOpenCosts(costs(k));
  }

  /** What sample {@code k} is of. */
  @Internal
  default SampleKey key(int k) {
    return SampleKey.of(name(k));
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
