package dev.graphscout.exploration.search;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.samples.Reachable;
import org.jspecify.annotations.Nullable;

/** Explores a loaded graph as if it were unknown. */
public final class Explorer {
  private Explorer() {}

  /** Explores from the first vertex. */
  public static Exploration explore(Graph graph, Strategy strategy) {
    return run(graph, strategy, 0, false);
  }

  /**
   * Explores from the vertex with this label.
   *
   * @throws InputException if there is no such vertex, or the graph is disconnected
   */
  public static Exploration explore(Graph graph, Strategy strategy, String start) {
    return run(graph, strategy, startOf(graph.labels(), start), false);
  }

  /** Explores and keeps the whole {@link Exploration#walk walk}, which takes time and memory. */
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
    int explored = 1;
    try (Searcher searcher = new Searcher(graph, start, strategy, traced)) {
      for (; searcher.depart() != start; explored++) {
        searcher.arrive();
      }
      if (explored < graph.vertexCount()) {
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
