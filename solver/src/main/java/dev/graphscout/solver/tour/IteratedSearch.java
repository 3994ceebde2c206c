package dev.graphscout.solver.tour;

import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.crossover.LinkedTour;
import dev.graphscout.solver.metric.DenseMetric;
import dev.graphscout.solver.metric.Metric;
import java.util.SplittableRandom;

/** The search of one whole tour: a descent, and then kicks or a {@link Population}. */
final class IteratedSearch {
  // The first temperature, in mean edges of the spanning tree.
  private static final double HEAT = 2;
  private static final double DIRECTED_HEAT = 0.7;

  // The work of a round of parallel kicks, for each vertex, and the fewest rounds that pay.
  private static final double ROUND = 400;
  private static final int FEWEST_ROUNDS = 16;
  // Directed distances take longer to find, and each stretch must find its own.
  private static final int FEWEST_DIRECTED_ROUNDS = 64;

  private static final int SMALLEST_POPULATION = 12;
  private static final int LARGEST_POPULATION = 300;
  // What one thread does in a second, as an effort. A tour of a population takes so many descents.
  private static final double EFFORT_A_SECOND = 0.2;
  private static final int DESCENTS = 2;

  private final TourSearch settings;
  private final Metric metric;
  private final Neighbourhood moves;
  private final ArrayTour tour;
  private final LocalSearch search;
  private final long began;
  private final int n;
  private final double work;
  private final long workBefore;

  /** Improves a tour until no move is left, or far more than the search's work is done. */
  IteratedSearch(
      TourSearch settings, Metric metric, Neighbourhood moves, ArrayTour tour, long began) {
    this.settings = settings;
    this.metric = metric;
    this.moves = moves;
    this.tour = tour;
    this.began = began;
    n = tour.size();
    double effort = settings.effort();
    work = effort * TourSearch.work(n);
    workBefore = metric.work();
    search = moves.search(metric, tour);
    search.activateAll();
    // On a complete graph, a bad tour would take longer to walk than the descent does.
    boolean hurried = isTimed() && !(metric instanceof DenseMetric);
    search.optimise(() -> isTimed() ? hurried && isLate() : share() * effort >= 4 + effort);
  }

  private boolean isTimed() {
    return settings.time() != null;
  }

  private boolean isLate() {
    return isTimed() && share() >= 1;
  }

  /** How much of its time or work the search has used. */
  private double share() {
    return isTimed() ? settings.timeShare(began) : spent() / work;
  }

  private long spent() {
    return metric.work() - workBefore + tour.work();
  }

  /** The best of populations, or of kicks where the effort allows no population. */
  int[] evolved() {
    int cores = Math.min(settings.threads(), Parallel.cores());
    int size =
        populationSize(
            settings.time() == null
                ? settings.effort()
                : EFFORT_A_SECOND * cores * settings.time().toMillis() / 1e3);
    if (size < SMALLEST_POPULATION) {
      return kicked();
    }
    Population population = new Population(n, metric, moves, settings.threads());
    LinkedTour descended = LinkedTour.ofOrder(tour.order(), metric.length(tour.order()));
    return isTimed()
        ? evolvedInTime(population, descended)
        : descended
            .or(population.evolve(size, settings.seed(), settings.progress(), () -> false))
            .order();
  }

  /** The time for each tour grows with the square of a large graph's size. */
  private int populationSize(double effort) {
    double affordable = TourSearch.work(n) / Math.max(1, DESCENTS * spent());
    double usual = Math.min(Math.min(48, affordable), Math.min(1.1e5 / n, 6e8 / n / n));
    return (int) Math.min(LARGEST_POPULATION, effort * usual);
  }

  /** A small population shows how large a one fits the time. Kicks use what is then left. */
  private int[] evolvedInTime(Population population, LinkedTour descended) {
    LinkedTour best = descended;
    for (int size = SMALLEST_POPULATION, run = 0; size >= SMALLEST_POPULATION; run++) {
      double from = share();
      double until = run == 0 ? 0.7 : 1;
      Progress clock = ignored -> settings.progress().at(share());
      best =
          best.or(
              population.evolve(
                  size, Seeds.derive(settings.seed(), run), clock, () -> share() >= until));
      double fitting = 0.9 * size * (1 - share()) / (share() - from);
      size = fitting < size / 2.0 ? 0 : (int) Math.min(LARGEST_POPULATION, fitting);
    }
    return kickedInParallel(best.order(), 0);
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

  private int[] kickedInParallel(int[] first, double heat) {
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
