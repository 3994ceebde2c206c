package dev.graphscout.solver.tour;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;

/** The steps of iterated local search on one tour: a double bridge, and the descent after it. */
record Kicks(ArrayTour tour, LocalSearch search, SplittableRandom random) {
  /** The most places that a kick's cuts lie from its origin. */
  static final int WIDEST = 10_000;

  /**
   * Kicks at a place, and returns the length that this and the descent added. As in annealing, a
   * worse tour may stay if there is heat. Otherwise the tour is put back, and the result is 0.
   */
  double step(int origin, double heat, BooleanSupplier over) {
    tour.commit();
    double change = search.doubleBridge(origin, cuts(origin));
    change -= Double.isFinite(change) ? search.optimise(over) : 0;
    if (change > -heat * Math.log(1 - random.nextDouble())) {
      tour.rollBack(0);
      return 0;
    }
    return change;
  }

  /** The places of four nearby vertices, as rising offsets from the origin. */
  private int[] cuts(int origin) {
    int n = tour.size();
    int[] cuts = new int[4];
    int vertex = tour.at(origin);
    boolean alongTour = random.nextInt(4) == 0;
    for (int i = 1; i < 4; i++) {
      for (int steps = 1 + random.nextInt(30); steps > 0; steps--) {
        vertex = search.near(vertex)[random.nextInt(search.near(vertex).length)];
      }
      cuts[i] = Math.floorMod(tour.place(vertex) - origin + n / 2, n) - n / 2;
      while (alongTour
          || Math.abs(cuts[i]) > WIDEST
          || IntArrayList.wrap(cuts, i).contains(cuts[i])) {
        int window = Math.min(n, 50);
        cuts[i] = random.nextInt(window) - window / 2;
        if (!IntArrayList.wrap(cuts, i).contains(cuts[i])) {
          break;
        }
      }
    }
    Arrays.sort(cuts);
    return cuts;
  }
}
