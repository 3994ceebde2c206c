package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.DenseMetric;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.time.Duration;
import java.util.Arrays;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.function.BooleanSupplier;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Near-optimal tours in the shortest-path metric: iterated 3-opt with local double-bridge kicks, or
 * on a large sparse graph one descent of 3-opt and then a {@link RegionSearch}. Up to 10,000
 * vertices a few kicks follow that, since they find other gains. A directed graph gets segment
 * swaps in place of 3-opt, and a sparse one the flows of a {@link DirectedWalk} too.
 *
 * @param effort scales the default amount of work, which depends only on the graph's size
 * @param time if given, the search runs this long instead, and the seed no longer fixes the result
 * @param threads how many the search may use; the result does not depend on it
 */
public record TourSearch(
    long seed, double effort, @Nullable Duration time, int threads, Progress progress) {
  private static final int MOST_ROUNDS = 64;
  private static final int FEWEST_ROUNDS = 4;
  // Between those limits, rounds times junctions.
  private static final double REGION_WORK = 1.1e6;

  private static final int TURNS = 5;
  private static final int DEPTH = 3;
  private static final int WIDEST_KICK = 10_000;
  // The kicks after the regions: their effort, and their share of a time limit.
  private static final double LAST_KICKS = 0.3;
  private static final double LAST_KICKS_TIME = 0.15;

  // The first temperature, in mean edges of the spanning tree.
  private static final double HEAT = 2;
  private static final double DIRECTED_HEAT = 0.7;

  /** A silent search on one thread. */
  public TourSearch(long seed, double effort, @Nullable Duration time) {
    this(seed, effort, time, 1, Progress.NONE);
  }

  public static TourSearch seeded(long seed) {
    return new TourSearch(seed, 1, null);
  }

  /** The same search on more threads, which says how far it is. */
  public TourSearch on(int someThreads, Progress told) {
    return new TourSearch(seed, effort, time, someThreads, told);
  }

  /** The same search with a multiple of its effort. */
  public TourSearch scaled(double factor) {
    return new TourSearch(seed, effort * factor, time, threads, progress);
  }

  /**
   * Whether a search takes long enough that it should begin from a good tour where there is one.
   */
  public static boolean isLarge(Graph graph) {
    return graph.vertexCount() > 1000;
  }

  /**
   * Whether a graph is searched region by region. On denser ones than streets, 3-opt finds more,
   * also where many dead ends hide the density.
   */
  public static boolean usesRegions(Graph graph) {
    return isLarge(graph)
        && !graph.isDirected()
        && graph.edgeCount() <= 1.55 * graph.vertexCount()
        && new Chains(graph.listed()).isLikeStreets();
  }

  /** Whether a graph is directed and searched by exact flows, whose first tour is good already. */
  public static boolean usesFlows(Graph graph) {
    return DirectedWalk.isExact(graph) && DirectedWalk.suits(graph);
  }

  /** A tour, not yet expanded, that begins at vertex 0. */
  public int[] solve(Graph graph) {
    long began = System.nanoTime();
    return solve(graph, Metric.of(graph), began);
  }

  /** As {@link #solve(Graph)}, for a caller whose clock began at {@code began} nanoseconds. */
  public int[] solve(Graph graph, Metric metric, long began) {
    if (DirectedWalk.suits(graph)) {
      DirectedWalk walk = new DirectedWalk(graph.listed(), Seeds.stream(seed, 1));
      return searchDirected(graph, metric, walk, walk.patched(), began);
    }
    SpanningTree tree = SpanningTree.minimum(graph);
    ArrayTour tour = new ArrayTour(tree.preorder(), metric);
    if (!usesRegions(graph)) {
      return Tours.rotated(search(graph, tour, metric, tree, began), 0);
    }

    long limit = metric.work() + (long) (4 * work(tour.size()));
    localSearch(graph, metric, tour, tree)
        .optimise(
            () -> time == null ? metric.work() + tour.work() >= limit : timeShare(began) >= 0.5);
    return searchSparse(graph, metric, tour.order(), began);
  }

  /** A tour at least as short as the given one. */
  public int[] improve(Graph graph, Metric metric, int[] tour) {
    long began = System.nanoTime();
    if (usesFlows(graph)) {
      DirectedWalk walk = new DirectedWalk(graph.listed(), Seeds.stream(seed, 1));
      return searchDirected(graph, metric, walk, walk.rerouted(tour, metric), began);
    }
    return usesRegions(graph)
        ? searchSparse(graph, metric, tour, began)
        : search(graph, new ArrayTour(tour, metric), metric, SpanningTree.minimum(graph), began);
  }

  /**
   * A short path through a complete graph by its direct edges, from the first vertex to the last.
   * The search begins with the vertices in order.
   */
  public int[] path(CompleteGraph graph) {
    int last = graph.vertexCount() - 1;
    Distances direct = new DenseMetric(graph, false);
    ArrayTour arrayTour = new ArrayTour(IntStream.rangeClosed(0, last).toArray(), direct);
    arrayTour.pin(last);
    int[] tour =
        Tours.rotated(
            search(graph, arrayTour, direct, SpanningTree.minimum(graph), System.nanoTime()), 0);
    return tour[last] == last ? tour : Tours.reversed(tour);
  }

  /**
   * Lets the local search and the flow take turns, since each finds gains that the other cannot.
   */
  private int[] searchDirected(
      Graph graph, Metric metric, DirectedWalk walk, int[] first, long began) {
    SpanningTree tree = SpanningTree.minimum(graph);
    boolean exact = DirectedWalk.isExact(graph);
    int turns = exact && isLarge(graph) ? Math.max(1, (int) (TURNS * Math.min(1, effort))) : 1;
    int[] tour = first;
    for (int turn = 0; turn < turns && (time == null || timeShare(began) < 1); turn++) {
      long now = System.nanoTime();
      TourSearch part =
          new TourSearch(
              Seeds.derive(seed, turn),
              effort / turns,
              time == null ? null : time.minusNanos(now - began).dividedBy(turns - turn),
              threads,
              progress.part((double) turn / turns, (turn + 1.0) / turns));
      tour = part.search(graph, new ArrayTour(tour, metric), metric, tree, now);
      tour = exact ? walk.rerouted(tour, metric) : tour;
    }
    return Tours.rotated(tour, 0);
  }

  private int[] searchSparse(Graph graph, Metric metric, int[] tour, long began) {
    if (graph.vertexCount() > WIDEST_KICK) {
      return searchRegions(graph, metric, tour, began, 1);
    }
    double share = 1 - (time == null ? LAST_KICKS : LAST_KICKS_TIME);
    int[] found = searchRegions(graph, metric, tour, began, share);
    TourSearch kicks = scaled(LAST_KICKS).on(1, time == null ? progress.part(share, 1) : progress);
    return Tours.rotated(
        kicks.search(
            graph, new ArrayTour(found, metric), metric, SpanningTree.minimum(graph), began),
        0);
  }

  /** Searches by regions, for a share of the whole time and progress. */
  private int[] searchRegions(Graph graph, Metric metric, int[] tour, long began, double share) {
    Chains chains = new Chains(graph.listed());
    RegionSearch search = new RegionSearch(chains, chains.odd(tour, metric::path));
    double rounds =
        Math.ceil(
            effort
                * Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, REGION_WORK / chains.junctions())));
    BooleanSupplier late = () -> time != null && timeShare(began) >= share;
    for (int round = 1;
        chains.count() > 0 && (time == null ? round <= rounds : !late.getAsBoolean());
        round++) {
      search.improve(Seeds.derive(seed, round), threads, late);
      progress.at(time == null ? share * round / rounds : timeShare(began));
    }
    return search.tour();
  }

  /** A search of a whole tour, with every vertex active. */
  private static LocalSearch localSearch(
      Graph graph, Distances metric, ArrayTour tour, SpanningTree tree) {
    NeighbourLists near = NeighbourLists.fixed(graph, metric, tree, NeighbourLists.SIZE);
    double tolerance = LocalSearch.TOLERANCE * tree.weight();
    LocalSearch search =
        metric.isDirected()
            ? new SegmentSwaps(metric, tour, near, tolerance)
            : new LinKernighan(
                metric, tour, near, true, LinKernighan.depth(DEPTH, tour.size()), tolerance);
    search.activateAll();
    return search;
  }

  private static double work(int vertices) {
    return Math.min(1e9, Math.min(1e3 * vertices * vertices, 1e7 + 4e4 * vertices));
  }

  private double timeShare(long began) {
    return (System.nanoTime() - began) / Math.max(1, Objects.requireNonNull(time).toMillis() * 1e6);
  }

  private int[] search(
      Graph graph, ArrayTour arrayTour, Distances metric, SpanningTree tree, long began) {
    int n = arrayTour.size();
    if (n < 3 || (!metric.isDirected() && (n < 4 || tree.weight() == 0))) {
      return arrayTour.order();
    }
    LocalSearch search = localSearch(graph, metric, arrayTour, tree);
    double work = effort * work(n);
    long before = metric.work();
    DoubleSupplier share =
        time == null
            ? () -> (metric.work() - before + arrayTour.work()) / work
            : () -> timeShare(began);
    BooleanSupplier over = () -> share.getAsDouble() >= 1;
    search.optimise(time == null ? () -> share.getAsDouble() * effort >= 4 + effort : over);
    SplittableRandom random = Seeds.stream(seed, 0);
    int[] best = arrayTour.order();
    double aboveBest = 0;
    for (double done; n > 3 && (done = share.getAsDouble()) < 1; ) {
      progress.at(done);
      arrayTour.commit();
      double change = kick(arrayTour, search, random);
      change -= Double.isFinite(change) ? search.optimise(over) : 0;
      // Slightly worse tours are let through early on, as in annealing, where there is time for it.
      // Each turn of a directed search has only its share of the effort.
      boolean brief = time == null && effort < (metric.isDirected() ? 1.0 / TURNS : 0.5);
      double heat =
          n > WIDEST_KICK || brief
              ? 0
              : (metric.isDirected() ? DIRECTED_HEAT : HEAT) * (1 - done) * tree.weight() / n;
      if (change > -heat * Math.log(1 - random.nextDouble())) {
        arrayTour.rollBack(0);
      } else {
        if (change > 0 && aboveBest == 0) {
          best = arrayTour.orderAtCommit();
        }
        aboveBest = Math.max(0, aboveBest + change);
      }
    }
    return aboveBest > 0 ? best : arrayTour.order();
  }

  /**
   * Cuts after four nearby vertices and swaps the outer two stretches; returns the added length.
   */
  private static double kick(ArrayTour arrayTour, LocalSearch search, SplittableRandom random) {
    int n = arrayTour.size();
    int origin = random.nextInt(n);
    int[] cuts = new int[4];
    int vertex = arrayTour.at(origin);
    boolean alongTour = random.nextInt(4) == 0;
    for (int i = 1; i < 4; i++) {
      for (int steps = 1 + random.nextInt(30); steps > 0; steps--) {
        vertex = search.near(vertex)[random.nextInt(search.near(vertex).length)];
      }
      cuts[i] = Math.floorMod(arrayTour.place(vertex) - origin + n / 2, n) - n / 2;
      while (alongTour
          || Math.abs(cuts[i]) > WIDEST_KICK
          || IntArrayList.wrap(cuts, i).contains(cuts[i])) {
        int window = Math.min(n, 50);
        cuts[i] = random.nextInt(window) - window / 2;
        if (!IntArrayList.wrap(cuts, i).contains(cuts[i])) {
          break;
        }
      }
    }
    Arrays.sort(cuts);
    return search.doubleBridge(origin, cuts);
  }
}
