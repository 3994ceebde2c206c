package dev.graphscout.solver.tour;

import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Progress;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.crossover.LinkedTour;
import dev.graphscout.solver.metric.Metric;

/** Runs the {@link Population populations} that the time or the effort of a search allows. */
record Evolution(TourSearch settings, Metric metric, Neighbourhood moves, IteratedSearch search) {
  private static final int SMALLEST_POPULATION = 12;
  private static final int LARGEST_POPULATION = 300;
  // What one thread does in a second, as an effort. A tour of a population takes so many descents.
  private static final double EFFORT_A_SECOND = 0.2;
  private static final int DESCENTS = 2;

  /** The best of populations, or of kicks where the effort allows no population. */
  int[] best() {
    int[] first = search.descended();
    int size = affordable(first.length);
    if (size < SMALLEST_POPULATION) {
      return search.kicked();
    }
    Population population = new Population(first.length, metric, moves, settings.threads());
    LinkedTour descended = LinkedTour.ofOrder(first, metric.length(first));
    return settings.time() != null
        ? inTime(population, descended)
        : descended
            .or(population.evolve(size, settings.seed(), settings.progress(), () -> false))
            .order();
  }

  /** The size of a population. The time for each tour grows with the square of a large graph's. */
  private int affordable(int n) {
    int cores = Math.min(settings.threads(), Parallel.cores());
    double effort =
        settings.time() == null
            ? settings.effort()
            : EFFORT_A_SECOND * cores * settings.time().toMillis() / 1e3;
    double byWork = TourSearch.work(n) / Math.max(1, DESCENTS * search.spent());
    double usual = Math.min(Math.min(48, byWork), Math.min(1.1e5 / n, 6e8 / n / n));
    return (int) Math.min(LARGEST_POPULATION, effort * usual);
  }

  /** A small population shows how large a one fits the time. Kicks use what is then left. */
  private int[] inTime(Population population, LinkedTour descended) {
    LinkedTour best = descended;
    Progress clock = ignored -> settings.progress().at(search.share());
    for (int size = SMALLEST_POPULATION, run = 0; size >= SMALLEST_POPULATION; run++) {
      double from = search.share();
      double until = run == 0 ? 0.7 : 1;
      long seed = Seeds.derive(settings.seed(), run);
      best = best.or(population.evolve(size, seed, clock, () -> search.share() >= until));
      double now = search.share();
      double fitting = 0.9 * size * (1 - now) / (now - from);
      size = fitting < size / 2.0 ? 0 : (int) Math.min(LARGEST_POPULATION, fitting);
    }
    return search.kickedInParallel(best.order(), 0);
  }
}
