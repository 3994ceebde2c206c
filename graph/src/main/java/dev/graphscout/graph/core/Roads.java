package dev.graphscout.graph.core;

import java.util.Optional;

/**
 * The shapes and names of a map's edges. They go by labels, so they hold for every part, order and
 * weighting of the graph that was read.
 */
@Internal
public interface Roads {
  Roads NONE = (from, to) -> Road.PLAIN;

  /** The road of a step, which is plain if the map has nothing on it. */
  Road between(String from, String to);

  /** Reads the map again as an earlier release did, if that gave another graph. */
  default Optional<Graph> earlierReading() {
    return Optional.empty();
  }

  /** Where the cells lie, if this is a robot's map. */
  default Optional<GridFrame> frame() {
    return Optional.empty();
  }

  /** The whole of such a map in the cells of another frame, unless that is its own. */
  default Optional<Graph> inFrame(GridFrame other) {
    return Optional.empty();
  }

  /** The road of a step in a graph, with or without a map. */
  static Road of(Graph graph, int from, int to) {
    return graph
        .coordinates()
        .map(Coordinates::roads)
        .orElse(NONE)
        .between(graph.label(from), graph.label(to));
  }
}
