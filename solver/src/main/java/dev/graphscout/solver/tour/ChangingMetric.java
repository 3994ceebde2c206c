package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.NeighbourLists;
import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.IntPredicate;

/**
 * Shortest paths in a graph whose edges change between the questions. It keeps answers only until
 * the next change, so none is ever stale. An edge of infinite cost is closed.
 *
 * <p>Two stops that both have many edges count as lying their own edge apart: in a nearly complete
 * graph, a search for every pair would take too long.
 */
final class ChangingMetric implements Distances, NeighbourLists {
  private static final int MOST_CACHED = 1 << 15;

  // A search for a gain or for neighbours gives up after so many edges.
  private static final int LONGEST_SEARCH = 4000;

  private final Adjacency graph;
  private final IntPredicate onPath;
  private final IntPredicate isEnd;
  private final Search pairs;

  // A chain of moves asks for many distances to its first vertex, which one search answers.
  private final Search anchored;
  private final Int2ObjectOpenHashMap<Neighbours> lists = new Int2ObjectOpenHashMap<>();
  private final long[] keys;
  private final int[] versions;
  private final double[] answers;
  private int version = 1;
  private long work;

  /** The edges in one direction. An undirected graph has one side only. */
  private final class Side {
    final Adjacency edges;
    // Around each source, the distances up to this radius have gone into the cache, in that
    // version.
    final DoubleColumn radii = new DoubleColumn(0);
    final IntColumn radiusVersions = new IntColumn(0);

    Side(Adjacency edges) {
      this.edges = edges;
    }

    double radius(int vertex) {
      return radiusVersions.get(vertex) == version ? radii.get(vertex) : 0;
    }

    void widen(int vertex, double radius) {
      radii.set(vertex, Math.max(radius(vertex), radius));
      radiusVersions.set(vertex, version);
    }
  }

  /** A Dijkstra search that goes on from where it stopped, if it has the same source. */
  private final class Search {
    final Dijkstra dijkstra = new Dijkstra();
    int source = -1;
    int scanned;
    final Side side;

    Search(Side side) {
      this.side = side;
    }

    void from(int vertex) {
      if (source != vertex) {
        source = vertex;
        scanned = 0;
        dijkstra.start(vertex);
      }
    }

    int settle() {
      int vertex = dijkstra.poll();
      if (vertex >= 0) {
        scanned += side.edges.degree(vertex);
        work += side.edges.degree(vertex);
        dijkstra.relax(side.edges, vertex, Double.MAX_VALUE);
        if (scanned <= LONGEST_SEARCH) {
          remember(
              side.edges == graph ? key(source, vertex) : key(vertex, source),
              dijkstra.distance(vertex));
        }
      }
      return vertex;
    }

    /** The distance, or infinity if it is not found below the limit within so many edges. */
    double distance(int target, double limit, int edges) {
      while (dijkstra.radius() < Math.min(limit, dijkstra.distance(target)) && scanned < edges) {
        settle();
      }
      if (scanned <= LONGEST_SEARCH || edges == LONGEST_SEARCH) {
        side.widen(source, scanned < edges ? dijkstra.radius() : Double.MAX_VALUE);
      }
      return dijkstra.distance(target) <= dijkstra.radius()
          ? dijkstra.distance(target)
          : Double.POSITIVE_INFINITY;
    }
  }

  /**
   * Follows a graph.
   *
   * @param reversed its arcs turned round; the graph itself if it is undirected
   * @param onPath which vertices belong in neighbour lists
   * @param isEnd the ends of the path, whose distances are always searched for
   */
  ChangingMetric(
      Adjacency graph, Adjacency reversed, int vertices, IntPredicate onPath, IntPredicate isEnd) {
    keys =
        new long
            [Math.min(
                MOST_CACHED,
                64 * Integer.highestOneBit(Math.max(32, Math.min(vertices, MOST_CACHED))))];
    versions = new int[keys.length];
    answers = new double[keys.length];
    this.graph = graph;
    this.onPath = onPath;
    this.isEnd = isEnd;
    pairs = new Search(new Side(graph));
    anchored = new Search(graph.isDirected() ? new Side(reversed) : pairs.side);
  }

  /** To be called after a change to the graph. */
  void forget() {
    version++;
    pairs.source = -1;
    anchored.source = -1;
    forgetLists();
  }

  /** To be called after a change to the vertices on the path. */
  void forgetLists() {
    lists.clear();
    lists.trim(256);
  }

  private boolean isCrowded(int vertex) {
    return graph.degree(vertex) > CheapestEdges.HUB && !isEnd.test(vertex);
  }

  @Override
  public boolean isDirected() {
    return graph.isDirected();
  }

  @Override
  public double distance(int u, int v, double limit) {
    work++;
    double direct =
        isCrowded(u) && isCrowded(v) ? graph.costBetween(u, v) : Double.POSITIVE_INFINITY;
    if (direct < Double.POSITIVE_INFINITY) {
      return direct;
    }
    long key = key(u, v);
    int slot = slot(key);
    if (versions[slot] == version && keys[slot] == key) {
      return answers[slot];
    }
    boolean exact = limit == Double.POSITIVE_INFINITY;
    // If the cache has lost the answer meanwhile, that only hides one move.
    if (!exact && limit <= Math.max(pairs.side.radius(u), anchored.side.radius(v))) {
      return Double.POSITIVE_INFINITY;
    }
    Search search = exact ? pairs : anchored;
    boolean fromU = exact ? isEnd.test(u) || search.source == u : isCrowded(v) && isEnd.test(u);
    if (graph.isDirected()) {
      // Each search has one direction there.
      fromU = exact && !(isCrowded(u) && isEnd.test(v));
      search = fromU ? pairs : anchored;
    }
    search.from(fromU ? u : v);
    double found =
        search.distance(fromU ? v : u, limit, exact ? Integer.MAX_VALUE : LONGEST_SEARCH);
    if (found < Double.POSITIVE_INFINITY) {
      remember(key, found);
    }
    return found;
  }

  private long key(int u, int v) {
    return Pairs.of(u, v, graph.isDirected());
  }

  private void remember(long key, double distance) {
    int slot = slot(key);
    keys[slot] = key;
    versions[slot] = version;
    answers[slot] = distance;
  }

  private int slot(long key) {
    return (int) HashCommon.mix(key) & (keys.length - 1);
  }

  /** The vertices of a shortest path, without {@code u} and with {@code v}; there must be one. */
  int[] path(int u, int v) {
    pairs.from(u);
    pairs.distance(v, Double.POSITIVE_INFINITY, Integer.MAX_VALUE);
    return pairs.dijkstra.pathTo(v);
  }

  @Override
  public Neighbours of(int vertex) {
    Neighbours list = lists.get(vertex);
    if (list == null) {
      list = search(pairs, vertex, SIZE);
      lists.put(vertex, list);
    }
    return list;
  }

  @Override
  public int[] nearest(int vertex, int count) {
    return search(pairs, vertex, count).vertices();
  }

  /** Up to {@code count} other vertices, those from which a vertex is nearest. */
  int[] nearestInto(int vertex, int count) {
    return search(anchored, vertex, count).vertices();
  }

  private Neighbours search(Search search, int vertex, int count) {
    Adjacency edges = search.side.edges;
    IntArrayList found = new IntArrayList(count);
    DoubleArrayList distances = new DoubleArrayList(count);
    if (isCrowded(vertex)) {
      work += edges.degree(vertex);
      for (int i : CheapestEdges.edges(edges, vertex, count, onPath)) {
        found.add(edges.neighbor(vertex, i));
        distances.add(edges.cost(vertex, i));
      }
    } else {
      search.source = -1;
      search.from(vertex);
      int most = LONGEST_SEARCH + 2 * count * edges.degree(vertex);
      for (int at; found.size() < count && search.scanned < most && (at = search.settle()) >= 0; ) {
        if (at != vertex && onPath.test(at)) {
          found.add(at);
          distances.add(search.dijkstra.distance(at));
        }
      }
    }
    return new Neighbours(found.toIntArray(), distances.toDoubleArray());
  }

  @Override
  public long work() {
    return work;
  }
}
