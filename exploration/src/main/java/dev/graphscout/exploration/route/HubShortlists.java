package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.search.CheapestEdges;
import it.unimi.dsi.fastutil.ints.Int2ObjectOpenHashMap;
import java.util.Arrays;
import java.util.function.IntPredicate;

/** Remembers each hub's cheapest boundary edges, so that its long row is seldom scanned. */
final class HubShortlists {
  private final Adjacency world;
  private final IntPredicate unexplored;
  private final Int2ObjectOpenHashMap<Shortlist> shortlists = new Int2ObjectOpenHashMap<>();

  /** A hub's cheapest boundary edges. The more it is asked for, the longer its next list is. */
  private static final class Shortlist {
    int[] edges = {};
    int next;
    int asked;
    boolean complete;
  }

  HubShortlists(Adjacency world, IntPredicate unexplored) {
    this.world = world;
    this.unexplored = unexplored;
  }

  void clear() {
    shortlists.clear();
  }

  /** Which edge of a hub is its cheapest boundary edge, or -1. */
  int boundaryEdge(int hub) {
    Shortlist list = shortlist(hub, 1);
    return list.next < list.edges.length ? list.edges[list.next] : -1;
  }

  /** Takes a hub's cheapest edges of any kind as its first list, which saves a scan of its row. */
  void suggest(int hub, int[] cheapest) {
    if (!shortlists.containsKey(hub)) {
      Shortlist list = new Shortlist();
      list.edges = cheapest;
      shortlists.put(hub, list);
    }
  }

  /** Up to {@code count} of a hub's cheapest boundary edges, in order of cost. */
  int[] boundaryEdges(int hub, int count) {
    int wanted = Math.min(count, world.degree(hub));
    Shortlist list = shortlist(hub, wanted);
    return Arrays.copyOfRange(
        list.edges, list.next, Math.min(list.edges.length, list.next + wanted));
  }

  /** A hub's list, whose next {@code count} edges lead to the frontier, if so many do. */
  private Shortlist shortlist(int hub, int count) {
    Shortlist list = shortlists.computeIfAbsent(hub, (int key) -> new Shortlist());
    list.asked++;
    int[] edges = list.edges;
    for (int k = list.next; k < edges.length && k < list.next + count; k++) {
      if (!unexplored.test(world.neighbor(hub, edges[k]))) {
        System.arraycopy(edges, list.next, edges, list.next + 1, k - list.next);
        list.next++;
      }
    }
    if (list.next + count > edges.length && !list.complete) {
      int length = 6 + count + list.asked;
      list.edges = CheapestEdges.edges(world, hub, length, unexplored);
      list.next = 0;
      list.complete = list.edges.length < length;
    }
    return list;
  }
}
