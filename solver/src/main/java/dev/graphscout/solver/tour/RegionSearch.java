package dev.graphscout.solver.tour;

import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Shortens a closed walk through a sparse graph. Each round cuts the graph into many small regions
 * at random, improves them side by side, and keeps the changes that leave the walk connected. The
 * regions do not depend on the number of threads, and so neither does the result.
 */
final class RegionSearch {
  // In junctions. Large regions find more, but each move in them takes longer.
  private static final int SMALLEST = 20;
  private static final int LARGEST = 300;

  private final Chains chains;
  private final LongCycles longCycles;
  private final int[] byGap;
  // How often the walk takes each chain's longest edge.
  private final byte[] times;
  // A union-find over the junctions whose joins can be taken back. A root holds minus its size.
  private final int[] parents;
  private final IntArrayList joins = new IntArrayList();

  /** Begins with the shortest walk that has these odd chains. */
  RegionSearch(Chains chains, boolean[] odd) {
    this.chains = chains;
    longCycles = new LongCycles(chains);
    byGap = IntStream.range(0, chains.count()).toArray();
    IntArrays.stableSort(byGap, (a, b) -> Double.compare(chains.gap(a), chains.gap(b)));
    times = new byte[odd.length];
    parents = new int[chains.junctions()];
    Arrays.fill(parents, -1);
    for (int chain = 0; chain < odd.length; chain++) {
      times[chain] = (byte) (odd[chain] ? 1 : 0);
    }
    complete();
  }

  /** Doubles a minimum spanning tree of the pieces that the odd chains make. */
  private void complete() {
    for (int chain : byGap) {
      times[chain] &= 1;
    }
    joinWalked(byGap);
    for (int chain : byGap) {
      if (join(chain)) {
        times[chain] = 2;
      }
    }
    undo(0);
  }

  int[] tour() {
    return chains.tour(times);
  }

  /** One round. It leaves the remaining regions alone once time is up. */
  void improve(long seed, int threads, BooleanSupplier outOfTime) {
    SplittableRandom random = new SplittableRandom(seed);
    longCycles.draw(random).forEach(this::tryCycle);
    int[][] regions = partition(random);
    int[][] outside = new int[regions.length][];
    joinWalked(regions[0]);
    findPieces(regions, 1, regions.length, outside);
    undo(0);
    List<Region.Change> changes =
        Parallel.map(
                threads,
                regions.length - 1,
                r ->
                    regions[r + 1].length == 0 || outOfTime.getAsBoolean()
                        ? Optional.<Region.Change>empty()
                        : new Region(chains, times, regions[r + 1], outside[r + 1])
                            .improve(Seeds.stream(seed, r)))
            .stream()
            .flatMap(Optional::stream)
            .collect(Collectors.toCollection(ArrayList::new));
    merge(changes);
    complete();
  }

  private void tryCycle(int[] cycle) {
    byte[] before = times.clone();
    for (int chain : cycle) {
      times[chain] = (byte) (~times[chain] & 1);
    }
    complete();
    double added = 0;
    for (int chain = 0; chain < times.length; chain++) {
      added += chains.cost(chain, times[chain]) - chains.cost(chain, before[chain]);
    }
    if (added >= 0) {
      System.arraycopy(before, 0, times, 0, times.length);
    }
  }

  /**
   * The chains within each region, by rising gap. Region 0 has those that lie between the others.
   */
  private int[][] partition(SplittableRandom random) {
    int[] regionOf = new int[chains.junctions()];
    List<IntArrayList> regions = new ArrayList<>(List.of(new IntArrayList()));
    for (int centre : Seeds.permutation(regionOf.length, random)) {
      if (regionOf[centre] == 0) {
        int size = random.nextInt(SMALLEST, LARGEST);
        IntArrayList members = IntArrayList.of(centre);
        regionOf[centre] = regions.size();
        for (int k = 0; k < members.size(); k++) {
          for (int end : chains.endsAt(members.getInt(k))) {
            int next = chains.junctionAt(end ^ 1);
            if (regionOf[next] == 0 && members.size() < size) {
              regionOf[next] = regions.size();
              members.add(next);
            }
          }
        }
        regions.add(new IntArrayList());
      }
    }
    for (int chain : byGap) {
      int region = regionOf[chains.junctionAt(2 * chain)];
      regions.get(region == regionOf[chains.junctionAt(2 * chain + 1)] ? region : 0).add(chain);
    }
    return regions.stream().map(IntArrayList::toIntArray).toArray(int[][]::new);
  }

  /** Finds what the walk connects without each one of some regions, by halving their range. */
  private void findPieces(int[][] regions, int from, int to, int[][] outside) {
    if (to - from == 1) {
      outside[from] = new int[2 * regions[from].length];
      Arrays.setAll(
          outside[from], end -> root(chains.junctionAt(2 * regions[from][end / 2] + end % 2)));
    } else if (to > from) {
      int middle = (from + to) / 2;
      int mark = joins.size();
      Arrays.stream(regions, middle, to).forEach(this::joinWalked);
      findPieces(regions, from, middle, outside);
      undo(mark);
      Arrays.stream(regions, from, middle).forEach(this::joinWalked);
      findPieces(regions, middle, to, outside);
      undo(mark);
    }
  }

  /**
   * Makes the changes. Two may have counted on each other's old chains; the lesser is taken back.
   */
  private void merge(List<Region.Change> changes) {
    byte[] before = times.clone();
    changes.sort(Comparator.comparingDouble(Region.Change::gain));
    for (Region.Change change : changes) {
      for (int k = 0; k < change.chains().length; k++) {
        times[change.chains()[k]] = change.times()[k];
      }
    }
    for (boolean apart = !changes.isEmpty(); apart; undo(0)) {
      joinWalked(byGap);
      apart =
          changes.removeIf(
              change -> {
                boolean needed = false;
                for (int chain : change.chains()) {
                  needed |= before[chain] > 0 && join(chain);
                }
                if (needed) {
                  Arrays.stream(change.chains()).forEach(chain -> times[chain] = before[chain]);
                }
                return needed;
              });
    }
  }

  private void joinWalked(int[] some) {
    for (int chain : some) {
      if (times[chain] > 0) {
        join(chain);
      }
    }
  }

  private boolean join(int chain) {
    int a = root(chains.junctionAt(2 * chain));
    int b = root(chains.junctionAt(2 * chain + 1));
    if (a != b) {
      int small = parents[a] > parents[b] ? a : b;
      joins.push(parents[small]);
      joins.push(small);
      parents[a + b - small] += parents[small];
      parents[small] = a + b - small;
    }
    return a != b;
  }

  private int root(int junction) {
    int root = junction;
    while (parents[root] >= 0) {
      root = parents[root];
    }
    return root;
  }

  private void undo(int mark) {
    while (joins.size() > mark) {
      int small = joins.popInt();
      int size = joins.popInt();
      parents[parents[small]] -= size;
      parents[small] = size;
    }
  }
}
