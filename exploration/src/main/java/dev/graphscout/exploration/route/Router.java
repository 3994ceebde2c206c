package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.graph.util.Cheapest;
import dev.graphscout.graph.util.EdgeVisitor;
import dev.graphscout.graph.util.Sweep;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Dijkstra searches from the position over the {@link Roads}. Each stops as early as it can. */
final class Router {
  // In vertices reached for each step of the run.
  private static final int LONG_SEARCH = 3;

  private final Knowledge known;
  private final Adjacency world;
  private final Roads roads;
  private final Front forward = new Front();
  private final Front backward = new Front();
  private final EdgeVisitor entry = this::enter;
  // The best whole route of the search under way, and where its two halves meet.
  private double best;
  private int meeting;
  private long searched;

  /** One direction of a search. */
  private final class Front implements EdgeVisitor {
    final Sweep sweep = new Sweep();
    @Nullable Sweep opposite;
    // What any route must still cost beyond a vertex that this direction reaches.
    double rest;
    int from;
    double base;

    void relax(int vertex) {
      from = vertex;
      base = sweep.distance(vertex);
      Links links = roads.links;
      for (int arc = links.first(vertex); arc != Links.END; arc = links.next(arc)) {
        visit(links.target(arc), links.cost(arc));
      }
      roads.hubEdges(vertex, (best - base - rest) + 4 * Math.ulp(best), this);
    }

    @Override
    public void visit(int vertex, double cost) {
      double distance = base + cost;
      if (distance + rest <= best && sweep.offer(vertex, distance, from) && opposite != null) {
        double whole = distance + opposite.distance(vertex);
        if (whole < best) {
          best = whole;
          meeting = vertex;
        }
      }
    }
  }

  Router(Knowledge known, boolean withPaths) {
    this.known = known;
    world = known.world;
    roads = new Roads(known, withPaths);
    backward.opposite = forward.sweep;
  }

  void catchUp() {
    roads.catchUp();
  }

  private void begin(double limit, double rest, @Nullable Sweep opposite) {
    best = limit;
    forward.rest = rest;
    forward.opposite = opposite;
    forward.sweep.start(known.position());
  }

  /** The nearest frontier vertex; there must be one. */
  Reach nearest() {
    int found = roads.leastCost() == 0 ? roads.freeRides.lowestExit(known) : KnownGraph.NONE;
    if (found != KnownGraph.NONE) {
      return new Reach(found, 0);
    }
    int here = known.position();
    int first =
        roads.hasBoundary(here) && world.degree(here) < Knowledge.HUB
            ? known.boundaryEdge(here)
            : -1;
    if (first >= 0 && world.cost(here, first) < roads.links.cheapest(here) + roads.leastCost()) {
      return new Reach(world.neighbor(here, first), world.cost(here, first));
    }
    begin(Double.POSITIVE_INFINITY, roads.leastCost(), null);
    Sweep sweep = forward.sweep;
    for (int v; sweep.radius() + forward.rest <= best && (v = sweep.poll()) >= 0; ) {
      if (roads.hasBoundary(v)) {
        int edge = known.boundaryEdge(v);
        double distance = sweep.distance(v) + world.cost(v, edge);
        if (distance < best || (distance == best && world.neighbor(v, edge) < found)) {
          best = distance;
          found = world.neighbor(v, edge);
        }
      }
      forward.relax(v);
    }
    return new Reach(found, best);
  }

  List<Reach> nearest(int count, double radius) {
    List<Reach> found = new ArrayList<>();
    begin(radius, 0, null);
    Sweep sweep = forward.sweep;
    for (int v; sweep.radius() <= best && (v = sweep.poll()) >= 0; ) {
      if (known.time(v) < 0) {
        found.add(new Reach(v, sweep.distance(v)));
        best = found.size() == count ? sweep.distance(v) : best;
        continue;
      }
      if (roads.hasBoundary(v)) {
        offerBoundary(v, count);
      }
      forward.relax(v);
    }
    found.sort(Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::vertex));
    return found.subList(0, Math.min(count, found.size()));
  }

  private void offerBoundary(int vertex, int count) {
    double base = forward.sweep.distance(vertex);
    if (world.degree(vertex) < Knowledge.HUB) {
      for (int i = 0; i < world.degree(vertex); i++) {
        if (known.time(world.neighbor(vertex, i)) < 0) {
          forward.sweep.offer(world.neighbor(vertex, i), base + world.cost(vertex, i), vertex);
        }
      }
    } else if (base + world.cost(vertex, known.boundaryEdge(vertex)) <= best) {
      int[] edges = Cheapest.edges(world, vertex, count, known::isFrontier);
      for (int i : edges) {
        forward.sweep.offer(world.neighbor(vertex, i), base + world.cost(vertex, i), vertex);
      }
      best =
          edges.length < count ? best : Math.min(best, base + world.cost(vertex, edges[count - 1]));
    }
  }

  double distance(int target) {
    double distance = search(target, false);
    searched += forward.sweep.reached();
    if (searched > LONG_SEARCH * (long) known.exploredCount()) {
      roads.shrinkHarder();
    }
    return distance;
  }

  /** Searches from both ends. A frontier target's end begins with its boundary edges. */
  private double search(int target, boolean forPath) {
    begin(Double.POSITIVE_INFINITY, 0, backward.sweep);
    backward.sweep.clear();
    backward.from = -1;
    backward.base = 0;
    if (known.time(target) >= 0) {
      enter(target, 0);
    } else {
      backward.visit(known.position(), world.costBetween(known.position(), target));
      roads.entries(target, entry);
    }
    forward.rest = backward.sweep.radius();
    if (!forPath && forward.rest == 0 && isFree(target)) {
      return 0;
    }
    while (forward.sweep.radius() + backward.sweep.radius() < best) {
      Front front = forward.sweep.reached() <= backward.sweep.reached() ? forward : backward;
      front.relax(front.sweep.poll());
    }
    return best;
  }

  private void enter(int vertex, double cost) {
    backward.visit(vertex, cost);
  }

  private boolean isFree(int target) {
    boolean[] free = {
      known.time(target) >= 0 && roads.freeRides.together(target, known.position())
    };
    roads.entries(
        target,
        (vertex, cost) ->
            free[0] |= cost == 0 && roads.freeRides.together(vertex, known.position()));
    return free[0];
  }

  int[] path(int target) {
    search(target, true);
    IntArrayList path = new IntArrayList();
    int at = known.position();
    for (int next : forward.sweep.pathTo(meeting)) {
      roads.unpack(at, next, path);
      at = next;
    }
    for (int next; (next = backward.sweep.via(at)) >= 0; at = next) {
      roads.unpack(at, next, path);
    }
    if (at != target) {
      path.add(target);
    }
    return path.toIntArray();
  }
}
