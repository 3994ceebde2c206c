package dev.graphscout.prediction.policy.observation;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.core.ForwardingKnownGraph;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.search.EdgeVisitor;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import java.util.BitSet;

/**
 * The layout of what a run has revealed, whichever way its arcs lead. A vertex's edges are its own
 * arcs, and then the revealed ones that only lead into it. Every unexplored neighbour counts as on
 * the frontier, even while it is out of reach. Distances and {@link #edgeTo} still follow the arcs.
 */
public final class UnderlyingGraph extends ForwardingKnownGraph {
  private final KnownGraph known;
  // The tails of the arcs into each vertex, the latest first, with the place of each arc's cost.
  private final IntListPool inward = new IntListPool();
  private final IntColumn inwardCounts = new IntColumn(0);
  private final DoubleArrayList costs = new DoubleArrayList();
  // Those of them that have no arc back.
  private final IntListPool oneWay = new IntListPool();
  private final IntColumn oneWayCounts = new IntColumn(0);
  private final BitSet taken = new BitSet();
  private int followed;

  public UnderlyingGraph(KnownGraph known) {
    super(known);
    this.known = known;
  }

  /** An undirected graph is its own. */
  public static KnownGraph of(KnownGraph known) {
    return known.isDirected() ? new UnderlyingGraph(known) : known;
  }

  private void catchUp() {
    while (followed < known.exploredCount()) {
      int v = known.explored(followed++);
      taken.set(v);
      for (int arc = inward.first(v); arc != IntListPool.END; arc = inward.next(arc)) {
        noteIfOneWay(v, arc);
      }
      for (int i = 0, degree = known.degree(v);
          degree < FrontierAdjacency.CROWDED && i < degree;
          i++) {
        int head = known.neighbor(v, i);
        if (inwardCounts.get(head) < FrontierAdjacency.CROWDED) {
          inwardCounts.set(head, inwardCounts.get(head) + 1);
          inward.add(head, v, costs.size());
          costs.add(known.cost(v, i));
          noteIfOneWay(head, inward.first(head));
        }
      }
    }
  }

  private void noteIfOneWay(int head, int arc) {
    if (taken.get(head) && known.edgeTo(head, inward.value(arc)) < 0) {
      oneWay.add(head, inward.value(arc), inward.tag(arc));
      oneWayCounts.set(head, oneWayCounts.get(head) + 1);
    }
  }

  /**
   * Visits the tails of the revealed arcs into any vertex, the latest first, but no crowded one.
   */
  public void arcsInto(int vertex, EdgeVisitor visitor) {
    catchUp();
    for (int arc = inward.first(vertex); arc != IntListPool.END; arc = inward.next(arc)) {
      visitor.visit(inward.value(arc), costs.getDouble(inward.tag(arc)));
    }
  }

  /** Visits the heads of an explored vertex's arcs, unless it is crowded. */
  public void arcsFrom(int vertex, EdgeVisitor visitor) {
    for (int i = 0, degree = known.degree(vertex);
        degree < FrontierAdjacency.CROWDED && i < degree;
        i++) {
      visitor.visit(known.neighbor(vertex, i), known.cost(vertex, i));
    }
  }

  /** How many edges of an explored vertex only lead into it. */
  public int oneWayInto(int vertex) {
    catchUp();
    return oneWayCounts.get(vertex);
  }

  @Override
  public int degree(int vertex) {
    return known.degree(vertex) + oneWayInto(vertex);
  }

  @Override
  public int neighbor(int vertex, int i) {
    int own = known.degree(vertex);
    return i < own ? known.neighbor(vertex, i) : oneWay.value(oneWayArc(vertex, i - own));
  }

  @Override
  public double cost(int vertex, int i) {
    int own = known.degree(vertex);
    return i < own
        ? known.cost(vertex, i)
        : costs.getDouble(oneWay.tag(oneWayArc(vertex, i - own)));
  }

  private int oneWayArc(int vertex, int k) {
    int arc = oneWay.first(vertex);
    for (int left = k; left > 0; left--) {
      arc = oneWay.next(arc);
    }
    return arc;
  }

  @Override
  public boolean isFrontier(int neighbour) {
    return !known.isExplored(neighbour);
  }
}
