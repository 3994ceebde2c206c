package dev.graphscout.training.tour;

import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.search.Dijkstra;
import it.unimi.dsi.fastutil.longs.Long2DoubleOpenHashMap;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;

/**
 * Improves an order on FP's cost summed over samples. Rearranging a stretch changes only the steps
 * within it, since the explored set is the same again at its end.
 */
final class OrderSearch {
  private static final int LONGEST_STRETCH = 24;
  private static final int REMEMBERED = 1 << 21;

  private final Topology topology;
  private final Topology reversed;
  private final double[][] costs;
  private final int[] order;
  private final int[] places;
  // The cost of the step into each place, the way home last, and a hash of the set explored before
  // it.
  private final double[] steps;
  private final long[] sets;
  private final Long2DoubleOpenHashMap remembered = new Long2DoubleOpenHashMap();
  private final Dijkstra dijkstra = new Dijkstra();
  private long work;

  /** Begins with an order in which each vertex is within reach when its turn comes. */
  OrderSearch(CostSamples samples, int[] legal) {
    topology = samples.topology();
    reversed = topology.reversed();
    costs = IntStream.range(0, samples.count()).mapToObj(samples::costs).toArray(double[][]::new);
    order = legal.clone();
    places = new int[order.length];
    steps = new double[order.length + 1];
    sets = new long[order.length + 1];
    remembered.defaultReturnValue(Double.NaN);
    index(0, order.length - 1);
  }

  int[] improve(SplittableRandom random, double effort) {
    int n = order.length;
    if (n < 3) {
      return order;
    }
    Arrays.setAll(steps, place -> place == 0 ? 0 : step(place));
    boolean small = n <= LONGEST_STRETCH;
    double budget =
        work + effort * (small ? Math.min(6e8, 2e4 * n * n * n) : Math.min(6e7, 2e5 * n));
    double heat = small ? 0.15 * Arrays.stream(steps).sum() / n : 0;
    int[] best = order.clone();
    for (double aboveBest = 0; work < budget; ) {
      Parallel.stopIfInterrupted();
      double allowed = -heat * (1 - work / budget) * Math.log(1 - random.nextDouble());
      aboveBest += tryMove(random, allowed);
      if (aboveBest < 0 && small) {
        best = order.clone();
        aboveBest = 0;
      }
    }
    return small ? best : order;
  }

  /** Reverses or rotates a stretch, unless that adds more than is allowed. Returns the change. */
  private double tryMove(SplittableRandom random, double allowed) {
    int count = 2 + random.nextInt(1 + random.nextInt(Math.min(order.length - 2, LONGEST_STRETCH)));
    int from = 1 + random.nextInt(order.length - count);
    int[] old = Arrays.copyOfRange(order, from, from + count);
    int cut =
        random.nextInt(3) == 0
            ? 0
            : random.nextBoolean() ? random.nextInt(count) : random.nextBoolean() ? 1 : count - 1;
    for (int i = 0; i < count; i++) {
      order[from + i] = old[cut == 0 ? count - 1 - i : (i + cut) % count];
    }
    index(from, from + count - 1);
    double before = Arrays.stream(steps, from, from + count + 1).sum();
    double[] changed = new double[count + 1];
    double after = 0;
    for (int i = 0; i <= count && after <= before + allowed; i++) {
      changed[i] = step(from + i);
      after += changed[i];
    }
    work += 20L * count;
    if (after < before + allowed) {
      System.arraycopy(changed, 0, steps, from, changed.length);
      return after - before;
    }
    System.arraycopy(old, 0, order, from, count);
    index(from, from + count - 1);
    return 0;
  }

  private void index(int from, int to) {
    for (int place = from; place <= to; place++) {
      places[order[place]] = place;
      sets[place + 1] = sets[place] ^ Seeds.derive(0, order[place]);
    }
  }

  private double step(int place) {
    int from = order[place - 1];
    int to = order[place % order.length];
    long key = sets[place] + Seeds.derive(from + 1L, to);
    double total = remembered.get(key);
    if (Double.isNaN(total)) {
      boolean legal =
          IntStream.range(0, reversed.degree(to))
              .anyMatch(i -> places[reversed.neighbor(to, i)] < place);
      total =
          legal
              ? Arrays.stream(costs).mapToDouble(sample -> distance(sample, from, to, place)).sum()
              : Double.POSITIVE_INFINITY;
      if (remembered.size() == REMEMBERED) {
        remembered.clear();
      }
      remembered.put(key, total);
    }
    return total;
  }

  private double distance(double[] sample, int from, int to, int explored) {
    int direct = topology.edgeBetween(from, to);
    double best = direct < 0 ? Double.POSITIVE_INFINITY : sample[direct];
    dijkstra.start(from);
    while (dijkstra.radius() < best) {
      int v = dijkstra.poll();
      double base = dijkstra.distance(v);
      work += 8 + topology.degree(v);
      for (int i = 0; i < topology.degree(v); i++) {
        int w = topology.neighbor(v, i);
        double there = base + sample[topology.edge(v, i)];
        if (there < best && w == to) {
          best = there;
        } else if (there < best && places[w] < explored) {
          dijkstra.offer(w, there, v);
        }
      }
    }
    return best;
  }
}
