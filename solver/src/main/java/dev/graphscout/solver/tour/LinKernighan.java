package dev.graphscout.solver.tour;

import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.NeighbourLists;
import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * Lin and Kernighan's search with 3-opt as its step, which includes Or-opt's segment moves. The
 * names t1 to t6 are Lin and Kernighan's: t1t2, t3t4 and t5t6 leave the tour, the others enter it.
 */
final class LinKernighan extends LocalSearch {
  /** On a longer tour, reversals cost too much to try steps that may be taken back. */
  private static final int LONGEST_CHAINED = 20_000;

  private final boolean threeOpt;
  private final int depth;
  // The steps of the chain under way, six vertices each, and the most promising next one.
  private final IntArrayList chain = new IntArrayList();
  private final int[] step = new int[6];
  private double stepGain;

  /**
   * A search with no vertex active yet.
   *
   * @param depth how many steps a chain may take
   */
  LinKernighan(
      Distances metric,
      ArrayTour tour,
      NeighbourLists near,
      boolean threeOpt,
      int depth,
      double tolerance) {
    super(metric, tour, near, tolerance);
    this.threeOpt = threeOpt;
    this.depth = depth;
  }

  /** The depth that a tour of so many vertices can afford, up to the one that is wanted. */
  static int depth(int wanted, int vertices) {
    return vertices <= LONGEST_CHAINED ? wanted : 1;
  }

  @Override
  double improve(int t1) {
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
}
