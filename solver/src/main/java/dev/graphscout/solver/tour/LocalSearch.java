package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.NeighbourLists;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/** Improves a tour around the vertices that are active, by the moves of a subclass. */
abstract sealed class LocalSearch permits LinKernighan, SegmentSwaps {
  /** A gain of up to this share of a spanning tree's weight is a rounding error. */
  static final double TOLERANCE = 1e-11;

  final ArrayTour tour;
  final NeighbourLists near;

  private final Distances metric;
  private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
  private final IntColumn queued = new IntColumn(0);
  private final double tolerance;

  /**
   * A search with no vertex active yet.
   *
   * @param tolerance a gain up to this is none
   */
  LocalSearch(Distances metric, ArrayTour tour, NeighbourLists near, double tolerance) {
    this.metric = metric;
    this.tour = tour;
    this.near = near;
    this.tolerance = tolerance;
  }

  /** Makes a move that begins at a vertex and has a gain, if one is found; returns the gain. */
  abstract double improve(int vertex);

  /** Makes every vertex active, in the tour's order. */
  void activateAll() {
    IntStream.range(0, tour.size()).map(tour::at).forEach(this::activate);
  }

  int[] near(int vertex) {
    return near.of(vertex).vertices();
  }

  void activate(int vertex) {
    if (queued.get(vertex) == 0) {
      queued.set(vertex, 1);
      active.enqueue(vertex);
    }
  }

  /**
   * Cuts the tour after four places, given as rising offsets from {@code origin}, and swaps the
   * outer two stretches. Returns the added length.
   */
  double doubleBridge(int origin, int[] cuts) {
    double change = 0;
    for (int i = 0; i < 4; i++) {
      int end = tour.at(origin + cuts[i]);
      change +=
          metric.distance(end, tour.step(tour.at(origin + cuts[(i + 2) % 4]), 1))
              - tour.hop(end, 1);
      activate(end);
      activate(tour.step(end, 1));
    }
    for (int i = 0; i < 3; i++) {
      tour.reverse(origin + cuts[i] + 1, cuts[i + 1] - cuts[i]);
    }
    tour.reverse(origin + cuts[0] + 1, cuts[3] - cuts[0]);
    return change;
  }

  /** Improves around the active vertices until none is left or time is up; returns the gain. */
  double optimise(BooleanSupplier outOfTime) {
    double total = 0;
    for (int round = 1;
        !active.isEmpty() && (round % 256 != 0 || !outOfTime.getAsBoolean());
        round++) {
      Parallel.stopIfInterrupted();
      total += optimiseOne();
    }
    return total;
  }

  /** Whether a vertex is still waiting to be looked at. */
  boolean isActive() {
    return !active.isEmpty();
  }

  /** Improves around the next active vertex, if that is still on the tour; returns the gain. */
  double optimiseOne() {
    int vertex = active.dequeueInt();
    queued.set(vertex, 0);
    return tour.contains(vertex) ? improve(vertex) : 0;
  }

  /** What is left of an open gain after a last hop, or 0 if that is no gain. */
  final double closed(double open, int from, int to) {
    double gain = open - metric.distance(from, to, open);
    return gain > tolerance ? gain : 0;
  }
}
