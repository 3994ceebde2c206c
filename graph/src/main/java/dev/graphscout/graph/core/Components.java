package dev.graphscout.graph.core;

import dev.graphscout.graph.collect.UnionFind;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The connected components of a topology; of a directed one, the strongly connected ones. */
@Internal
public final class Components {
  private static final int LISTED = 8;

  private final Topology topology;
  private final UnionFind sets = new UnionFind();
  private final int[] sizes;

  public Components(Topology topology) {
    this.topology = topology;
    if (topology.isDirected()) {
      joinCycles();
    } else {
      for (int edge = 0; edge < topology.edgeCount(); edge++) {
        sets.union(topology.source(edge), topology.target(edge));
      }
    }
    sizes =
        IntStream.range(0, topology.vertexCount())
            .filter(v -> sets.find(v) == v)
            .map(sets::size)
            .sorted()
            .toArray();
  }

  /** The path-based search of Purdom and Munro, on an explicit stack. */
  private void joinCycles() {
    int[] tried = new int[topology.vertexCount()];
    // When each vertex was found, from 1; -1 once its component is whole.
    int[] found = new int[tried.length];
    IntArrayList path = new IntArrayList();
    IntArrayList open = new IntArrayList();
    IntArrayList roots = new IntArrayList();
    int time = 0;
    for (int first = 0; first < tried.length; first++) {
      for (int next = first; next >= 0; ) {
        if (found[next] == 0) {
          found[next] = ++time;
          path.push(next);
          open.push(next);
          roots.push(next);
        }
        while (found[next] > 0 && found[roots.topInt()] > found[next]) {
          roots.popInt();
        }
        while (!path.isEmpty() && tried[path.topInt()] == topology.degree(path.topInt())) {
          int v = path.popInt();
          if (roots.topInt() == v) {
            roots.popInt();
            while (found[v] > 0) {
              sets.union(v, open.topInt());
              found[open.popInt()] = -1;
            }
          }
        }
        next = path.isEmpty() ? -1 : topology.neighbor(path.topInt(), tried[path.topInt()]++);
      }
    }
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

  /** Whether two vertices lie in one component. */
  public boolean joins(int u, int v) {
    return sets.find(u) == sets.find(v);
  }

  /** Why a disconnected graph is refused, with the sizes, largest first. */
  public String refusal() {
    String listed =
        IntStream.range(0, Math.min(LISTED, sizes.length))
            .mapToObj(i -> Integer.toString(sizes[sizes.length - 1 - i]))
            .collect(Collectors.joining(", "));
    return (topology.isDirected()
            ? "the graph is not strongly connected, so no walk along its arcs can visit every"
                + " vertex and return"
            : "the graph is disconnected")
        + ": its "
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

  /** The topology with further edges after its own, which lead from each component to the next. */
  public Topology linked() {
    int[] roots =
        IntStream.range(0, topology.vertexCount()).filter(v -> sets.find(v) == v).toArray();
    IntArrayList sources =
        IntArrayList.toList(IntStream.range(0, topology.edgeCount()).map(topology::source));
    IntArrayList targets =
        IntArrayList.toList(IntStream.range(0, topology.edgeCount()).map(topology::target));
    for (int i = topology.isDirected() ? 0 : 1; i < roots.length; i++) {
      int last = roots[Math.floorMod(i - 1, roots.length)];
      if (last != roots[i] && topology.edgeBetween(last, roots[i]) < 0) {
        sources.add(last);
        targets.add(roots[i]);
      }
    }
    return new Topology(
        topology.labels(),
        sources.toIntArray(),
        targets.toIntArray(),
        topology.coordinates().orElse(null),
        topology.isDirected());
  }

  /** The component of a vertex. */
  public Subgraph of(int member) {
    int root = sets.find(member);
    return Subgraph.of(topology, v -> sets.find(v) == root, edge -> true);
  }
}
