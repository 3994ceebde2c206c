package dev.graphscout.solver.tour;

import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Finds cycles that are too long to lie within a region, such as a ring road through many towns.
 */
final class LongCycles {
  private static final int TRIES = 32;
  private static final int SHORTEST = 16;

  private final Chains chains;
  private final double[] summedLengths;
  private final BitSet shortOrNone = new BitSet();
  private final Dijkstra dijkstra = new Dijkstra();

  LongCycles(Chains chains) {
    this.chains = chains;
    summedLengths = IntStream.range(0, chains.count()).mapToDouble(chains::length).toArray();
    for (int chain = 1; chain < summedLengths.length; chain++) {
      summedLengths[chain] += summedLengths[chain - 1];
    }
  }

  /** The long ones among the shortest cycles through some chains, which are drawn by length. */
  List<int[]> draw(SplittableRandom random) {
    List<int[]> cycles = new ArrayList<>();
    for (int k = 0; k < TRIES && chains.count() > 0; k++) {
      int found =
          Arrays.binarySearch(
              summedLengths, random.nextDouble() * summedLengths[summedLengths.length - 1]);
      int chain = found < 0 ? -found - 1 : found;
      int[] cycle = shortOrNone.get(chain) ? new int[0] : through(chain);
      if (cycle.length < SHORTEST) {
        shortOrNone.set(chain);
      } else {
        cycles.add(cycle);
      }
    }
    return cycles;
  }

  /** The cycle of the fewest chains, or none for a bridge. */
  private int[] through(int chain) {
    int from = chains.junctionAt(2 * chain);
    int to = chains.junctionAt(2 * chain + 1);
    dijkstra.start(from);
    for (int at; (at = dijkstra.poll()) != to; ) {
      if (at < 0) {
        return new int[0];
      }
      for (int end : chains.endsAt(at)) {
        if (end / 2 != chain) {
          dijkstra.offer(chains.junctionAt(end ^ 1), dijkstra.distance(at) + 1, end);
        }
      }
    }
    IntArrayList cycle = IntArrayList.of(chain);
    for (int at = to; at != from; at = chains.junctionAt(dijkstra.via(at))) {
      cycle.add(dijkstra.via(at) / 2);
    }
    return cycle.toIntArray();
  }
}
