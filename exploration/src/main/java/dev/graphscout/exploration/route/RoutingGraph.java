package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.graph.search.EdgeVisitor;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * The explored part of a graph, arranged for searching. Edges among explored vertices become {@link
 * ContractedGraph}, and vertices without boundary edges are bypassed. Edges between two hubs stay
 * in the world, so that a complete graph takes linear space.
 */
final class RoutingGraph {
  private static final int LONG_LIST = 512;

  final ContractedGraph links;
  final ZeroCostComponents zeroCost = new ZeroCostComponents();
  private final RevealedGraph known;
  private final Adjacency world;
  // The boundary edges into each frontier vertex. Once there are many, hubs' are left out.
  private final IntListPool entries = new IntListPool();
  // How many boundary edges an explored vertex has, or how many a frontier vertex has.
  private final IntColumn counts = new IntColumn(0);
  private final IntArrayList hubs = new IntArrayList();
  private final Int2ObjectOpenHashMap<Hub> cheapest = new Int2ObjectOpenHashMap<>();
  private final IntArrayList closed = new IntArrayList();
  private final Int2IntOpenHashMap scans = new Int2IntOpenHashMap();
  private int bypassedDegree = 3;
  private double leastCost = Double.POSITIVE_INFINITY;
  private int added;
  private int spareLists = 16_000;

  /** A hub's cheapest edges, in order of cost. */
  private record Hub(int[] neighbors, double[] costs) {
    double dearest() {
      return costs[costs.length - 1];
    }
  }

  RoutingGraph(RevealedGraph known, boolean withPaths) {
    this.known = known;
    world = known.world;
    links = new ContractedGraph(world.isDirected(), withPaths);
  }

  /** No revealed edge costs less. */
  double leastCost() {
    return leastCost;
  }

  /** From now on, spends more on shrinking the graph. That pays only where searches are long. */
  void shrinkHarder() {
    bypassedDegree = ContractedGraph.MOST_BYPASSED;
  }

  boolean hasBoundary(int vertex) {
    return counts.get(vertex) > 0;
  }

  void catchUp() {
    while (added < known.exploredCount()) {
      int vertex = known.explored(added);
      add(vertex);
      if (added > 0) {
        closed.add(known.explored(added - 1));
      }
      added++;
      while (!closed.isEmpty()) {
        int v = closed.popInt();
        int degree = links.degree(v);
        if (degree > 0
            && degree <= bypassedDegree
            && !hasBoundary(v)
            && v != vertex
            && v != known.position()
            && known.time(v) > 0
            && !isHub(v)) {
          links.bypass(v, closed);
        }
      }
    }
  }

  private boolean isHub(int explored) {
    return world.degree(explored) >= CheapestEdges.HUB;
  }

  private void add(int vertex) {
    boolean hub = isHub(vertex);
    if (hub) {
      addHub(vertex);
    }
    boolean directed = world.isDirected();
    if (directed) {
      addArcsInto(vertex);
    }
    entries.clear(vertex);
    int boundary = 0;
    for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
      int other = world.neighbor(vertex, i);
      int time = known.time(other);
      if (time >= 0 && time < added) {
        if (!directed) {
          close(other, vertex, world.cost(vertex, i));
        } else if (!hub || !isHub(other)) {
          links.addArc(vertex, other, world.cost(vertex, i));
        }
      } else {
        boundary++;
        int count = counts.get(other);
        counts.set(other, count + 1);
        if (!hub || count < CheapestEdges.HUB) {
          entries.add(other, vertex, i);
        }
      }
      leastCost = hub ? leastCost : Math.min(leastCost, world.cost(vertex, i));
    }
    counts.set(vertex, boundary);
    if (leastCost == 0 && !directed && (!hub || cheapest.get(vertex).costs()[0] == 0)) {
      addFreeEdges(vertex);
    }
  }

  private void addArcsInto(int vertex) {
    boolean unlisted = counts.get(vertex) > CheapestEdges.HUB;
    for (int entry = entries.first(vertex); entry != IntListPool.END; entry = entries.next(entry)) {
      int from = entries.value(entry);
      if (!unlisted || !isHub(from)) {
        close(from, vertex, world.cost(from, entries.tag(entry)));
      }
    }
    for (int k = 0; unlisted && k < hubs.size(); k++) {
      double cost = world.costBetween(hubs.getInt(k), vertex);
      if (cost < Double.POSITIVE_INFINITY) {
        close(hubs.getInt(k), vertex, cost);
      }
    }
  }

  /** Takes in that a boundary edge now ends at an explored vertex. */
  private void close(int from, int vertex, double cost) {
    counts.set(from, counts.get(from) - 1);
    if (isHub(vertex) && isHub(from)) {
      return;
    }
    if (world.isDirected()) {
      links.addArc(from, vertex, cost);
    } else {
      links.add(vertex, from, cost);
    }
    closed.add(from);
  }

  /**
   * Whether a search can go against the arcs. Those between hubs are listed only at their tails.
   */
  boolean isReversible() {
    return hubs.size() < 2 || !world.isDirected();
  }

  private void addHub(int hub) {
    hubs.add(hub);
    leastCost = Math.min(leastCost, listEdges(hub, CheapestEdges.HUB).costs()[0]);
  }

  private Hub listEdges(int hub, int count) {
    int[] edges = CheapestEdges.edges(world, hub, count, other -> true);
    known.shortlists.suggest(hub, edges);
    Hub near = new Hub(new int[count], new double[count]);
    for (int i = 0; i < count; i++) {
      near.neighbors()[i] = world.neighbor(hub, edges[i]);
      near.costs()[i] = world.cost(hub, edges[i]);
    }
    cheapest.put(hub, near);
    return near;
  }

  private void addFreeEdges(int vertex) {
    // Joining first lets the group's exits be listed only once.
    for (int pass = 0; pass < 2; pass++) {
      for (int i = 0; i < world.degree(vertex); i++) {
        int other = world.neighbor(vertex, i);
        boolean earlier = known.time(other) >= 0 && known.time(other) < added;
        if (earlier == (pass == 0) && world.cost(vertex, i) == 0) {
          if (earlier) {
            zeroCost.join(vertex, other);
          } else {
            zeroCost.exit(vertex, other);
          }
        }
      }
    }
  }

  /** Visits every boundary edge into a frontier vertex, some perhaps twice. */
  void entries(int frontier, EdgeVisitor visitor) {
    for (int entry = entries.first(frontier);
        entry != IntListPool.END;
        entry = entries.next(entry)) {
      visitor.visit(entries.value(entry), world.cost(entries.value(entry), entries.tag(entry)));
    }
    for (int k = 0; counts.get(frontier) > CheapestEdges.HUB && k < hubs.size(); k++) {
      visitor.visit(hubs.getInt(k), world.costBetween(hubs.getInt(k), frontier));
    }
  }

  /**
   * Visits a vertex's edges to other explored hubs, if it is one: at least those within a limit.
   */
  void hubEdges(int vertex, double limit, EdgeVisitor visitor) {
    Hub near = hubs.size() > 1 ? cheapest.get(vertex) : null;
    if (near == null) {
      return;
    }
    // A long row that is scanned again and again gets a longer list.
    if (limit >= near.dearest()
        && near.costs().length < LONG_LIST
        && world.degree(vertex) > 4 * LONG_LIST
        && spareLists > 0
        && scans.addTo(vertex, 1) >= 3) {
      spareLists--;
      near = listEdges(vertex, LONG_LIST);
    }
    if (limit < near.dearest()) {
      for (int i = 0; near.costs()[i] <= limit; i++) {
        if (known.time(near.neighbors()[i]) >= 0 && isHub(near.neighbors()[i])) {
          visitor.visit(near.neighbors()[i], near.costs()[i]);
        }
      }
    } else if (hubs.size() * 8L < world.degree(vertex)) {
      for (int k = 0; k < hubs.size(); k++) {
        visitor.visit(hubs.getInt(k), world.costBetween(vertex, hubs.getInt(k)));
      }
    } else {
      for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
        int other = world.neighbor(vertex, i);
        if (known.time(other) >= 0 && isHub(other)) {
          visitor.visit(other, world.cost(vertex, i));
        }
      }
    }
  }

  /** Appends the cheapest way over one link or edge, without {@code from} and with {@code to}. */
  void unpack(int from, int to, IntArrayList path) {
    int arc = links.between(from, to);
    if (arc == ContractedGraph.END || world.costBetween(from, to) <= links.cost(arc)) {
      path.add(to);
    } else {
      links.unpack(arc, path);
    }
  }
}
