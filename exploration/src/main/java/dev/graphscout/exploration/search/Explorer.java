package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.Reachable;
import org.jspecify.annotations.Nullable;

/**
 * Explores a loaded graph as if it were unknown: the strategy sees only what its own walk has
 * revealed. A directed graph must be strongly connected. Any number of threads may explore the same
 * graph with the same strategy.
 *
 * <pre>{@code
 * Graph graph = GraphFiles.read(Path.of("today.csv"));
 * Model model = Model.load(Path.of("tour.json"));
 * double cost = Explorer.explore(graph, Robust.guarded(Follow.of(model))).cost();
 * }</pre>
 */
public final class Explorer {
  private Explorer() {}

  /**
   * Visits every vertex, beginning with the first, and returns to it.
   *
   * @param graph a connected graph
   * @param strategy chooses each next vertex
   * @return the cost and the order of first visits
   * @throws InputException if the graph is empty or disconnected
   * @throws IllegalStateException if the strategy chooses a vertex that is not on the frontier
   */
  public static Exploration explore(Graph graph, Strategy strategy) {
    return run(graph, strategy, 0, false);
  }

  /**
   * Visits every vertex from a given start, and returns to it.
   *
   * @param graph a connected graph
   * @param strategy chooses each next vertex
   * @param start the label of the vertex at which the walk begins and ends
   * @return the cost and the order of first visits
   * @throws InputException if there is no such vertex, or the graph is disconnected
   * @throws IllegalStateException if the strategy chooses a vertex that is not on the frontier
   */
  public static Exploration explore(Graph graph, Strategy strategy, String start) {
    return run(graph, strategy, startOf(graph.labels(), start), false);
  }

  /**
   * Explores and keeps every vertex that is passed, which takes time and memory in proportion to
   * the length of the walk.
   *
   * @param graph a connected graph
   * @param strategy chooses each next vertex
   * @param start the label of the vertex at which the walk begins and ends
   * @return the same run as {@code explore} gives, with its {@link Exploration#walk walk}
   * @throws InputException if there is no such vertex, or the graph is disconnected
   * @throws IllegalStateException if the strategy chooses a vertex that is not on the frontier
   */
  public static Exploration trace(Graph graph, Strategy strategy, String start) {
    return run(graph, strategy, startOf(graph.labels(), start), true);
  }

  /** The index of the start; null means the first vertex. */
  @Internal
  public static int startOf(Labels labels, @Nullable String label) {
    int start = label == null ? 0 : labels.indexOf(label);
    if (start < 0) {
      throw new InputException(
          "the start "
              + InputException.quote(String.valueOf(label))
              + " is not a vertex; give --start a label such as "
              + InputException.quote(labels.get(0)));
    }
    return start;
  }

  @Internal
  public static Exploration run(Graph graph, Strategy strategy, int start, boolean traced) {
    InputException.require(graph.vertexCount() > 0, "the graph has no vertices");

    try (Searcher searcher = new Searcher(graph, start, strategy, traced)) {
      KnownGraph known = searcher.known();
      for (searcher.depart(); known.frontierSize() > 0; searcher.depart()) {
        Parallel.stopIfInterrupted();
        searcher.arrive();
      }
      if (known.exploredCount() < graph.vertexCount() || !searcher.hasWayHome()) {
        Components.requireConnected(graph);
      }
      return searcher.result(graph.labels()::get);
    }
  }

  /** Explores what can be reached of a sample. */
  @Internal
  public static Exploration run(Reachable world, Strategy strategy, boolean traced) {
    return run(world.graph(), strategy, world.start(), traced);
  }

  /** What a strategy costs from a start. */
  @Internal
  public static double cost(Graph graph, Strategy strategy, int start) {
    return run(graph, strategy, start, false).cost();
  }
}
