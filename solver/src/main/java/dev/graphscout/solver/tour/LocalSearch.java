package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.tree.SpanningTree;
import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Lin and Kernighan's search with 3-opt as its step, which includes Or-opt's segment moves. The
 * names t1 to t6 are Lin and Kernighan's: t1t2, t3t4 and t5t6 leave the tour, the others enter it.
 */
final class LocalSearch {

  /** On a longer tour, reversals cost too much to try steps that may be taken back. */
  static final int LONGEST_CHAINED = 20_000;

  private static final int DEPTH = 3;

  private final Distances metric;
  private final ArrayTour tour;
  private final boolean threeOpt;
  private final NeighbourLists near;

  private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
  private final IntColumn queued = new IntColumn(0);
  private final double tolerance;
  private final int depth;
  // The steps of the chain under way, six vertices each, and the most promising next one.
  private final IntArrayList chain = new IntArrayList();
  private final int[] step = new int[6];
  private double stepGain;

  /** A search of a whole tour, with every vertex active. */
  LocalSearch(Distances metric, ArrayTour tour, SpanningTree tree, boolean threeOpt) {
    this(
        metric,
        tour,
        NeighbourLists.fixed(metric, tree, (threeOpt ? 1 : 3) * NeighbourLists.SIZE),
        threeOpt,
        threeOpt && tour.size() <= LONGEST_CHAINED ? DEPTH : 1,
        1e-11 * tree.weight());
    IntStream.range(0, tour.size()).map(tour::at).forEach(this::activate);
  }

  /**
   * A search with no vertex active yet.
   *
   * @param depth how many steps a chain may take
   * @param tolerance a gain up to this is none
   */
  LocalSearch(
      Distances metric,
      ArrayTour tour,
      NeighbourLists near,
      boolean threeOpt,
      int depth,
      double tolerance) {
    this.metric = metric;
    this.tour = tour;
    this.near = near;
    this.threeOpt = threeOpt;
    this.tolerance = tolerance;
    this.depth = depth;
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
    int t1 = active.dequeueInt();
    queued.set(t1, 0);
    if (!tour.contains(t1)) {
      return 0;
    }
    double gain = improve(t1, 1);
    return gain > 0 ? gain : improve(t1, -1);
  }

  /** Chains steps from t1 until one closes with a gain; otherwise takes them all back. */
  private double improve(int t1, int direction) {
    int mark = tour.mark();
    int way = direction;
    double open = tour.hop(t1, way);
    chain.clear();
    for (int steps = 1; ; steps++) {
      stepGain = 0;
      double gain = findStep(t1, way, open);
      if (gain == 0 && (stepGain == 0 || steps == depth)) {
        tour.rollBack(mark);
        return 0;
      }
      takeStep();
      if (gain > 0) {
        chain.forEach((int vertex) -> activate(vertex));
        return gain;
      }
      open = stepGain;
      way = tour.step(t1, 1) == step[5] ? 1 : -1;
    }
  }

  /** The gain of the first step that closes with one, or 0. Either way it leaves a step to take. */
  private double findStep(int t1, int way, double open) {
    int t2 = tour.step(t1, way);
    NeighbourLists.Neighbours list = near.of(t2);
    for (int i = 0; i < list.vertices().length && list.distances()[i] < open; i++) {
      int t3 = list.vertices()[i];
      for (int side = -way, tries = threeOpt ? 2 : 1; tries-- > 0; side = way) {
        int t4 = tour.step(t3, side);
        if (t3 == t1 || t3 == tour.step(t2, way) || t4 == t1 || wasAdded(t3, t4)) {
          continue;
        }
        double further = open - list.distances()[i] + tour.hop(t3, side);
        double gain = side == way ? 0 : closed(further, t4, t1);
        if (gain > 0) {
          choose(t1, t2, t3, t4, t4, t4);
        } else if (threeOpt) {
          gain = findThird(t1, t3, t4, way, further);
        }
        if (gain > 0) {
          return gain;
        }
      }
    }
    return 0;
  }

  private double findThird(int t1, int t3, int t4, int way, double open) {
    int t2 = tour.step(t1, way);
    // With t4 beyond t3, the stretch from t2 to t3 closes on itself, and t5t6 must open it again.
    boolean loop = t4 == tour.step(t3, way);
    NeighbourLists.Neighbours list = near.of(t4);
    for (int i = 0; i < list.vertices().length && list.distances()[i] < open; i++) {
      int t5 = list.vertices()[i];
      boolean inside = tour.between(t2, t5, t3, way);
      for (int side = -1; side <= 1 && t5 != t1 && t5 != t3; side += 2) {
        int t6 = tour.step(t5, side);
        if ((loop ? !inside : inside != (side == way)) || t6 == t4 || t6 == t1) {
          continue;
        }
        double further = open - list.distances()[i] + tour.hop(t5, side);
        double gain = closed(further, t6, t1);
        if (gain > 0 || (further > stepGain && !wasAdded(t5, t6))) {
          choose(t1, t2, t3, t4, t5, t6);
          stepGain = further;
        }
        if (gain > 0) {
          return gain;
        }
      }
    }
    return 0;
  }

  private void choose(int t1, int t2, int t3, int t4, int t5, int t6) {
    step[0] = t1;
    step[1] = t2;
    step[2] = t3;
    step[3] = t4;
    step[4] = t5;
    step[5] = t6;
  }

  private void takeStep() {
    chain.addElements(chain.size(), step);
    int t1 = step[0];
    int t2 = step[1];
    int t3 = step[2];
    int t4 = step[3];
    int t5 = step[4];
    int t6 = step[5];
    int way = tour.step(t1, 1) == t2 ? 1 : -1;
    if (t4 != tour.step(t3, way)) {
      tour.exchange(t1, t2, t4, t3);
      if (t5 != t6) {
        tour.exchange(t1, t4, t6, t5);
      }
    } else if (t6 == tour.step(t5, way)) {
      tour.exchange(t1, t2, t3, t4);
      tour.exchange(t1, t3, t6, t5);
      tour.exchange(t3, t5, t2, t4);
    } else {
      tour.exchange(t1, t2, t6, t5);
      tour.exchange(t2, t5, t3, t4);
    }
  }

  /** Whether the chain has put this hop into the tour; taking it out again would go in circles. */
  private boolean wasAdded(int u, int v) {
    for (int i = 1; i < chain.size(); i += i % 6 == 1 ? 2 : 4) {
      if (chain.getInt(i) + chain.getInt(i + 1) == u + v
          && (chain.getInt(i) == u || chain.getInt(i) == v)) {
        return true;
      }
    }
    return false;
  }

  private double closed(double open, int last, int t1) {
    double gain = open - metric.distance(last, t1, open);
    return gain > tolerance ? gain : 0;
  }
}
