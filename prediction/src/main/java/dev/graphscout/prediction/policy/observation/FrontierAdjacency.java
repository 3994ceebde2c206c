package dev.graphscout.prediction.policy.observation;

import dev.graphscout.graph.collect.DoubleColumn;
import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.IntListPool;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.search.EdgeVisitor;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;

/**
 * What a run has revealed, seen from the frontier's side, which {@link KnownGraph} does not offer.
 */
public final class FrontierAdjacency {
  /** No search goes through a vertex of this degree, so that every decision takes bounded time. */
  public static final int CROWDED = 16;

  private static final int DISTRICT = 50;

  private final KnownGraph known;
  // The explored vertices of low degree that lead to each vertex, with the place of that edge's
  // cost.
  private final IntListPool entries = new IntListPool();
  private final DoubleArrayList entryCosts = new DoubleArrayList();
  private final IntColumn entryCounts = new IntColumn(0);
  private final DoubleColumn cheapestEntries = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final DoubleColumn depths = new DoubleColumn(Double.POSITIVE_INFINITY);
  private final IntColumn firstSeen = new IntColumn(0);
  private double meanStep;
  private double recentStep;
  private int followed;

  public FrontierAdjacency(KnownGraph known) {
    this.known = known;
    depths.set(known.start(), 0);
  }

  public void catchUp() {
    while (followed < known.exploredCount()) {
      int v = known.explored(followed++);
      int degree = known.degree(v);
      double sum = 0;
      double least = Double.POSITIVE_INFINITY;
      entries.clear(v);
      for (int i = 0; i < degree; i++) {
        int w = known.neighbor(v, i);
        double cost = known.cost(v, i);
        sum += cost;
        least = Math.min(least, cost);
        depths.set(w, Math.min(depths.get(w), depths.get(v) + cost));
        if (known.isFrontier(w)) {
          enter(w, v, i);
        }
      }
      double step = degree < CROWDED ? sum / Math.max(1, degree) : least;
      meanStep += (step - meanStep) / Math.min(followed, DISTRICT);
      recentStep += (step - recentStep) / Math.min(followed, 8);
    }
  }

  private void enter(int frontier, int from, int edge) {
    int count = entryCounts.get(frontier);
    if (count == 0) {
      firstSeen.set(frontier, followed);
    }
    if (count < CROWDED && known.degree(from) < CROWDED) {
      entries.add(frontier, from, entryCosts.size());
      entryCosts.add(known.cost(from, edge));
    }
    entryCounts.set(frontier, count + 1);
    cheapestEntries.set(frontier, Math.min(cheapestEntries.get(frontier), known.cost(from, edge)));
  }

  /** Visits the known edges of any vertex, but none of a crowded one. */
  public void edges(int vertex, EdgeVisitor visitor) {
    if (!known.isExplored(vertex)) {
      for (int entry = entries.first(vertex);
          entry != IntListPool.END;
          entry = entries.next(entry)) {
        visitor.visit(entries.value(entry), entryCosts.getDouble(entries.tag(entry)));
      }
    } else {
      for (int i = 0, degree = known.degree(vertex); degree < CROWDED && i < degree; i++) {
        visitor.visit(known.neighbor(vertex, i), known.cost(vertex, i));
      }
    }
  }

  /** The cost of an ordinary step hereabouts. A city's centre and its outskirts differ tenfold. */
  public double meanStep() {
    return meanStep;
  }

  public double recentStep() {
    return recentStep;
  }

  /** How many edges led to a vertex while it was on the frontier. */
  public int entries(int vertex) {
    return entryCounts.get(vertex);
  }

  public double cheapestEntry(int vertex) {
    return entries(vertex) == 0 ? 0 : cheapestEntries.get(vertex);
  }

  /** An upper bound on the distance from the start. */
  public double depth(int vertex) {
    return depths.get(vertex) < Double.POSITIVE_INFINITY ? depths.get(vertex) : 0;
  }

  /** How many steps ago the vertex was first seen. */
  public int age(int vertex) {
    return followed - firstSeen.get(vertex);
  }
}
