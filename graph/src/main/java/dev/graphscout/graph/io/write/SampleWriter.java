package dev.graphscout.graph.io.write;

import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.CsvOutput;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Writes samples as a wide table. */
public final class SampleWriter {
  private SampleWriter() {}

  public static void write(Path file, CostSamples samples) {
    Topology topology = samples.topology();
    List<double[]> costs = IntStream.range(0, samples.count()).mapToObj(samples::costs).toList();
    // In this order most graphs' vertices first appear in the order of their indices.
    int[] edges = IntStream.range(0, topology.edgeCount()).toArray();
    IntUnaryOperator higher = edge -> Math.max(topology.source(edge), topology.target(edge));
    IntArrays.stableSort(
        edges, (a, b) -> Integer.compare(higher.applyAsInt(a), higher.applyAsInt(b)));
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
            cells.add(topology.labels().get(higher.applyAsInt(edge)));
            costs.forEach(
                sample ->
                    cells.add(
                        sample[edge] == Closures.CLOSED ? "closed" : Double.valueOf(sample[edge])));
            csv.row(cells);
          }
        });
  }
}
