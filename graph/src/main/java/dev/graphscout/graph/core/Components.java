package dev.graphscout.graph.core;

import dev.graphscout.graph.collect.UnionFind;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The connected components of a topology. */
@Internal
public final class Components {
  private static final int LISTED = 8;

  private final Topology topology;
  private final UnionFind sets = new UnionFind();
  private final int[] sizes;

  public Components(Topology topology) {
    this.topology = topology;
    for (int edge = 0; edge < topology.edgeCount(); edge++) {
      sets.union(topology.source(edge), topology.target(edge));
    }
    sizes =
        IntStream.range(0, topology.vertexCount())
            .filter(v -> sets.find(v) == v)
            .map(sets::size)
            .sorted()
            .toArray();
  }

  /** Refuses a graph that no searcher could cover. */
  public static void requireConnected(Graph graph) {
    InputException.require(graph.vertexCount() > 0, "the graph has no vertices");
    if (!graph.isComplete()) {
      Components components = new Components(graph.listed().topology());
      InputException.require(components.count() == 1, components.refusal());
    }
  }

  public int count() {
    return sizes.length;
  }

  /** Why a disconnected graph is refused, with the sizes, largest first. */
  public String refusal() {
    String listed =
        IntStream.range(0, Math.min(LISTED, sizes.length))
            .mapToObj(i -> Integer.toString(sizes[sizes.length - 1 - i]))
            .collect(Collectors.joining(", "));
    return "the graph is disconnected: its "
        + sizes.length
        + " components have "
        + listed
        + (sizes.length > LISTED ? ", ..." : "")
        + " vertices. Use --largest-component to keep the largest";
  }

  /** The largest component; of several, the one that appears first. */
  public Subgraph largest() {
    int member = 0;
    while (sets.size(member) < sizes[sizes.length - 1]) {
      member++;
    }
    return of(member);
  }

  /** The component of a vertex. */
  public Subgraph of(int member) {
    int root = sets.find(member);
    return Subgraph.of(topology, v -> sets.find(v) == root, edge -> true);
  }
}
