package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.CsvOutput;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/** Reads cost samples from a wide table, a long table or a folder, and writes wide tables. */
public final class SampleFiles {
  private SampleFiles() {}

  /**
   * Reads samples of a connected graph. A gap takes its edge's mean, with a note.
   *
   * @throws InputException if the input is malformed, ambiguous or disconnected
   */
  public static CostSamples read(Path file, ReadOptions options) {
    return read(List.of(file), options);
  }

  /** Reads the samples of several tables, folders, graphs or journals, in their order. */
  @Internal
  public static CostSamples read(List<Path> files, ReadOptions options) {
    return SampleTableReader.read(files, options.settings());
  }

  /** Writes a wide table. It holds all the samples in memory. */
  public static void write(Path file, CostSamples samples) {
    Topology topology = samples.topology();
    List<double[]> costs = IntStream.range(0, samples.count()).mapToObj(samples::costs).toList();
    // In this order most graphs' vertices first appear in the order of their indices.
    int[] edges = IntStream.range(0, topology.edgeCount()).toArray();
    IntArrays.stableSort(
        edges,
        (a, b) ->
            Integer.compare(
                Math.max(topology.source(a), topology.target(a)),
                Math.max(topology.source(b), topology.target(b))));
    CsvOutput.write(
        file,
        csv -> {
          List<Object> cells = new ArrayList<>(List.of("source", "target"));
          IntStream.range(0, samples.count()).forEach(k -> cells.add(samples.name(k)));
          csv.row(cells);
          for (int edge : edges) {
            cells.clear();
            cells.add(
                topology.labels().get(Math.min(topology.source(edge), topology.target(edge))));
            cells.add(
                topology.labels().get(Math.max(topology.source(edge), topology.target(edge))));
            costs.forEach(
                sample ->
                    cells.add(
                        sample[edge] == Closures.CLOSED ? "closed" : Double.valueOf(sample[edge])));
            csv.row(cells);
          }
        });
  }
}
