package dev.graphscout.graph.samples;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Joins graphs in memory into samples. */
final class GraphSamples {
  private GraphSamples() {}

  static CostSamples of(List<String> names, List<? extends Graph> graphs) {
    InputException.require(!graphs.isEmpty(), "samples need at least one graph");
    boolean directed = graphs.get(0).isDirected();
    InputException.require(
        graphs.stream().allMatch(graph -> graph.isDirected() == directed),
        "only some of the graphs are directed; build them all in the same way");
    Topology topology = union(graphs, directed);
    List<double[]> rows = graphs.stream().map(graph -> costs(graph, topology)).toList();
    return MeasuredSamples.of(topology, rows, names);
  }

  private static Topology union(List<? extends Graph> graphs, boolean directed) {
    Labels labels = new Labels();
    GraphBuilder builder = new GraphBuilder(labels, directed);
    LongSet joined = new LongOpenHashSet();
    for (Graph graph : graphs) {
      int[] index = graph.labels().asList().stream().mapToInt(builder::vertex).toArray();
      Topology own = graph.listed().topology();
      for (int edge = 0; edge < own.edgeCount(); edge++) {
        int u = index[own.source(edge)];
        int v = index[own.target(edge)];
        if (joined.add(Pairs.of(u, v, directed))) {
          builder.edge(u, v, 0);
        }
      }
    }
    SparseGraph all = builder.build(coordinates(graphs, labels));
    InputException.require(labels.size() > 0, "the graphs have no vertices");
    int parts = new Components(all.topology()).count();
    InputException.require(
        parts == 1,
        "the graphs' edges together leave "
            + parts
            + (directed ? " strongly" : "")
            + " connected components, and samples need one");
    return all.topology();
  }

  /** Each vertex lies where the first graph to place it says. */
  private static @Nullable Coordinates coordinates(List<? extends Graph> graphs, Labels labels) {
    List<? extends Graph> placed =
        graphs.stream().filter(graph -> graph.coordinates().isPresent()).toList();
    return Coordinates.of(
        labels.size(),
        v -> placed.stream().flatMap(graph -> place(graph, labels.get(v)).stream()).findFirst());
  }

  private static Optional<Point> place(Graph graph, String label) {
    int vertex = graph.labels().indexOf(label);
    return vertex < 0 ? Optional.empty() : graph.coordinates(vertex);
  }

  private static double[] costs(Graph graph, Topology all) {
    int[] index = all.labels().indicesIn(graph.labels());
    double[] costs = new double[all.edgeCount()];
    Arrays.setAll(
        costs,
        edge -> {
          int u = index[all.source(edge)];
          int v = index[all.target(edge)];
          return u < 0 || v < 0 ? Closures.CLOSED : graph.costBetween(u, v);
        });
    return costs;
  }
}
