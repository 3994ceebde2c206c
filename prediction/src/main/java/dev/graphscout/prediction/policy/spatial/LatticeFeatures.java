package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import it.unimi.dsi.fastutil.longs.LongArrayList;
import it.unimi.dsi.fastutil.longs.LongOpenHashSet;
import it.unimi.dsi.fastutil.longs.LongSet;

/**
 * What an occupancy grid adds. A missing edge there is a blocked cell, so a flood fill from a
 * candidate, through all that is not known to be blocked or explored, bounds the pocket behind it.
 * On any other graph these features are 0.
 */
final class LatticeFeatures {
  static final int COUNT = 7;

  private static final int SMALL_POCKET = 12;
  private static final int LARGEST_POCKET = 72;
  private static final long ROW = 1L << 32;
  private static final long[] STEPS = {1, ROW, -1, -ROW};

  private final KnownGraph known;
  private final Projection plane;
  private final LongSet taken = new LongOpenHashSet();
  private final LongArrayList pocket = new LongArrayList();

  // A window round the candidate that no fill can leave, with the number of the fill that last saw
  // each cell.
  private final int[] seen = new int[(2 * LARGEST_POCKET + 3) * (2 * LARGEST_POCKET + 3)];
  private int fills;

  // The first edge, which is one step east on the lattice.
  private double eastX;
  private double eastY;
  private boolean regular = true;

  LatticeFeatures(KnownGraph known, Projection plane) {
    this.known = known;
    this.plane = plane;
  }

  void explore(int vertex) {
    int degree = known.degree(vertex);
    regular &= degree <= STEPS.length;
    if (regular && taken.isEmpty() && degree > 0) {
      eastX = plane.x(known.neighbor(vertex, 0)) - plane.x(vertex);
      eastY = plane.y(known.neighbor(vertex, 0)) - plane.y(vertex);
    }
    long here = cell(vertex);
    int open = 0;
    for (int i = 0; regular && i < degree; i++) {
      int step = LongArrayList.wrap(STEPS).indexOf(cell(known.neighbor(vertex, i)) - here);
      regular &= step >= 0;
      open |= 1 << step;
    }
    for (int step = 0; regular && step < STEPS.length; step++) {
      if ((open >> step & 1) == 0) {
        taken.add(here + STEPS[step]);
      }
    }
    taken.add(here);
  }

  private long cell(int vertex) {
    double square = eastX * eastX + eastY * eastY;
    double column = (plane.x(vertex) * eastX + plane.y(vertex) * eastY) / square;
    double row = (plane.y(vertex) * eastX - plane.x(vertex) * eastY) / square;
    regular &= Math.abs(column - Math.rint(column)) + Math.abs(row - Math.rint(row)) < 0.1;
    return Math.round(row) * ROW + Math.round(column);
  }

  void describe(int candidate, FeatureRow row) {
    long start = cell(candidate);
    if (!regular) {
      return;
    }
    int sides = 0;
    int corners = 0;
    int gaps = 0;
    for (int k = 0; k < STEPS.length; k++) {
      long next = STEPS[(k + 1) % STEPS.length];
      boolean side = taken.contains(start + STEPS[k]);
      boolean corner = taken.contains(start + STEPS[k] + next);
      sides += side ? 1 : 0;
      corners += corner ? 1 : 0;
      gaps += !side && (corner || taken.contains(start + next)) ? 1 : 0;
    }
    int size = fill(start);
    // More than one gap in the ring round the cell means that entering it may cut a region in two.
    row.flag(true).plain(sides - 2).plain(corners - 2).flag(gaps > 1);
    row.flag(size < LARGEST_POCKET)
        .nearness((size - 1.0) / SMALL_POCKET)
        .plain(2 - 2.0 * size / LARGEST_POCKET);
  }

  private int fill(long start) {
    fills++;
    pocket.clear();
    pocket.add(0);
    isNew(0);
    for (int next = 0; next < pocket.size() && pocket.size() < LARGEST_POCKET; next++) {
      for (long step : STEPS) {
        long offset = pocket.getLong(next) + step;
        if (isNew(offset) && !taken.contains(start + offset)) {
          pocket.add(offset);
        }
      }
    }
    return Math.min(pocket.size(), LARGEST_POCKET);
  }

  private boolean isNew(long offset) {
    long shifted = offset + (LARGEST_POCKET + 1) * (ROW + 1);
    int at = (int) (shifted >> 32) * (2 * LARGEST_POCKET + 3) + (int) shifted;
    boolean unseen = seen[at] != fills;
    seen[at] = fills;
    return unseen;
  }
}
