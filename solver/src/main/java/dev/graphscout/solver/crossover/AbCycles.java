package dev.graphscout.solver.crossover;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Splits the hops in which two tours A and B differ into cycles that take a hop of each in turn. A
 * cycle lists its vertices, and begins with a hop of A.
 */
final class AbCycles {
  // By vertex: its two hops in A and its two in B, or -1 for one that is shared or used.
  private final int[] unused;
  // By vertex and parity: where it stands on the path, or -1.
  private final int[] onPath;
  private final IntArrayList starts = new IntArrayList();
  private final IntArrayList path = new IntArrayList();

  AbCycles(int vertices) {
    unused = new int[4 * vertices];
    onPath = new int[2 * vertices];
    Arrays.fill(unused, -1);
    Arrays.fill(onPath, -1);
  }

  /** All the cycles of one random split. */
  List<int[]> of(LinkedTour a, LinkedTour b, SplittableRandom random) {
    starts.clear();
    for (int v = 0; 2 * v < onPath.length; v++) {
      if (!b.joins(v, a.links()[2 * v]) || !b.joins(v, a.links()[2 * v + 1])) {
        starts.add(v);
        for (int k = 0; k < 2; k++) {
          unused[4 * v + k] = b.joins(v, a.links()[2 * v + k]) ? -1 : a.links()[2 * v + k];
          unused[4 * v + 2 + k] = a.joins(v, b.links()[2 * v + k]) ? -1 : b.links()[2 * v + k];
        }
      }
    }
    List<int[]> cycles = new ArrayList<>();
    starts.forEach((int start) -> walk(start, random, cycles));
    return cycles;
  }

  /** Walks on until the start has no hop left, and cuts off each cycle that closes. */
  private void walk(int start, SplittableRandom random, List<int[]> cycles) {
    path.add(start);
    onPath[2 * start] = 0;
    while (path.size() > 1 || Math.max(unused[4 * start], unused[4 * start + 1]) >= 0) {
      int next = use(path.topInt(), (path.size() - 1) % 2, random);
      int slot = 2 * next + path.size() % 2;
      int earlier = onPath[slot];
      if (earlier < 0) {
        onPath[slot] = path.size();
        path.add(next);
        continue;
      }
      int[] cycle = new int[path.size() - earlier];
      for (int i = 0; i < cycle.length; i++) {
        cycle[i] = path.getInt(earlier + (i + earlier % 2) % cycle.length);
      }
      cycles.add(cycle);
      while (path.size() > earlier + 1) {
        onPath[2 * path.popInt() + path.size() % 2] = -1;
      }
    }
    path.clear();
    onPath[2 * start] = -1;
  }

  /** Uses up one of a vertex's hops in tour 0 or 1, and gives its other end. */
  private int use(int vertex, int tour, SplittableRandom random) {
    int slot = 4 * vertex + 2 * tour;
    slot += unused[slot] < 0 || (unused[slot + 1] >= 0 && random.nextBoolean()) ? 1 : 0;
    int next = unused[slot];
    unused[slot] = -1;
    int back = 4 * next + 2 * tour;
    unused[unused[back] == vertex ? back : back + 1] = -1;
    return next;
  }
}
