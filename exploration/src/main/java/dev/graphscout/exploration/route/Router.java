package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.KnownGraph.Reach;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.graph.search.Dijkstra;
import dev.graphscout.graph.search.EdgeVisitor;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Dijkstra searches from the position over the {@link RoutingGraph}. Each stops as early as it can.
 */
final class Router implements Routes {
  // In vertices reached for each step of the run.
  private static final int LONG_SEARCH = 3;

  private final RevealedGraph known;
  private final Adjacency world;
  private final RoutingGraph routing;
  private final Front forward = new Front(0);
  private final Front backward = new Front(1);

  // The best whole route of the search under way, and where its two halves meet.
  private double best;
  private int meeting;
  private long searched;

  /** One direction of a search. */
  private final class Front implements EdgeVisitor {
    final Dijkstra dijkstra = new Dijkstra();
    @Nullable Dijkstra opposite;
    // What any route must still cost beyond a vertex that this direction reaches.
    double rest;
    int from;
    double base;
    // 1 if the search goes against the arcs, and so pays for the other arc of each link.
    private final int against;

    Front(int against) {
      this.against = against;
    }

    void relax(int vertex) {
      from = vertex;
      base = dijkstra.distance(vertex);
      ContractedGraph links = routing.links;
      for (int arc = links.first(vertex); arc != ContractedGraph.END; arc = links.next(arc)) {
        visit(links.target(arc), links.cost(arc ^ against));
      }
      routing.hubEdges(vertex, (best - base - rest) + 4 * Math.ulp(best), this);
    }

    @Override
    public void visit(int vertex, double cost) {
      double distance = base + cost;
      if (distance + rest <= best && dijkstra.offer(vertex, distance, from) && opposite != null) {
        double whole = distance + opposite.distance(vertex);
        if (whole < best) {
          best = whole;
          meeting = vertex;
        }
      }
    }
  }

  Router(RevealedGraph known, boolean withPaths) {
    this.known = known;
    world = known.world;
    routing = new RoutingGraph(known, withPaths);
    backward.opposite = forward.dijkstra;
  }

  void catchUp() {
    routing.catchUp();
  }

  private void begin(double limit, double rest, @Nullable Dijkstra opposite) {
    best = limit;
    forward.rest = rest;
    forward.opposite = opposite;
    forward.dijkstra.start(known.position());
  }

  @Override
  public Reach nearest() {
    int found = routing.leastCost() == 0 ? routing.zeroCost.lowestExit(known) : KnownGraph.NONE;
    if (found != KnownGraph.NONE) {
      return new Reach(found, 0);
    }
    int here = known.position();
    int first =
        routing.hasBoundary(here) && world.degree(here) < CheapestEdges.HUB
            ? known.boundaryEdge(here)
            : -1;
    if (first >= 0
        && world.cost(here, first) < routing.links.cheapest(here) + routing.leastCost()) {
      return new Reach(world.neighbor(here, first), world.cost(here, first));
    }
    begin(Double.POSITIVE_INFINITY, routing.leastCost(), null);
    Dijkstra dijkstra = forward.dijkstra;
    for (int v; dijkstra.radius() + forward.rest <= best && (v = dijkstra.poll()) >= 0; ) {
      if (routing.hasBoundary(v)) {
        int edge = known.boundaryEdge(v);
        double distance = dijkstra.distance(v) + world.cost(v, edge);
        if (distance < best || (distance == best && world.neighbor(v, edge) < found)) {
          best = distance;
          found = world.neighbor(v, edge);
        }
      }
      forward.relax(v);
    }
    return new Reach(found, best);
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    List<Reach> found = new ArrayList<>();
    begin(radius, 0, null);
    Dijkstra dijkstra = forward.dijkstra;
    for (int v; dijkstra.radius() <= best && (v = dijkstra.poll()) >= 0; ) {
      if (known.time(v) < 0) {
        found.add(new Reach(v, dijkstra.distance(v)));
        best = found.size() == count ? dijkstra.distance(v) : best;
        continue;
      }
      if (routing.hasBoundary(v)) {
        offerBoundary(v, count);
      }
      forward.relax(v);
    }
    found.sort(Comparator.comparingDouble(Reach::distance).thenComparingInt(Reach::vertex));
    return found.subList(0, Math.min(count, found.size()));
  }

  private void offerBoundary(int vertex, int count) {
    double base = forward.dijkstra.distance(vertex);
    if (world.degree(vertex) < CheapestEdges.HUB) {
      for (int i = 0; i < world.degree(vertex); i++) {
        if (known.time(world.neighbor(vertex, i)) < 0) {
          forward.dijkstra.offer(world.neighbor(vertex, i), base + world.cost(vertex, i), vertex);
        }
      }
    } else if (base + world.cost(vertex, known.boundaryEdge(vertex)) <= best) {
      int[] edges = known.shortlists.boundaryEdges(vertex, count);
      for (int i : edges) {
        forward.dijkstra.offer(world.neighbor(vertex, i), base + world.cost(vertex, i), vertex);
      }
      best =
          edges.length < count ? best : Math.min(best, base + world.cost(vertex, edges[count - 1]));
    }
  }

  @Override
  public double distance(int target) {
    double distance = search(target, false);
    searched += forward.dijkstra.reached();
    if (searched > LONG_SEARCH * (long) known.exploredCount()) {
      routing.shrinkHarder();
    }
    return distance;
  }

  /** Searches from both ends. A frontier target's end begins with its boundary edges. */
  private double search(int target, boolean forPath) {
    begin(Double.POSITIVE_INFINITY, 0, backward.dijkstra);
    backward.dijkstra.clear();
    backward.from = -1;
    backward.base = 0;
    if (known.time(target) >= 0) {
      backward.visit(target, 0);
    } else {
      backward.visit(known.position(), world.costBetween(known.position(), target));
      routing.entries(target, backward);
    }
    forward.rest = backward.dijkstra.radius();
    if (!forPath && forward.rest == 0 && isFree(target)) {
      return 0;
    }
    while (forward.dijkstra.radius() + backward.dijkstra.radius() < best) {
      Front front =
          forward.dijkstra.reached() <= backward.dijkstra.reached() || !routing.isReversible()
              ? forward
              : backward;
      front.relax(front.dijkstra.poll());
    }
    return best;
  }

  private boolean isFree(int target) {
    boolean[] free = {
      known.time(target) >= 0 && routing.zeroCost.together(target, known.position())
    };
    routing.entries(
        target,
        (vertex, cost) ->
            free[0] |= cost == 0 && routing.zeroCost.together(vertex, known.position()));
    return free[0];
  }

  @Override
  public int[] path(int target) {
    search(target, true);
    IntArrayList path = new IntArrayList();
    int at = known.position();
    for (int next : forward.dijkstra.pathTo(meeting)) {
      routing.unpack(at, next, path);
      at = next;
    }
    for (int next; (next = backward.dijkstra.via(at)) >= 0; at = next) {
      routing.unpack(at, next, path);
    }
    if (at != target) {
      path.add(target);
    }
    return path.toIntArray();
  }
}
