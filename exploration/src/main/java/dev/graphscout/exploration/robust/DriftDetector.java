package dev.graphscout.exploration.robust;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.provider.Expectations;
import java.util.function.ToDoubleBiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Compares the revealed edges with those of a map or of training samples, to notice that its world
 * is gone.
 */
final class DriftDetector {
  private static final int EDGES_PER_VERTEX = 48;

  private static final int FEWEST_COSTS = 24;

  // If costs were dealt out anew, the model would explain them twice as badly as a constant does.
  private static final double WORSE_THAN_CONSTANT = 1.3;

  // Without held-out samples, nothing says how much noise a plan can stand.
  private static final double UNVALIDATED_NOISE = 0.25;

  private final KnownGraph known;
  private final double noise;
  private final ToDoubleBiFunction<String, String> expected;
  private int edges;
  private int matched;

  // Sums and sums of squares of the logarithms of each cost, and of cost ÷ expected cost.
  private final double[] sums = new double[2];
  private final double[] squares = new double[2];

  DriftDetector(KnownGraph known, ToDoubleBiFunction<String, String> expected, double noise) {
    this.known = known;
    this.expected = expected;
    this.noise = noise;
  }

  /**
   * A detector for a prediction that brings its costs, unless it was spoilt on purpose, or did not
   * beat NN on held-out samples.
   */
  static @Nullable DriftDetector of(KnownGraph known, Strategy strategy) {
    Card card = Robust.cardOf(strategy);
    Card.Validation validation = Robust.validationOf(strategy);
    double noise = validation == null ? UNVALIDATED_NOISE : Double.POSITIVE_INFINITY;
    return Follow.expectationsOf(strategy)
        .filter(given -> card == null || !card.synthetic())
        .filter(given -> validation == null || validation.ratio() < 1)
        .flatMap(Expectations::expectedCosts)
        .map(costs -> new DriftDetector(known, costs, noise))
        .orElse(null);
  }

  /**
   * Takes in the position's edges, and says whether the world is another. A change of all costs by
   * one factor is none.
   */
  boolean hasDrifted() {
    int here = known.position();

    int degree = known.degree(here);
    for (int i = 0; i < degree; i += 1 + degree / EDGES_PER_VERTEX) {
      double usual =
          expected.applyAsDouble(known.label(here), known.label(known.neighbor(here, i)));
      if (usual == Double.POSITIVE_INFINITY) {
        edges++;
      } else if (usual > 0 && known.cost(here, i) > 0) {
        edges++;
        matched++;
        add(0, Math.log(known.cost(here, i)));
        add(1, Math.log(known.cost(here, i) / usual));
      }
    }
    return 2 * matched < edges
        || (matched >= FEWEST_COSTS
            && scatter(1)
                > Math.min(WORSE_THAN_CONSTANT * scatter(0) + 1e-6, matched * noise * noise));
  }

  private void add(int series, double value) {
    sums[series] += value;
    squares[series] += value * value;
  }

  private double scatter(int series) {
    return squares[series] - sums[series] * sums[series] / matched;
  }
}
