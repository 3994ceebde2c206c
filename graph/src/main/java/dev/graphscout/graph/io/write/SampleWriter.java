package dev.graphscout.graph.io.write;

import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.storage.CsvOutput;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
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
    if (topology.isDirected()) {
      IntArrays.stableSort(
          edges, (a, b) -> Integer.compare(topology.source(a), topology.source(b)));
    }
    IntArrays.stableSort(
        edges, (a, b) -> Integer.compare(higher.applyAsInt(a), higher.applyAsInt(b)));
    IntFunction<String> label = v -> CsvOutput.label(topology.labels().get(v));
    CsvOutput.write(
        file,
        csv -> {
          List<Object> cells = new ArrayList<>(List.of("source", "target"));
          IntStream.range(0, samples.count()).forEach(k -> cells.add(samples.name(k)));
          csv.row(cells);
          // An arc cannot be turned round to put the start first.
          VertexOrder order = new VertexOrder(v -> csv.row(loop(label.apply(v), costs.size())));
          for (int edge : edges) {
            int source = topology.source(edge);
            int target = topology.target(edge);
            if (topology.isDirected()) {
              order.before(source, target);
            }
            boolean turned = !topology.isDirected() && source > target;
            cells.clear();
            cells.add(label.apply(turned ? target : source));
            cells.add(label.apply(turned ? source : target));
            costs.forEach(
                sample ->
                    cells.add(
                        sample[edge] == Closures.CLOSED ? "closed" : Double.valueOf(sample[edge])));
            csv.row(cells);
          }
        });
  }

  private static List<Object> loop(String label, int samples) {
    List<Object> cells = new ArrayList<>(List.of(label, label));
    cells.addAll(Collections.nCopies(samples, 0.0));
    return cells;
  }
}
