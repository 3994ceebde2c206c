package dev.graphscout.solver.crossover;

import java.util.Arrays;

/**
 * The subtours into which a tour falls when the hops of an AB-cycle are exchanged. Each is a set of
 * the segments between the cuts, so the time does not depend on the length of the tour.
 */
final class Subtours {
  private final int[] place;
  // Where each segment begins, in rising order. The last one runs on round the end.
  private final int[] begins;
  private final int[] firsts;
  // A union-find over the segments. A root holds minus its number of vertices.
  private final int[] parents;
  private int count;

  Subtours(int[] place, int[] cycle) {
    this.place = place;
    int n = place.length;
    count = cycle.length / 2;
    begins = new int[count];
    firsts = new int[count];
    parents = new int[count];
    for (int k = 0; k < count; k++) {
      int one = place[cycle[2 * k]];
      int other = place[cycle[2 * k + 1]];
      begins[k] = Math.abs(one - other) == 1 ? Math.max(one, other) : 0;
    }
    Arrays.sort(begins);
    for (int k = 0; k < count; k++) {
      parents[k] = begins[k] - (k + 1 < count ? begins[k + 1] : begins[0] + n);
    }
    for (int i = 1; i < cycle.length; i += 2) {
      join(cycle[i], cycle[(i + 1) % cycle.length]);
    }
  }

  int count() {
    return count;
  }

  /** A vertex of the smallest subtour. */
  int inSmallest() {
    int best = -1;
    for (int k = 0; k < parents.length; k++) {
      if (parents[k] < 0 && (best < 0 || parents[k] > parents[best])) {
        best = k;
      }
    }
    return firsts[best];
  }

  void join(int u, int v) {
    int one = root(u);
    int other = root(v);
    if (one != other) {
      int small = parents[one] > parents[other] ? one : other;
      parents[one + other - small] += parents[small];
      parents[small] = one + other - small;
      count--;
    }
    firsts[root(u)] = u;
  }

  private int root(int vertex) {
    int found = Arrays.binarySearch(begins, place[vertex]);
    int segment = found >= 0 ? found : found == -1 ? begins.length - 1 : -found - 2;
    while (parents[segment] >= 0) {
      segment = parents[segment];
    }
    return segment;
  }
}
