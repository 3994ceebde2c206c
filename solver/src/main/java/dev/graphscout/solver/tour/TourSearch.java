package dev.graphscout.solver.tour;

import dev.graphscout.graph.core.CompleteGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.DenseMetric;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.metric.NeighbourLists;
import dev.graphscout.solver.tree.SpanningTree;
import java.time.Duration;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Near-optimal tours in the shortest-path metric: iterated 3-opt with local double-bridge kicks,
 * and on a large graph a {@link Population} of tours if the effort allows one. Large street graphs
 * get one descent of 3-opt and then a {@link RegionSearch}. Up to 10,000 vertices a few kicks
 * follow that, since they find other gains. A directed graph gets segment swaps in place of 3-opt,
 * and a sparse one the flows of a {@link DirectedWalk} too.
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

  static final int TURNS = 5;
  static final int LARGE = 1000;
  private static final int LARGEST_EVOLVED = 20_000;
  // The kicks after the regions: their effort, and their share of a time limit.
  private static final double LAST_KICKS = 0.3;
  private static final double LAST_KICKS_TIME = 0.15;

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
    return graph.vertexCount() > LARGE;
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

  /** Whether more effort buys a larger population, which repays it far better than kicks do. */
  public static boolean mayEvolve(Graph graph) {
    return isLarge(graph)
        && graph.vertexCount() <= LARGEST_EVOLVED
        && !graph.isDirected()
        && !usesRegions(graph);
  }

  /** Whether a graph is directed and searched by exact flows, whose first tour is good already. */
  public static boolean usesFlows(Graph graph) {
    return DirectedWalk.isExact(graph) && DirectedWalk.suits(graph);
  }

  /** A tour, not yet expanded, that begins at vertex 0. */
  public int[] solve(Graph graph) {
    return solve(graph, Metric.of(graph));
  }

  /** The same in a metric that the caller has already. */
  public int[] solve(Graph graph, Metric metric) {
    long began = System.nanoTime();
    return solve(graph, metric, SpanningTree.minimum(graph), began);
  }

  /** The same for a caller who has the MST too, and whose clock began at so many nanoseconds. */
  public int[] solve(Graph graph, Metric metric, SpanningTree tree, long began) {
    if (DirectedWalk.suits(graph)) {
      DirectedWalk walk = new DirectedWalk(graph.listed(), Seeds.stream(seed, 1));
      return searchDirected(graph, metric, walk, tree, walk.patched(), began);
    }
    if (mayEvolve(graph) && !isSettled(graph, tree)) {
      Neighbourhood moves = Neighbourhood.of(graph, metric, tree, this);
      IteratedSearch first = descended(graph, tree.preorder(), metric, moves, began);
      return Tours.rotated(new Evolution(this, metric, moves, first).best(), 0);
    }
    if (!usesRegions(graph)) {
      return Tours.rotated(kicked(graph, tree.preorder(), metric, tree, began), 0);
    }
    ArrayTour tour = new ArrayTour(tree.preorder(), metric);
    long limit = metric.work() + (long) (4 * work(tour.size()));
    LocalSearch search = Neighbourhood.of(graph, metric, tree, this).search(metric, tour);
    search.activateAll();
    search.optimise(
        () -> time == null ? metric.work() + tour.work() >= limit : timeShare(began) >= 0.5);
    return searchSparse(graph, metric, tree, tour.order(), began);
  }

  /** A tour at least as short as the given one. */
  public int[] improve(Graph graph, Metric metric, int[] tour) {
    long began = System.nanoTime();
    SpanningTree tree = SpanningTree.minimum(graph);
    if (usesFlows(graph)) {
      DirectedWalk walk = new DirectedWalk(graph.listed(), Seeds.stream(seed, 1));
      return searchDirected(graph, metric, walk, tree, walk.rerouted(tour, metric), began);
    }
    return usesRegions(graph)
        ? searchSparse(graph, metric, tree, tour, began)
        : kicked(graph, tour, metric, tree, began);
  }

  /**
   * A short path through a complete graph by its direct edges, from the first vertex to the last.
   * The search begins with the vertices in order.
   */
  public int[] path(CompleteGraph graph) {
    int last = graph.vertexCount() - 1;
    int[] tour = IntStream.rangeClosed(0, last).toArray();
    SpanningTree tree = SpanningTree.minimum(graph);
    if (!isSettled(graph, tree)) {
      Metric direct = new DenseMetric(graph, false);
      ArrayTour pinned = new ArrayTour(tour, direct);
      pinned.pin(last);
      NeighbourLists near = NeighbourLists.fixed(graph, direct, tree, NeighbourLists.SIZE);
      Neighbourhood moves = new Neighbourhood(near, tree.weight());
      tour =
          Tours.rotated(
              new IteratedSearch(this, direct, moves, pinned, System.nanoTime())
                  .descend(false)
                  .kicked(),
              0);
    }
    return tour[last] == last ? tour : Tours.reversed(tour);
  }

  /**
   * Lets the local search and the flow take turns, since each finds gains that the other cannot.
   */
  private int[] searchDirected(
      Graph graph, Metric metric, DirectedWalk walk, SpanningTree tree, int[] first, long began) {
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
      tour = part.kicked(graph, tour, metric, tree, now);
      tour = exact ? walk.rerouted(tour, metric) : tour;
    }
    return Tours.rotated(tour, 0);
  }

  private int[] searchSparse(
      Graph graph, Metric metric, SpanningTree tree, int[] tour, long began) {
    if (graph.vertexCount() > Kicks.WIDEST) {
      return searchRegions(graph, metric, tour, began, 1);
    }
    double share = 1 - (time == null ? LAST_KICKS : LAST_KICKS_TIME);
    int[] found = searchRegions(graph, metric, tour, began, share);
    TourSearch kicks =
        scaled(LAST_KICKS).on(threads, time == null ? progress.part(share, 1) : progress);
    return Tours.rotated(kicks.kicked(graph, found, metric, tree, began), 0);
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

  static double work(int vertices) {
    return Math.min(1e9, Math.min(1e3 * vertices * vertices, 1e7 + 4e4 * vertices));
  }

  double timeShare(long began) {
    return (System.nanoTime() - began) / Math.max(1, Objects.requireNonNull(time).toMillis() * 1e6);
  }

  private int[] kicked(Graph graph, int[] tour, Metric metric, SpanningTree tree, long began) {
    return isSettled(graph, tree)
        ? tour
        : descended(graph, tour, metric, Neighbourhood.of(graph, metric, tree, this), began)
            .kicked();
  }

  private static boolean isSettled(Graph graph, SpanningTree tree) {
    int n = graph.vertexCount();
    return n < 3 || (!graph.isDirected() && (n < 4 || tree.weight() == 0));
  }

  private IteratedSearch descended(
      Graph graph, int[] tour, Metric metric, Neighbourhood moves, long began) {
    // On a complete graph, a bad tour would take longer to walk than the descent does.
    return new IteratedSearch(this, metric, moves, new ArrayTour(tour, metric), began)
        .descend(!graph.isComplete());
  }
}
