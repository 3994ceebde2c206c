package dev.graphscout.exploration.strategy;

import dev.graphscout.exploration.search.Strategy;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Adaptive;
import dev.graphscout.prediction.provider.Disturbance;
import java.util.Locale;
import java.util.function.Function;

/** The algorithms that need no prediction. */
public final class Algorithms {
  /** The names that {@link #named} takes, parted by spaces. */
  @Internal public static final String NAMES = "nn dfs hdfs blocking";

  private Algorithms() {}

  private record Named(String name, Function<KnownGraph, Strategy.Run> opener) implements Strategy {
    @Override
    public Run open(KnownGraph known) {
      return opener.apply(known);
    }
  }

  private record NearestNeighbor(KnownGraph known) implements Strategy.Run, Adaptive {
    @Override
    public int next() {
      return known.nearest();
    }

    @Override
    public void adapt(Disturbance disturbance) {}
  }

  /**
   * Goes to the nearest frontier vertex. Θ(log n)-competitive (Rosenkrantz, Stearns and Lewis).
   *
   * @return NN, which breaks ties by the lower index
   */
  public static Strategy nearestNeighbor() {
    return new Named("nn", NearestNeighbor::new);
  }

  /**
   * Depth-first preorder, cheapest edge first. Optimal on trees, but not competitive.
   *
   * @return DFS, which goes straight to each next vertex by the cheapest known path
   */
  public static Strategy depthFirst() {
    return new Named("dfs", DepthFirst::new);
  }

  /**
   * Hierarchical DFS on rounded costs. Θ(log n)-competitive (Megow, Mehlhorn and Schweitzer).
   *
   * @return hDFS, which rounds each cost to the nearest power of two for its decisions, and refuses
   *     to run on a directed graph
   */
  public static Strategy hierarchicalDepthFirst() {
    return new Named(
        "hdfs", known -> new OnFirstReports(checked(known, "hdfs"), HierarchicalDepthFirst::new));
  }

  /**
   * Blocking (Kalyanasundaram and Pruhs). With δ = 2 it is 16-competitive on planar graphs.
   *
   * @param delta δ: an edge of cost c waits while a cheaper boundary edge ends within (1 + δ) · c
   *     of its explored end
   * @return Blocking, which refuses to run on a directed graph
   * @throws InputException unless δ is finite and at least 0
   */
  public static Strategy blocking(double delta) {
    InputException.require(
        delta >= 0 && Double.isFinite(delta), "Blocking's delta must be at least 0, not " + delta);
    return new Named(
        "blocking",
        known -> new OnFirstReports(checked(known, "blocking"), view -> new Blocking(view, delta)));
  }

  private static KnownGraph checked(KnownGraph known, String name) {
    requireDefined(name, known.isDirected());
    return known;
  }

  /** Refuses an algorithm that is not defined on a directed graph. */
  @Internal
  public static void requireDefined(String name, boolean directed) {
    InputException.require(
        !directed || !name.matches("hdfs|blocking"),
        name
            + " walks back over its edges, so it is not defined on a directed graph; use nn, dfs or"
            + " a model");
  }

  /** The algorithm as commands and configs name it. */
  @Internal
  public static Strategy named(String name, double delta) {
    return switch (name.toLowerCase(Locale.ROOT)) {
      case "nn" -> nearestNeighbor();
      case "dfs" -> depthFirst();
      case "hdfs" -> hierarchicalDepthFirst();
      case "blocking" -> blocking(delta);
      default ->
          throw new InputException(
              "the algorithm "
                  + InputException.quote(name)
                  + " is none of "
                  + NAMES.replace(" ", ", "));
    };
  }
}
