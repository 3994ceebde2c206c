package dev.graphscout.solver.tour;

import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Metric;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;

/**
 * Kicks the stretches of a long tour side by side. In a round, each stretch works on a copy of the
 * whole tour, so that its moves may reach anywhere. Then the moves are made on the tour itself. The
 * stretches do not depend on the number of threads, and so neither does the result.
 */
final class ParallelKicks {
  private final int[] first;
  private final SharedTour shared;
  private final List<Metric> metrics;
  private final Neighbourhood moves;
  private final int threads;
  private final LongAdder done = new LongAdder();

  ParallelKicks(int[] tour, Metric metric, Neighbourhood moves, int threads) {
    this.moves = moves;
    this.threads = threads;
    first = tour;
    shared = new SharedTour(tour, metric.isDirected());
    int n = tour.length;
    // Each stretch needs memory for the whole graph.
    int count = Integer.highestOneBit(Math.max(2, Math.min(Math.min(32, n / 400), 4_000_000 / n)));
    metrics = Stream.generate(() -> metric.fork(count)).limit(count).toList();
  }

  int[] order() {
    return shared.order();
  }

  /** The work of all rounds so far. */
  long work() {
    return done.sum();
  }

  /** Does so much work in all, unless time is up first. Returns what it added to the length. */
  double round(long seed, double work, double heat, BooleanSupplier late) {
    int[] order = shared.order();
    List<List<SharedTour.Move>> found =
        Parallel.map(
            threads,
            metrics.size(),
            k -> kick(k, order, Seeds.stream(seed, k), work / metrics.size(), heat, late));
    double added = 0;
    for (List<SharedTour.Move> own : found) {
      for (SharedTour.Move move : own) {
        added += shared.take(move) ? move.added() : 0;
      }
    }
    return added;
  }

  private List<SharedTour.Move> kick(
      int stretch,
      int[] order,
      SplittableRandom random,
      double work,
      double heat,
      BooleanSupplier late) {
    Metric metric = metrics.get(stretch);
    ArrayTour tour = new ArrayTour(order, metric);
    Kicks kicks = new Kicks(tour, moves.search(metric, tour), random);
    int[] links = new int[2 * order.length];
    for (int v = 0; v < order.length; v++) {
      links[2 * v] = tour.step(v, -1);
      links[2 * v + 1] = tour.step(v, 1);
    }
    // A stretch keeps its vertices from round to round, so that its metric knows their distances.
    int from = (int) ((long) first.length * stretch / metrics.size());
    int to = (int) ((long) first.length * (stretch + 1) / metrics.size());
    long before = metric.work();
    List<SharedTour.Move> found = new ArrayList<>();
    while (metric.work() - before + tour.work() < work && !late.getAsBoolean()) {
      double added = kicks.step(tour.place(first[random.nextInt(from, to)]), heat, late);
      SharedTour.Move move = move(tour, links, added, metric.isDirected());
      if (move.vertices().length > 0) {
        found.add(move);
      }
    }
    done.add(metric.work() - before + tour.work());
    return found;
  }

  /** What has changed since the last commit. It brings each vertex's two links up to date. */
  private static SharedTour.Move move(ArrayTour tour, int[] links, double added, boolean directed) {
    IntArrayList vertices = new IntArrayList();
    IntArrayList before = new IntArrayList();
    IntArrayList after = new IntArrayList();
    tour.forEachCut(
        v -> {
          int previous = tour.step(v, -1);
          int next = tour.step(v, 1);
          if (!SharedTour.same(previous, next, links[2 * v], links[2 * v + 1], directed)) {
            vertices.add(v);
            before.addElements(before.size(), links, 2 * v, 2);
            links[2 * v] = previous;
            links[2 * v + 1] = next;
            after.addElements(after.size(), links, 2 * v, 2);
          }
        });
    return new SharedTour.Move(
        vertices.toIntArray(), before.toIntArray(), after.toIntArray(), added);
  }
}
