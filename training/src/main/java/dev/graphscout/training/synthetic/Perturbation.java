package dev.graphscout.training.synthetic;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.exploration.strategy.Follow;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.parameters.Parameters;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tree.SpanningTree;
import java.util.Map;
import java.util.SplittableRandom;

/**
 * Perturbs a perfect prediction until it has a wanted error. It only ever adds error, so a rising
 * series of errors costs little more than the last one.
 */
public final class Perturbation {
  private static final int MISSES_IN_A_ROW = 300;
  private static final int ATTEMPTS = 8;

  private final Graph graph;
  private final Perturber prediction;
  private final int start;
  private final long seed;
  private final SplittableRandom random;
  private final double mst;
  private final Card.Data data;
  private final double perfect;
  private Parameters current;
  private double cost;
  private double extraLength;
  // How much FP's cost has lately risen for each unit of added length.
  private double slope = 1;
  private double boldness = 1;

  /**
   * A synthetic prediction.
   *
   * @param lengthError its extra length or weight ÷ MST, the measure on the paper's axes
   * @param reached whether it has the wanted error, to within 1% or 0.005
   */
  public record Result(
      Model model, double cost, double relativeError, double lengthError, boolean reached) {}

  private Perturbation(Graph graph, Perturber prediction, int start, long seed) {
    this.graph = graph;
    this.prediction = prediction;
    this.start = start;
    this.seed = seed;
    random = Seeds.stream(seed, 1);
    mst = SpanningTree.minimum(graph).weight();
    String source = "a graph of " + graph.vertexCount() + " vertices";
    data =
        new Card.Data(source, Fingerprint.of(graph), 1, null, null, null, null)
            .withDirection(graph.isDirected());
    current = prediction.parameters();
    perfect = costOf(current);
    cost = perfect;
  }

  /** Begins with a tour that stands for the optimal one. */
  public static Perturbation ofTour(Graph graph, int[] tour, int start, long seed) {
    return new Perturbation(
        graph, new TourPerturber(graph, Metric.of(graph), tour, start), start, seed);
  }

  /** Begins with the minimum spanning tree. */
  public static Perturbation ofTree(Graph graph, int start, long seed) {
    TreePredictor.requireUndirected(graph.isDirected());
    return new Perturbation(
        graph, new TreePerturber(graph, SpanningTree.minimum(graph)), start, seed);
  }

  /** Raises the relative error, FP's extra cost ÷ MST, to {@code wanted} or as near as it can. */
  public Result toError(double wanted) {
    raise(perfect + checked(wanted) * mst, tolerance(wanted) * mst);
    return result("error", wanted, Ratios.relativeError(cost, perfect, mst));
  }

  /**
   * Gives FP the cost of another prediction, which no cost below the perfect one's can be. It aims
   * better than {@link #toError}, since a miss would pass for a difference between the two. On a
   * small graph that may take several fresh starts.
   */
  public Result toCost(double goal) {
    double wanted = goal > perfect && mst > 0 ? (goal - perfect) / mst : 0;
    int[] unspoilt = prediction.state().clone();
    Result best = toError(0);
    for (int attempt = 0;
        attempt < ATTEMPTS && Math.abs(best.relativeError - wanted) > tolerance(wanted) / 5;
        attempt++) {
      System.arraycopy(unspoilt, 0, prediction.state(), 0, unspoilt.length);
      current = prediction.parameters();
      cost = perfect;
      extraLength = 0;
      raise(goal, tolerance(wanted) * mst / 10);
      Result next = toError(wanted);
      best = Math.abs(next.cost - goal) < Math.abs(best.cost - goal) ? next : best;
    }
    return best;
  }

  private void raise(double goal, double tolerance) {
    long patience =
        Math.max(25, Math.min(2000, 400_000 / (graph.vertexCount() + graph.edgeCount())));
    double share = 1;
    for (int failures = 0; cost < goal - tolerance / 2 && failures < patience; ) {
      int[] before = prediction.state().clone();
      double added =
          lengthen(share * Math.min(goal - cost, Math.max(mst, cost - perfect)) / slope, 0.1);
      Parameters next = added > 0 ? prediction.parameters() : current;
      double nextCost = added > 0 ? costOf(next) : cost;
      if (nextCost > cost && nextCost <= goal + tolerance) {
        failures = nextCost - cost > tolerance / 8 ? 0 : failures + 1;
        slope = Math.max(0.05, (slope + (nextCost - cost) / added) / 2);
        current = next;
        cost = nextCost;
        extraLength += added;
        share = 1;
      } else {
        System.arraycopy(before, 0, prediction.state(), 0, before.length);
        failures++;
        // FP's cost is only loosely tied to the length, so both smaller and larger batches are
        // tried.
        share = Math.pow(2, random.nextDouble(-3, nextCost > cost ? 0 : 4));
      }
    }
  }

  /** Raises the length error to {@code wanted} or as near as it can. */
  public Result toLengthError(double wanted) {
    extraLength += lengthen(checked(wanted) * mst - extraLength, 0.002);
    current = prediction.parameters();
    cost = costOf(current);
    return result("lengthError", wanted, Ratios.relativeError(extraLength, 0, mst));
  }

  private double lengthen(double room, double slack) {
    double added = 0;
    boldness = Math.min(1, 4 * boldness);
    for (int misses = 0; added < room * (1 - slack) && misses < MISSES_IN_A_ROW; ) {
      double more = prediction.worsen(room - added, boldness, random);
      added += more;
      misses = more > 0 ? 0 : misses + 1;
      if (misses % 10 == 9) {
        boldness = boldness * graph.vertexCount() < 1 ? 1 : boldness / 3;
      }
    }
    return added;
  }

  private static double checked(double error) {
    InputException.require(
        error >= 0 && Double.isFinite(error),
        "an error must be a number of at least 0, not " + error);
    return error;
  }

  /** What to add to the name of a prediction that lacks its wanted error. */
  public static String remark(double wanted, double reached) {
    return " (reached " + Figures.fixed(reached, Math.abs(reached - wanted) < 0.05 ? 3 : 2) + ")";
  }

  /** How near an error must come to count as the wanted one. */
  public static double tolerance(double wanted) {
    return Math.max(0.005, wanted / 100);
  }

  private double costOf(Parameters parameters) {
    return Explorer.cost(graph, Follow.of(model(parameters, Map.of())), start);
  }

  private Model model(Parameters parameters, Map<String, String> settings) {
    return new Model(
        graph.labels(), parameters, Card.of(Card.SYNTHETIC, false, data, seed, settings, cost));
  }

  private Result result(String measure, double wanted, double reached) {
    double error = Ratios.relativeError(cost, perfect, mst);
    Model model =
        model(
            current,
            Map.of(
                measure,
                Figures.exact(wanted),
                "errorReached",
                Figures.exact(error),
                "start",
                graph.label(start)));
    return new Result(
        model,
        cost,
        error,
        Ratios.relativeError(extraLength, 0, mst),
        Math.abs(reached - wanted) <= tolerance(wanted));
  }
}
