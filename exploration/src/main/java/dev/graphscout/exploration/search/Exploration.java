package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/**
 * A finished run. Each step explores the next vertex of the order, and the last goes home. A live
 * run may have further steps that were cut short.
 */
public final class Exploration {
  private final int[] order;
  private final IntFunction<String> labels;
  private final double[] costs;
  private final List<Mover> movers;
  private final List<int[]> paths;
  private final double cost;

  Exploration(
      int[] order,
      IntFunction<String> labels,
      double[] costs,
      List<Mover> movers,
      List<int[]> paths,
      double cost) {
    this.order = order;
    this.labels = labels;
    this.costs = costs;
    this.movers = movers;
    this.paths = paths;
    this.cost = cost;
  }

  /**
   * What the whole closed walk cost. An edge is paid for each time that it is walked.
   *
   * @return the cost, in the unit of the edges
   */
  public double cost() {
    return cost;
  }

  /**
   * What the steps of one mover cost.
   *
   * @param mover who chose the steps
   * @return their part of {@link #cost()}
   */
  public double cost(Mover mover) {
    return IntStream.range(0, costs.length)
        .filter(k -> movers.get(k) == mover)
        .mapToDouble(k -> costs[k])
        .sum();
  }

  /**
   * How many steps one mover chose.
   *
   * @param mover who chose the steps
   * @return the number of steps; a step goes to one target, over any number of edges
   */
  public int steps(Mover mover) {
    return Collections.frequency(movers, mover);
  }

  /**
   * The vertices in the order in which they were explored.
   *
   * @return each label once, beginning with the start
   */
  public List<String> order() {
    return Arrays.stream(order).mapToObj(labels).toList();
  }

  /** The same order, as indices. */
  @Internal
  public int[] vertices() {
    return order.clone();
  }

  @Internal
  public int stepCount() {
    return costs.length;
  }

  @Internal
  public Mover mover(int step) {
    return movers.get(step);
  }

  /** What the steps of a scheme's algorithm cost, its fallbacks included. */
  @Internal
  public double algorithmCost() {
    return cost(Mover.ALGORITHM) + cost(Mover.FALLBACK);
  }

  /** The vertices that a step of a traced run passed, without the one it left. */
  @Internal
  public int[] path(int step) {
    return paths.get(step).clone();
  }

  /**
   * The cost of each edge of a traced step. If a live run paid another sum, because costs changed
   * or an odometer said so, that is shared out.
   */
  @Internal
  public double[] edgeCosts(int step, int from, Graph graph) {
    int[] path = paths.get(step);
    double paid = costs[step];
    double[] edges =
        IntStream.range(0, path.length)
            .mapToDouble(i -> graph.costBetween(i == 0 ? from : path[i - 1], path[i]))
            .toArray();
    double sum = Arrays.stream(edges).sum();
    if (Math.abs(sum - paid) <= 1e-9 * paid) {
      return edges;
    }
    return Arrays.stream(edges)
        .map(cost -> sum > 0 && Double.isFinite(sum) ? paid * cost / sum : paid / edges.length)
        .toArray();
  }

  /**
   * The whole way that the searcher went.
   *
   * @return every label passed, from the start to the start, or to where a live searcher was
   *     stranded
   * @throws IllegalStateException unless the run comes from {@link Explorer#trace} or a live
   *     session
   */
  public List<String> walk() {
    if (paths.size() < costs.length) {
      throw new IllegalStateException("the walk is kept only by Explorer.trace");
    }
    return passed().mapToObj(labels).toList();
  }

  /** The same walk, as indices. */
  @Internal
  public IntStream passed() {
    return IntStream.concat(IntStream.of(order[0]), paths.stream().flatMapToInt(Arrays::stream));
  }
}
