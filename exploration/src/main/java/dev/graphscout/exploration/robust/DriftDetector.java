package dev.graphscout.exploration.robust;

import dev.graphscout.graph.core.KnownGraph;
import java.util.function.ToDoubleBiFunction;

/**
 * Compares the revealed edges with those that a model was trained on, to notice that its world is
 * gone.
 */
final class DriftDetector {
  private static final int EDGES_PER_VERTEX = 48;
  private static final int FEWEST_EDGES = 6;
  private static final int FEWEST_COSTS = 24;

  // If costs were dealt out anew, the model would explain them twice as badly as a constant does.
  private static final double WORSE_THAN_CONSTANT = 1.3;

  private final KnownGraph known;
  private final ToDoubleBiFunction<String, String> expected;
  private int edges;
  private int matched;

  // Sums and sums of squares of the logarithms of each cost, and of cost ÷ expected cost.
  private final double[] sums = new double[2];
  private final double[] squares = new double[2];

  DriftDetector(KnownGraph known, ToDoubleBiFunction<String, String> expected) {
    this.known = known;
    this.expected = expected;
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
    return (edges >= FEWEST_EDGES && 2 * matched < edges)
        || (matched >= FEWEST_COSTS && scatter(1) > WORSE_THAN_CONSTANT * scatter(0) + 1e-6);
  }

  private void add(int series, double value) {
    sums[series] += value;
    squares[series] += value * value;
  }

  private double scatter(int series) {
    return squares[series] - sums[series] * sums[series] / matched;
  }
}
