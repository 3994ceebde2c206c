package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.UnionFind;
import it.unimi.dsi.fastutil.ints.Int2IntOpenHashMap;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Improves the part of a closed walk that lies on some chains. The chains that are walked once form
 * cycles, and the cheapest way to complete them is to double a minimum spanning tree of the pieces.
 * So the search anneals over sets of cycles, and a move adds one short cycle modulo 2.
 */
final class Region {
  // The first temperature, in mean gaps. A short, hot search proposes many different changes.
  private static final double HEAT = 2.5;
  private static final int SWEEPS = 4;

  // In median gaps.
  private static final double OUTLIER = 10;

  private final byte[] times;
  // By rising gap, which is the order of Kruskal's algorithm.
  private final int[] chains;
  private final int[] ends;
  private final int[][] incident;
  // By end: the piece of the walk outside the region that it touches.
  private final int[] pieces;
  private final int[] parents;
  private final double[] onceCosts;
  private final double[] linkCosts;
  private final boolean[] odd;
  // After a completion, its doubled chains come first here.
  private final int[] sorted;
  private int links;

  /** New numbers of times for some chains, which keep every degree even. */
  record Change(int[] chains, byte[] times, double gain) {}

  /**
   * A region of a walk that takes each chain so many times.
   *
   * @param chains connected ones, by rising gap
   * @param outside for each of their ends, a name of the piece that the rest of the walk joins it
   *     to
   */
  Region(Chains all, byte[] times, int[] chains, int[] outside) {

    this.times = times;
    this.chains = chains;
    ends = new int[outside.length];
    Arrays.setAll(ends, end -> all.junctionAt(2 * chains[end / 2] + end % 2));
    incident = Chains.incidence(renumber(ends), ends);
    pieces = outside;
    parents = new int[renumber(pieces)];
    onceCosts = new double[chains.length];
    linkCosts = new double[chains.length];
    odd = new boolean[chains.length];
    sorted = new int[chains.length];
    for (int i = 0; i < chains.length; i++) {
      linkCosts[i] = all.cost(chains[i], 2);
      onceCosts[i] = all.cost(chains[i], 1);
      odd[i] = times[chains[i]] == 1;
    }
  }

  private static int renumber(int[] names) {
    Int2IntOpenHashMap numbers = new Int2IntOpenHashMap(names.length);
    Arrays.setAll(names, i -> numbers.computeIfAbsent(names[i], (int name) -> numbers.size()));
    return numbers.size();
  }

  /** A change that shortens the walk, if one is found. */
  Optional<Change> improve(SplittableRandom random) {
    boolean[] before = odd.clone();
    anneal(cycles(random), random);
    recombine(before);
    return change();
  }

  private void anneal(int[][] cycles, SplittableRandom random) {
    double cost = complete();
    double hottest = HEAT * meanGap();
    for (int sweep = SWEEPS - 1; sweep >= -1; sweep--) {
      double heat = hottest * Math.max(0, sweep) / (SWEEPS - 1);
      for (int[] cycle : cycles) {
        cost = tryMove(cycle, cost, -heat * Math.log(1 - random.nextDouble()));
      }
    }
  }

  /** Outliers are cut down, since a huge cost is a common way to write a closed road. */
  private double meanGap() {
    double[] positive = Arrays.stream(linkCosts).filter(cost -> cost > 0).toArray();
    double most = positive.length == 0 ? 0 : OUTLIER * positive[positive.length / 2];
    return Arrays.stream(positive).map(cost -> Math.min(cost, most)).sum() / 2 / chains.length;
  }

  /**
   * The new walk differs from the old in separate places, so each place can have the better one.
   */
  private void recombine(boolean[] before) {
    int[] changed = IntStream.range(0, odd.length).filter(i -> odd[i] != before[i]).toArray();
    UnionFind places = new UnionFind();
    Arrays.stream(changed).forEach(i -> places.union(ends[2 * i], ends[2 * i + 1]));
    Map<Integer, IntArrayList> parts = new TreeMap<>();
    for (int i : changed) {
      parts.computeIfAbsent(places.find(ends[2 * i]), place -> new IntArrayList()).add(i);
    }
    List<int[]> moves = parts.values().stream().map(IntArrayList::toIntArray).toList();
    double fromNew = descend(moves);
    boolean[] kept = odd.clone();
    System.arraycopy(before, 0, odd, 0, odd.length);
    if (descend(moves) > fromNew) {
      System.arraycopy(kept, 0, odd, 0, odd.length);
    }
  }

  private double descend(List<int[]> moves) {
    double cost = complete();
    for (int i = 0; i < 2 * moves.size(); i++) {
      cost = tryMove(moves.get(i % moves.size()), cost, 0);
    }
    return cost;
  }

  /** Makes a move if it adds less than is allowed, and returns the cost then. */
  private double tryMove(int[] cycle, double cost, double allowed) {
    flip(cycle);
    double moved = complete();
    if (moved < cost + allowed) {
      return moved;
    }
    flip(cycle);
    return cost;
  }

  private void flip(int[] cycle) {
    for (int i : cycle) {
      odd[i] = !odd[i];
    }
  }

  /** Completes the odd chains to a walk, and returns its length but for a constant. */
  private double complete() {
    for (int piece = 0; piece < parents.length; piece++) {
      parents[piece] = piece;
    }
    double cost = 0;
    int even = 0;
    // The even chains are listed without a branch, since the processor could not predict one.
    int last = odd.length - 1;
    for (int i = 0; i < odd.length; i++) {
      sorted[even] = i;
      sorted[last] = i;
      int once = odd[i] ? 1 : 0;
      even += 1 - once;
      last -= once;
    }
    for (int k = even; k < odd.length; k++) {
      cost += onceCosts[sorted[k]];
      join(sorted[k]);
    }
    links = 0;
    for (int k = 0; k < even; k++) {
      if (join(sorted[k])) {
        cost += linkCosts[sorted[k]];
        sorted[links++] = sorted[k];
      }
    }
    return cost;
  }

  private boolean join(int i) {
    int a = root(pieces[2 * i]);
    int b = root(pieces[2 * i + 1]);
    parents[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  private int root(int piece) {
    // Two steps without a branch reach most roots.
    int root = parents[parents[piece]];
    while (parents[root] != root) {
      root = parents[root];
    }
    parents[piece] = root;
    return root;
  }

  private Optional<Change> change() {
    complete();
    byte[] found = new byte[odd.length];
    for (int i = 0; i < odd.length; i++) {
      found[i] = (byte) (odd[i] ? 1 : 0);
    }
    Arrays.stream(sorted, 0, links).forEach(i -> found[i] = 2);
    double gain = 0;
    double scale = 0;
    for (int i = 0; i < odd.length; i++) {
      if (found[i] != times[chains[i]]) {
        gain += costOf(i, times[chains[i]]) - costOf(i, found[i]);
        scale += linkCosts[i];
      }
    }
    return gain > 1e-12 * scale ? Optional.of(new Change(chains, found, gain)) : Optional.empty();
  }

  private double costOf(int i, int walked) {
    return walked == 0 ? 0 : walked == 1 ? onceCosts[i] : linkCosts[i];
  }

  /**
   * A basis of short cycles: each chain that closes one, with the fewest of the chains before it.
   */
  private int[][] cycles(SplittableRandom random) {
    boolean[] laid = new boolean[chains.length];
    int[] via = new int[incident.length];
    List<int[]> cycles = new ArrayList<>();
    IntArrayList order = IntArrayList.of(random.nextInt(incident.length));
    boolean[] reached = new boolean[incident.length];
    reached[order.getInt(0)] = true;
    for (int k = 0; k < order.size(); k++) {
      for (int end : incident[order.getInt(k)]) {
        int other = ends[end ^ 1];
        if (!reached[other]) {
          reached[other] = true;
          order.add(other);
        } else if (!laid[end / 2]) {
          cycles.add(closedBy(end, laid, via));
        }
        laid[end / 2] = true;
      }
    }
    return cycles.toArray(int[][]::new);
  }

  private int[] closedBy(int closing, boolean[] laid, int[] via) {
    int from = ends[closing];
    int to = ends[closing ^ 1];
    Arrays.fill(via, -1);
    via[from] = closing;
    IntArrayList queue = IntArrayList.of(from);
    for (int k = 0; via[to] < 0; k++) {
      for (int end : incident[queue.getInt(k)]) {
        if (laid[end / 2] && via[ends[end ^ 1]] < 0) {
          via[ends[end ^ 1]] = end;
          queue.add(ends[end ^ 1]);
        }
      }
    }
    IntArrayList cycle = IntArrayList.of(closing / 2);
    for (int at = to; at != from; at = ends[via[at]]) {
      cycle.add(via[at] / 2);
    }
    return cycle.toIntArray();
  }
}
