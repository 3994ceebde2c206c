package dev.graphscout.prediction.parameters;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.EdgeNumbers;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The graph that a model was trained on, with one typical cost for each edge.
 *
 * @param directed true if the edges are arcs, and otherwise absent
 */
public record TrainingGraph(
    int[] sources, int[] targets, double[] costs, @Nullable Boolean directed) {
  public static TrainingGraph of(Topology topology, double[] costs) {
    return new TrainingGraph(
        IntStream.range(0, costs.length).map(topology::source).toArray(),
        IntStream.range(0, costs.length).map(topology::target).toArray(),
        costs,
        topology.isDirected() ? true : null);
  }

  private boolean hasArcs() {
    return Objects.requireNonNullElse(directed, false);
  }

  /** Refuses anything but a connected graph on these labels, without loops or parallel edges. */
  public void check(Labels labels) {
    int n = labels.size();
    InputException.require(
        sources.length == costs.length
            && targets.length == costs.length
            && IntStream.concat(Arrays.stream(sources), Arrays.stream(targets))
                .allMatch(v -> v >= 0 && v < n)
            && EdgeNumbers.of(n, sources, targets, costs.length, hasArcs()).sources().length
                == costs.length,
        "its edges do not form a graph");
    Components.requireConnected(graph(labels));
  }

  public SparseGraph graph(Labels labels) {
    return new Topology(labels, sources, targets, null, hasArcs()).withCosts(costs);
  }
}
