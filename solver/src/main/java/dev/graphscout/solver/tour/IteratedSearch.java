package dev.graphscout.solver.tour;

import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Metric;
import java.util.SplittableRandom;

/** The search of one whole tour: a descent, and then kicks. */
final class IteratedSearch {
  // The first temperature, in mean edges of the spanning tree.
  private static final double HEAT = 2;
  private static final double DIRECTED_HEAT = 0.7;

  // The work of a round of parallel kicks, for each vertex, and the fewest rounds that pay.
  private static final double ROUND = 400;
  private static final int FEWEST_ROUNDS = 16;
  // Directed distances take longer to find, and each stretch must find its own.
  private static final int FEWEST_DIRECTED_ROUNDS = 64;

  private final TourSearch settings;
  private final Metric metric;
  private final Neighbourhood moves;
  private final ArrayTour tour;
  private final LocalSearch search;
  private final long began;
  private final int n;
  private final double work;
  private final long workBefore;

  IteratedSearch(
      TourSearch settings, Metric metric, Neighbourhood moves, ArrayTour tour, long began) {
    this.settings = settings;
    this.metric = metric;
    this.moves = moves;
    this.tour = tour;
    this.began = began;
    n = tour.size();
    work = settings.effort() * TourSearch.work(n);
    workBefore = metric.work();
    search = moves.search(metric, tour);
  }

  /**
   * Improves the tour until no move is left, or far more than the search's work is done.
   *
   * @param hurried whether the end of a time stops it too
   */
  IteratedSearch descend(boolean hurried) {
    double effort = settings.effort();
    search.activateAll();
    search.optimise(() -> isTimed() ? hurried && isLate() : share() * effort >= 4 + effort);
    return this;
  }

  private boolean isTimed() {
    return settings.time() != null;
  }

  private boolean isLate() {
    return isTimed() && share() >= 1;
  }

  /** How much of its time or work the search has used. */
  double share() {
    return isTimed() ? settings.timeShare(began) : spent() / work;
  }

  long spent() {
    return metric.work() - workBefore + tour.work();
  }

  /** The tour as the descent has left it. */
  int[] descended() {
    return tour.order();
  }

  /**
   * The best tour that kicks find. Slightly worse ones are let through early on, if there is time.
   */
  int[] kicked() {
    boolean directed = metric.isDirected();
    // Each turn of a directed search has only its share of the effort.
    boolean brief = !isTimed() && settings.effort() < (directed ? 1.0 / TourSearch.TURNS : 0.5);
    double heat = n > Kicks.WIDEST || brief ? 0 : directed ? DIRECTED_HEAT : HEAT;
    int rounds = directed ? FEWEST_DIRECTED_ROUNDS : FEWEST_ROUNDS;
    boolean split =
        n > TourSearch.LARGE && !tour.isPinned() && (isTimed() || work >= rounds * round());
    return split ? kickedInParallel(tour.order(), heat) : kickedInTurn(heat);
  }

  /** Past the most work that a search does, the rounds cease to grow too. */
  private double round() {
    return ROUND * Math.min(n, 25_000);
  }

  private double temperature(double heat, double done) {
    return heat * (1 - done) * moves.weight() / n;
  }

  private int[] kickedInTurn(double heat) {
    SplittableRandom random = Seeds.stream(settings.seed(), 0);
    Kicks kicks = new Kicks(tour, search, random);
    int[] best = tour.order();
    double aboveBest = 0;
    for (double done; n > 3 && (done = share()) < 1; ) {
      settings.progress().at(done);
      double change = kicks.step(random.nextInt(n), temperature(heat, done), () -> share() >= 1);
      if (change > 0 && aboveBest == 0) {
        best = tour.orderAtCommit();
      }
      aboveBest = Math.max(0, aboveBest + change);
    }
    return aboveBest > 0 ? best : tour.order();
  }

  int[] kickedInParallel(int[] first, double heat) {
    ParallelKicks kicks = new ParallelKicks(first, metric, moves, settings.threads());
    int[] best = first;
    double aboveBest = 0;
    for (int round = 0; ; round++) {
      double done = share() + (isTimed() ? 0 : kicks.work() / work);
      if (done >= 1) {
        return best;
      }
      settings.progress().at(done);
      long seed = Seeds.derive(settings.seed(), round);
      aboveBest += kicks.round(seed, round(), temperature(heat, done), this::isLate);
      if (aboveBest <= 0) {
        aboveBest = 0;
        best = kicks.order();
      }
    }
  }
}
