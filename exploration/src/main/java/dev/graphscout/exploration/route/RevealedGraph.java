package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.Adjacency;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.search.CheapestEdges;
import dev.graphscout.prediction.provider.Disturbance;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link KnownGraph}. It asks its world only about explored vertices. */
public final class RevealedGraph implements KnownGraph {
  private static final int UNKNOWN = -2;
  private static final int SIGHTED = -1;

  // A router takes about as long to build as plain searches that look at each edge so often.
  private static final int REBUILDING = 4;

  final Adjacency world;
  final HubShortlists shortlists;
  private final boolean withPaths;
  private final IntColumn times = new IntColumn(UNKNOWN);
  private final IntArrayList order = new IntArrayList();

  private @Nullable Router router;
  // Serves from a change on, until its work would have paid for a new router.
  private @Nullable PlainRouter plain;
  private long plainUntil;
  private long edges;

  // In an undirected graph, all is within reach until the first change.
  private @Nullable Reachability reach;
  private boolean rejoined;
  private int position;
  private int frontierSize;
  // How many of another view's explored vertices this one has caught up with.
  private int followed;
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
    shortlists = new HubShortlists(world, vertex -> times.get(vertex) == SIGHTED);
    sight(start);
    reach = world.isDirected() ? new DirectedReach(this, start) : null;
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
  }

  private void enter(int vertex) {
    sight(vertex);
    times.set(vertex, order.size());
    order.add(vertex);
    frontierSize--;
    edges += world.degree(vertex);
    for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
      sight(world.neighbor(vertex, i));
    }
    rejoined |= reach != null && reach.explore(vertex);
    standAt(vertex);
  }

  private void sight(int vertex) {
    if (times.get(vertex) == UNKNOWN) {
      times.set(vertex, SIGHTED);
      frontierSize++;
    }
  }

  private void standAt(int vertex) {
    position = vertex;
    nearest = NONE;
    measured = NONE;
    if (plain != null) {
      plain.restart();
    }
  }

  /** Stands at any vertex, which is explored if it was not, and takes in what has changed. */
  public void change(int vertex, Disturbance disturbance) {
    if (!isExplored(vertex)) {
      enter(vertex);
    }
    disturbance.openEnds().forEach(this::sight);
    if (reach == null) {
      reach = new UndirectedReach(world, order.intStream());
    }
    reach.change(vertex, disturbance);
    rejoined = false;
    shortlists.clear();
    router = null;
    plain = plain == null ? new PlainRouter(this) : plain;
    plainUntil = plain.work() + REBUILDING * edges;
    standAt(vertex);
  }

  /** Learns all that another view of the same world knows, and stands where that does. */
  public void catchUpWith(KnownGraph known, Disturbance disturbance) {
    for (; followed < known.exploredCount(); followed++) {
      if (!isExplored(known.explored(followed))) {
        enter(known.explored(followed));
      }
    }
    for (Disturbance.Edge edge : disturbance.edges()) {
      sight(edge.u());
      sight(edge.v());
    }
    disturbance.dropped().forEach(this::sight);
    change(known.position(), disturbance);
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
   * {@link #change} is due.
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
      if (times.get(world.neighbor(vertex, i)) == SIGHTED && world.cost(vertex, i) < least) {
        least = world.cost(vertex, i);
        best = i;
      }
    }
    return best;
  }

  private Routes router() {
    if (plain != null && plain.work() < plainUntil) {
      return plain;
    }
    if (router == null) {
      router = new Router(this, withPaths);
    }
    router.catchUp();
    return router;
  }

  @Override
  public int nearest() {
    if (nearest == NONE && frontierSize() > 0) {
      Reach found = router().nearest();
      nearest = found.vertex();
      nearestDistance = found.distance();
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
    return vertex >= 0 && times.get(vertex) == SIGHTED && (reach == null || reach.contains(vertex));
  }

  @Override
  public boolean isWithinReach(int vertex) {
    return isKnown(vertex) && (reach == null || reach.contains(vertex));
  }

  @Override
  public boolean isDirected() {
    return world.isDirected();
  }

  @Override
  public int frontierSize() {
    return reach == null ? frontierSize : reach.frontierSize();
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
