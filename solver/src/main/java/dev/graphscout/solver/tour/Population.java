package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.Pairs;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.crossover.EdgeAssembly;
import dev.graphscout.solver.crossover.LinkedTour;
import dev.graphscout.solver.metric.Metric;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * Nagata and Kobayashi's genetic algorithm for undirected tours. In a generation, each tour gives
 * way to the child that gains most for the variety which the population loses by it. All children
 * come from the tours as they stood before, so the result does not depend on the number of threads.
 */
final class Population {
  // The search ends after so many generations without a change.
  private static final int PATIENCE = 3;
  // The share of the time that the first tours take, roughly.
  private static final double FIRST_TOURS = 0.2;

  private final int vertices;
  private final Metric metric;
  private final Neighbourhood moves;
  private final int threads;
  private final Deque<Worker> idle = new ConcurrentLinkedDeque<>();
  private final List<LinkedTour> tours = new ArrayList<>();
  // How many of the tours have each hop.
  private final Long2IntOpenHashMap counts = new Long2IntOpenHashMap();
  private double[] entropies = {};

  /** What one thread at a time works with. */
  private record Worker(Metric metric, EdgeAssembly crossover) {}

  private record Successor(int parent, EdgeAssembly.Child child, LinkedTour tour) {}

  Population(int vertices, Metric metric, Neighbourhood moves, int threads) {
    this.vertices = vertices;
    this.metric = metric;
    this.moves = moves;
    this.threads = threads;
  }

  /** The best of so many new tours, once they have ceased to improve or time is up. */
  Optional<LinkedTour> evolve(int size, long seed, Progress progress, BooleanSupplier late) {
    begin(size, Seeds.derive(seed, 0), progress.part(0, FIRST_TOURS), late);
    double first = unshared();
    for (int generation = 1, still = 0; still < PATIENCE && !late.getAsBoolean(); generation++) {
      still = breed(Seeds.derive(seed, generation), late) ? 0 : still + 1;
      // The tours grow alike at a fairly even pace.
      progress.part(FIRST_TOURS, 1).at(Math.max(0, 1 - unshared() / first));
    }
    return tours.stream().min(Comparator.comparingDouble(LinkedTour::length));
  }

  /** How many hops of some tours the others lack, on average. */
  private double unshared() {
    long missing = 0;
    int some = Math.min(4, tours.size());
    for (int k = 0; k < some; k++) {
      int[] links = tours.get(k).links();
      LinkedTour other = tours.get(tours.size() - 1 - k);
      for (int link = 0; link < links.length; link++) {
        missing += other.joins(link / 2, links[link]) ? 0 : 1;
      }
    }
    return missing + 1.0;
  }

  private void begin(int size, long seed, Progress progress, BooleanSupplier late) {
    tours.clear();
    counts.clear();
    tours.addAll(
        each(
            size,
            progress,
            late,
            (worker, k) -> Optional.of(firstTour(worker.metric, Seeds.stream(seed, k), late))));
    for (LinkedTour tour : tours) {
      for (int link = 0; link < 2 * vertices; link++) {
        if (link / 2 < tour.links()[link]) {
          counts.addTo(Pairs.of(link / 2, tour.links()[link], false), 1);
        }
      }
    }
    entropies =
        IntStream.rangeClosed(0, size + 1)
            .mapToDouble(count -> count == 0 ? 0 : -count * StrictMath.log((double) count / size))
            .toArray();
  }

  private LinkedTour firstTour(Metric own, SplittableRandom random, BooleanSupplier late) {
    ArrayTour tour = new ArrayTour(RandomTours.draw(vertices, moves.near(), random), own);
    LocalSearch search = moves.search(own, tour);
    search.activateAll();
    search.optimise(late);
    return LinkedTour.ofOrder(tour.order(), own.length(tour.order()));
  }

  /** One generation. Says whether any tour has changed. */
  private boolean breed(long seed, BooleanSupplier late) {
    int[] ring = Seeds.permutation(tours.size(), new SplittableRandom(seed));
    List<Successor> successors =
        each(
            ring.length,
            Progress.NONE,
            late,
            (worker, k) ->
                successor(
                    worker.crossover, ring[k], ring[(k + 1) % ring.length], Seeds.stream(seed, k)));
    for (Successor successor : successors) {
      tours.set(successor.parent, successor.tour);
      for (int[] cycle : successor.child.exchanges()) {
        for (int i = 0; i < cycle.length; i++) {
          counts.addTo(hop(cycle, i), i % 2 == 0 ? -1 : 1);
        }
      }
    }
    return !successors.isEmpty();
  }

  private Optional<Successor> successor(
      EdgeAssembly crossover, int parent, int partner, SplittableRandom random) {
    LinkedTour tour = tours.get(parent);
    return crossover.children(tour, tours.get(partner), random).stream()
        .max(Comparator.comparingDouble(child -> child.gain() / Math.max(1e-9, loss(child))))
        .map(child -> new Successor(parent, child, EdgeAssembly.tour(tour, child)));
  }

  /** How much the entropy of the population's hops would fall. */
  private double loss(EdgeAssembly.Child child) {
    double loss = 0;
    for (int[] cycle : child.exchanges()) {
      for (int i = 0; i < cycle.length; i++) {
        int count = counts.get(hop(cycle, i));
        loss += entropies[count] - entropies[Math.max(0, count + (i % 2 == 0 ? -1 : 1))];
      }
    }
    return loss;
  }

  private static long hop(int[] cycle, int i) {
    return Pairs.of(cycle[i], cycle[(i + 1) % cycle.length], false);
  }

  /** The results of those tasks that begin in time and have one. */
  private <T> List<T> each(
      int count,
      Progress progress,
      BooleanSupplier late,
      BiFunction<Worker, Integer, Optional<T>> task) {
    IntFunction<Optional<T>> lent =
        k -> {
          Worker worker = Objects.requireNonNullElseGet(idle.poll(), this::newWorker);
          Optional<T> result = late.getAsBoolean() ? Optional.empty() : task.apply(worker, k);
          idle.push(worker);
          return result;
        };
    return Parallel.map(threads, count, progress.counting(count, lent)).stream()
        .flatMap(Optional::stream)
        .toList();
  }

  private Worker newWorker() {
    // Beyond a few threads, the caches share their memory.
    Metric own = metric.fork(1 + threads / 8);
    return new Worker(own, new EdgeAssembly(vertices, own, moves.near(), moves.tolerance()));
  }
}
