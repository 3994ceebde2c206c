package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.search.CheapestEdges;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link KnownGraph}. It asks its world only about explored vertices. */
public final class RevealedGraph implements KnownGraph {

  // A vertex that was on the frontier, and that closures have put out of reach.
  private static final int CUT_OFF = -3;
  private static final int UNKNOWN = -2;
  private static final int FRONTIER = -1;

  final Adjacency world;
  final HubShortlists shortlists;
  private final boolean withPaths;
  private final IntColumn times = new IntColumn(UNKNOWN);
  private final IntArrayList order = new IntArrayList();

  private @Nullable Router router;
  // Only a directed graph has one.
  private @Nullable ComponentStack components;

  // The explored vertices outside the position's component at the last restart, and whether a step
  // has led back to one.
  private final BitSet parted = new BitSet();
  private boolean rejoined;
  private int position;
  private int highest;
  private int frontierSize;
  private int nearest = NONE;
  private double nearestDistance;
  private int measured = NONE;
  private double measuredDistance;

  /**
   * Explores {@code start}.
   *
   * @param withPaths whether {@link #path} will be used, which takes more memory
   */
  public RevealedGraph(Adjacency world, int start, boolean withPaths) {
    this.world = world;
    this.withPaths = withPaths;
    shortlists = new HubShortlists(world, vertex -> times.get(vertex) == FRONTIER);
    times.set(start, FRONTIER);
    frontierSize = 1;
    if (world.isDirected()) {
      components = new ComponentStack();
      components.add(start, false);
    }
    explore(start);
  }

  /**
   * A second view that knows only the start, or the position if no way leads to the start. It must
   * never run ahead of {@code known}.
   */
  public static RevealedGraph within(KnownGraph known) {
    return known instanceof UnmodifiableKnownGraph view
        ? new RevealedGraph(
            view.revealed.world,
            view.revealed.hasWayHome() ? known.start() : known.position(),
            false)
        : new RevealedGraph(known, known.start(), false);
  }

  /** The view for strategies, from which they cannot explore. */
  public KnownGraph readOnly() {
    return new UnmodifiableKnownGraph(this);
  }

  /** Reveals a frontier vertex, which becomes the position. */
  public void explore(int vertex) {
    require(isFrontier(vertex), vertex, "on the frontier");
    enter(vertex);
    frontierSize--;
    for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
      int other = world.neighbor(vertex, i);
      if (times.get(other) < FRONTIER) {
        sight(other, FRONTIER);
      }
      rejoined |= !parted.isEmpty() && parted.get(other);
    }
    if (components != null) {
      components.explore(vertex, world, this::isExplored);
    }
    nearest = NONE;
    measured = NONE;
  }

  private void enter(int vertex) {
    times.set(vertex, order.size());
    highest = Math.max(highest, vertex);
    order.add(vertex);
    position = vertex;
  }

  /**
   * Stands at any vertex, which is explored if it was not, and takes in all that has changed in the
   * world. It takes linear time.
   */
  public void restartAt(int vertex) {
    if (!isExplored(vertex)) {
      enter(vertex);
    }
    position = vertex;
    router = null;
    shortlists.clear();
    nearest = NONE;
    measured = NONE;
    rejoined = false;
    frontierSize = 0;
    for (int v = 0; v <= highest; v++) {
      if (times.get(v) == FRONTIER) {
        times.set(v, CUT_OFF);
      }
    }
    order.forEach((int v) -> parted.set(v));
    parted.clear(vertex);
    for (IntArrayList open = IntArrayList.of(vertex); !open.isEmpty(); ) {
      int v = open.popInt();
      for (int i = 0, degree = world.degree(v); i < degree; i++) {
        int other = world.neighbor(v, i);
        if (parted.get(other)) {
          parted.clear(other);
          open.push(other);
        } else if (times.get(other) < FRONTIER) {
          sight(other, FRONTIER);
        }
      }
    }
    parted.stream()
        .forEach(
            v ->
                IntStream.range(0, world.degree(v))
                    .map(i -> world.neighbor(v, i))
                    .filter(other -> times.get(other) == UNKNOWN)
                    .forEach(other -> sight(other, CUT_OFF)));
    if (components != null) {
      components = restartedComponents();
    }
  }

  /** One component holds all that is within reach. What has no way back from there is parted. */
  private ComponentStack restartedComponents() {
    ComponentStack restarted = new ComponentStack();
    IntListPool tails = new IntListPool();
    for (int v = 0; v <= highest; v++) {
      boolean reached = isExplored(v) && !parted.get(v);
      if (reached || times.get(v) == FRONTIER) {
        restarted.add(v, reached);
      }
      for (int i = 0; reached && i < world.degree(v); i++) {
        tails.add(world.neighbor(v, i), v, i);
      }
    }
    order.forEach((int v) -> parted.set(v, v != position));
    for (IntArrayList open = IntArrayList.of(position); !open.isEmpty(); ) {
      for (int arc = tails.first(open.popInt()); arc != IntListPool.END; arc = tails.next(arc)) {
        if (parted.get(tails.value(arc))) {
          parted.clear(tails.value(arc));
          open.push(tails.value(arc));
        }
      }
    }
    return restarted;
  }

  private void sight(int vertex, int state) {
    times.set(vertex, state);
    highest = Math.max(highest, vertex);
    frontierSize += state == FRONTIER ? 1 : 0;
  }

  /** Learns all that another view of the same world knows, and stands where that does. */
  public void catchUpWith(KnownGraph known) {
    if (known instanceof UnmodifiableKnownGraph view) {
      IntStream.rangeClosed(0, view.revealed.highest)
          .filter(v -> view.revealed.isKnown(v) && !isKnown(v))
          .forEach(v -> sight(v, CUT_OFF));
    }
    IntStream.range(0, known.exploredCount())
        .map(known::explored)
        .filter(v -> !isExplored(v))
        .forEach(this::enter);
    restartAt(known.position());
  }

  /** Whether a vertex has ever been seen. */
  public boolean isKnown(int vertex) {
    return vertex >= 0 && times.get(vertex) != UNKNOWN;
  }

  /** Whether known edges lead from the position to the start. */
  public boolean hasWayHome() {
    return isWithinReach(start());
  }

  /**
   * Whether the last step has found a way back to explored ground that was out of reach. Then
   * {@link #restartAt} is due.
   */
  public boolean hasRejoined() {
    return rejoined;
  }

  @Override
  public int position() {
    return position;
  }

  /** When a vertex was explored; negative if it was not. */
  int time(int vertex) {
    return times.get(vertex);
  }

  /** Which edge of an explored vertex is its cheapest boundary edge, or -1. */
  int boundaryEdge(int vertex) {
    int degree = world.degree(vertex);
    if (degree >= CheapestEdges.HUB) {
      return shortlists.boundaryEdge(vertex);
    }
    int best = -1;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < degree; i++) {
      if (times.get(world.neighbor(vertex, i)) == FRONTIER && world.cost(vertex, i) < least) {
        least = world.cost(vertex, i);
        best = i;
      }
    }
    return best;
  }

  private Router router() {
    if (router == null) {
      router = new Router(this, withPaths);
    }
    router.catchUp();
    return router;
  }

  @Override
  public int nearest() {
    if (nearest == NONE && frontierSize() > 0) {
      Reach reach = router().nearest();
      nearest = reach.vertex();
      nearestDistance = reach.distance();
    }
    return nearest;
  }

  @Override
  public List<Reach> nearest(int count, double radius) {
    return count <= 0 ? List.of() : router().nearest(count, radius);
  }

  @Override
  public double distance(int vertex) {
    require(isFrontier(vertex) || vertex == start(), vertex, "on the frontier");
    if (vertex != measured && vertex != nearest) {
      measuredDistance = router().distance(vertex);
      measured = vertex;
    }
    return vertex == measured ? measuredDistance : nearestDistance;
  }

  /** A cheapest way to a frontier vertex or the start, without the position. */
  public int[] path(int vertex) {
    return router().path(vertex);
  }

  @Override
  public int cheapestBoundary(int vertex) {
    int edge = boundaryEdge(revealed(vertex));
    return edge < 0 ? NONE : world.neighbor(vertex, edge);
  }

  @Override
  public int exploredCount() {
    return order.size();
  }

  @Override
  public int explored(int k) {
    return order.getInt(k);
  }

  @Override
  public boolean isExplored(int vertex) {
    return vertex >= 0 && times.get(vertex) >= 0;
  }

  @Override
  public boolean isFrontier(int vertex) {
    return vertex >= 0
        && times.get(vertex) == FRONTIER
        && (components == null || components.isWithinReach(vertex));
  }

  @Override
  public boolean isWithinReach(int vertex) {
    return components == null
        ? isFrontier(vertex) || (isExplored(vertex) && !parted.get(vertex))
        : vertex >= 0 && components.isWithinReach(vertex);
  }

  @Override
  public boolean isDirected() {
    return components != null;
  }

  @Override
  public int frontierSize() {
    return components == null ? frontierSize : components.frontierSize();
  }

  @Override
  public int degree(int vertex) {
    return world.degree(revealed(vertex));
  }

  @Override
  public int neighbor(int vertex, int i) {
    return world.neighbor(vertex, Objects.checkIndex(i, degree(vertex)));
  }

  @Override
  public double cost(int vertex, int i) {
    return world.cost(vertex, Objects.checkIndex(i, degree(vertex)));
  }

  @Override
  public int edgeTo(int vertex, int other) {
    return world.edgeTo(revealed(vertex), other);
  }

  @Override
  public String label(int vertex) {
    require(isKnown(vertex), vertex, "known");
    return world.label(vertex);
  }

  @Override
  public Optional<Point> coordinates(int vertex) {
    require(isKnown(vertex), vertex, "known");
    return world.coordinates(vertex);
  }

  private int revealed(int vertex) {
    require(isExplored(vertex), vertex, "explored");
    return vertex;
  }

  private static void require(boolean holds, int vertex, String state) {
    if (!holds) {
      throw new IllegalArgumentException("vertex " + vertex + " is not " + state);
    }
  }
}
