package dev.graphscout.graph.solve;

import it.unimi.dsi.fastutil.ints.IntArrayFIFOQueue;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;

/**
 * Lin and Kernighan's search with 3-opt as its step, which includes Or-opt's segment moves. The
 * names t1 to t6 are Lin and Kernighan's: t1t2, t3t4 and t5t6 leave the tour, the others enter it.
 */
final class LocalSearch {
  private static final int NEIGHBOURS = 10;
  private static final int DEPTH = 3;

  private final Distances metric;
  private final ArrayTour arrayTour;
  private final boolean threeOpt;
  private final int[][] near;
  private final double[][] nearCost;
  private final IntArrayFIFOQueue active = new IntArrayFIFOQueue();
  private final boolean[] queued;
  private final double tolerance;
  private final int depth;
  // The steps of the chain under way, six vertices each, and the most promising next one.
  private final IntArrayList chain = new IntArrayList();
  private final int[] step = new int[6];
  private double stepGain;

  LocalSearch(Distances metric, ArrayTour arrayTour, SpanningTree tree, boolean threeOpt) {
    this.metric = metric;
    this.arrayTour = arrayTour;
    this.threeOpt = threeOpt;
    int n = arrayTour.size();
    queued = new boolean[n];
    // On a very large tour, reversals cost too much to try steps that may be taken back.
    depth = threeOpt && n <= 20_000 ? DEPTH : 1;
    tolerance = 1e-11 * tree.weight();
    near = new int[n][];
    nearCost = new double[n][];
    Arrays.setAll(near, v -> metric.nearest(v, threeOpt ? NEIGHBOURS : 3 * NEIGHBOURS));
    // The tree's edges join clusters whose members are all nearer to each other.
    for (int v = 1; v < n; v++) {
      link(v, tree.parents()[v]);
      link(tree.parents()[v], v);
    }
    for (int v = 0; v < n; v++) {
      int from = v;
      nearCost[v] = Arrays.stream(near[v]).mapToDouble(w -> metric.distance(from, w)).toArray();
      int[] rank = IntStream.range(0, near[v].length).toArray();
      IntArrays.stableSort(rank, (a, b) -> Double.compare(nearCost[from][a], nearCost[from][b]));
      near[v] = Arrays.stream(rank).map(i -> near[from][i]).toArray();
      Arrays.sort(nearCost[v]);
      activate(arrayTour.at(v));
    }
  }

  private void link(int v, int w) {
    if (near[v].length < 4 * NEIGHBOURS && !IntArrayList.wrap(near[v]).contains(w)) {
      near[v] = Arrays.copyOf(near[v], near[v].length + 1);
      near[v][near[v].length - 1] = w;
    }
  }

  int[] near(int vertex) {
    return near[vertex];
  }

  void activate(int vertex) {
    if (!queued[vertex]) {
      queued[vertex] = true;
      active.enqueue(vertex);
    }
  }

  /** Improves around the active vertices until none is left or time is up; returns the gain. */
  double optimise(BooleanSupplier outOfTime) {
    double total = 0;
    for (int round = 1;
        !active.isEmpty() && (round % 256 != 0 || !outOfTime.getAsBoolean());
        round++) {
      int t1 = active.dequeueInt();
      queued[t1] = false;
      double gain = improve(t1, 1);
      total += gain > 0 ? gain : improve(t1, -1);
    }
    return total;
  }

  /** Chains steps from t1 until one closes with a gain; otherwise takes them all back. */
  private double improve(int t1, int direction) {
    int mark = arrayTour.mark();
    int way = direction;
    double open = arrayTour.hop(t1, way);
    chain.clear();
    for (int steps = 1; ; steps++) {
      stepGain = 0;
      double gain = findStep(t1, way, open);
      if (gain == 0 && (stepGain == 0 || steps == depth)) {
        arrayTour.rollBack(mark);
        return 0;
      }
      takeStep();
      if (gain > 0) {
        chain.forEach((int vertex) -> activate(vertex));
        return gain;
      }
      open = stepGain;
      way = arrayTour.step(t1, 1) == step[5] ? 1 : -1;
    }
  }

  /** The gain of the first step that closes with one, or 0. Either way it leaves a step to take. */
  private double findStep(int t1, int way, double open) {
    int t2 = arrayTour.step(t1, way);
    for (int i = 0; i < near[t2].length && nearCost[t2][i] < open; i++) {
      int t3 = near[t2][i];
      for (int side = -way, tries = threeOpt ? 2 : 1; tries-- > 0; side = way) {
        int t4 = arrayTour.step(t3, side);
        if (t3 == t1 || t3 == arrayTour.step(t2, way) || t4 == t1 || wasAdded(t3, t4)) {
          continue;
        }
        double further = open - nearCost[t2][i] + arrayTour.hop(t3, side);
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
    int t2 = arrayTour.step(t1, way);
    // With t4 beyond t3, the stretch from t2 to t3 closes on itself, and t5t6 must open it again.
    boolean loop = t4 == arrayTour.step(t3, way);
    for (int i = 0; i < near[t4].length && nearCost[t4][i] < open; i++) {
      int t5 = near[t4][i];
      boolean inside = arrayTour.between(t2, t5, t3, way);
      for (int side = -1; side <= 1 && t5 != t1 && t5 != t3; side += 2) {
        int t6 = arrayTour.step(t5, side);
        if ((loop ? !inside : inside != (side == way)) || t6 == t4 || t6 == t1) {
          continue;
        }
        double further = open - nearCost[t4][i] + arrayTour.hop(t5, side);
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
    int way = arrayTour.step(t1, 1) == t2 ? 1 : -1;
    if (t4 != arrayTour.step(t3, way)) {
      arrayTour.exchange(t1, t2, t4, t3);
      if (t5 != t6) {
        arrayTour.exchange(t1, t4, t6, t5);
      }
    } else if (t6 == arrayTour.step(t5, way)) {
      arrayTour.exchange(t1, t2, t3, t4);
      arrayTour.exchange(t1, t3, t6, t5);
      arrayTour.exchange(t3, t5, t2, t4);
    } else {
      arrayTour.exchange(t1, t2, t6, t5);
      arrayTour.exchange(t2, t5, t3, t4);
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
