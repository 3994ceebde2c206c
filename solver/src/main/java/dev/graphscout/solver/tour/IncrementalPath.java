package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.Adjacency;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * A short path through stops of a graph that keeps changing, from a first vertex that moves to a
 * fixed last one. The solver's local search mends it wherever it is told to look, over the whole
 * path. It takes linear space. A way must lead from each stop to every other.
 */
public final class IncrementalPath {
  private static final int KICKED = 25;

  private final int last;
  private final ArrayTour path;
  private final ChangingMetric metric;
  private final LocalSearch search;
  private final double tolerance;
  private int first;

  /**
   * A path without stops.
   *
   * @param reversed the graph with its arcs turned round; the graph itself if it is undirected
   * @param vertices about how many stops it will have
   * @param tolerance a gain up to this is none
   */
  public IncrementalPath(
      Adjacency graph, Adjacency reversed, int first, int last, int vertices, double tolerance) {
    this.first = first;
    this.last = last;
    metric = new ChangingMetric(graph, reversed, vertices, this::contains, this::isEnd);
    path = ArrayTour.path(first, last, metric);
    search =
        graph.isDirected()
            ? new SegmentSwaps(metric, path, metric, tolerance)
            : new LinKernighan(
                metric, path, metric, true, LinKernighan.depth(2, vertices), tolerance);
    this.tolerance = tolerance;
  }

  private boolean isEnd(int vertex) {
    return vertex == first || vertex == last;
  }

  public int first() {
    return first;
  }

  /** Whether a vertex is a stop or an end. */
  public boolean contains(int vertex) {
    return path.contains(vertex);
  }

  /** The stops in order, and then the last vertex. */
  public int[] remaining() {
    return Arrays.copyOfRange(path.order(), 1, path.size());
  }

  /** A number that grows along the path. */
  public int place(int vertex) {
    return path.place(vertex);
  }

  /** The way to the next stop, without the first vertex; empty if no stop is left. */
  public int[] wayToNext() {
    return path.size() > 2 ? metric.path(first, path.step(first, 1)) : new int[0];
  }

  /** Makes a vertex the first. If it was a stop, it no longer is. */
  public void moveTo(int vertex) {
    if (vertex == first) {
      return;
    }
    if (contains(vertex)) {
      remove(vertex);
    }
    path.replaceFirst(vertex);
    first = vertex;
    metric.forgetLists();
  }

  /** Adds stops right after the first vertex, in this order. */
  public void insert(int[] stops) {
    review(path.step(first, 1));
    path.insert(stops);
    metric.forgetLists();
  }

  public void remove(int stop) {
    if (path.step(stop, -1) != first) {
      review(path.step(stop, -1));
      review(path.step(stop, 1));
    }
    path.remove(stop);
    metric.forgetLists();
  }

  /** To be called after a change to the graph, before anything else is asked. */
  public void forgetDistances() {
    metric.forget();
    path.forgetHops();
  }

  /** Has the next {@link #optimise} try the moves that begin at a stop or an end. */
  public void review(int vertex) {
    search.activate(vertex);
  }

  /** Reviews a stop or an end, and the {@code count} that are nearest to it. */
  public void reviewAround(int vertex, int count) {
    review(vertex);
    Arrays.stream(nearest(vertex, count)).forEach(this::review);
    if (metric.isDirected()) {
      // A move begins at the tail of a hop, so also at the stops that lead here.
      Arrays.stream(metric.nearestInto(vertex, count)).forEach(this::review);
    }
  }

  /** Up to {@code count} stops or ends, the nearest to a vertex. */
  public int[] nearest(int vertex, int count) {
    return metric.nearest(vertex, count);
  }

  /**
   * Improves the path: first around the vertices under review, and then by kicks near the first
   * vertex, which are kept if they lead to a gain.
   *
   * @param budget about how much work may be done; what is left to review waits for the next call
   */
  public void optimise(long budget, int kicks, SplittableRandom random) {
    long end = work() + budget;
    while (path.size() > 3 && work() < end && search.isActive()) {
      search.optimiseOne();
      path.commit();
    }
    int[] near =
        kicks == 0
            ? new int[0]
            : IntStream.concat(IntStream.of(first), Arrays.stream(nearest(first, KICKED)))
                .filter(v -> v != last)
                .toArray();
    for (int k = 0; k < kicks && near.length >= 8 && work() < end; k++) {
      int[] cuts =
          random
              .ints(0, near.length)
              .distinct()
              .limit(4)
              .map(i -> path.place(near[i]))
              .sorted()
              .toArray();
      double change = search.doubleBridge(0, cuts);
      while (work() < end && search.isActive()) {
        change -= search.optimiseOne();
      }
      if (!(change < -tolerance)) {
        path.rollBack(0);
      }
      path.commit();
    }
  }

  private long work() {
    return metric.work() + path.work();
  }
}
