package dev.graphscout.exploration.live;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the client sees at the vertex that it has reached.
 *
 * @param rank the vertex's place in the order that breaks ties, or null. Either every vertex is
 *     given one when it is first named, or none is and they rank in order of discovery.
 */
public record Report(String vertex, @Nullable Integer rank, List<Edge> edges) {
  /** A report without ranks. */
  public Report(String vertex, List<Edge> edges) {
    this(vertex, null, edges);
  }

  /** An edge at the vertex; the rank is that of its far end. */
  public record Edge(String to, double cost, @Nullable Integer rank) {
    /** An edge without a rank. */
    public Edge(String to, double cost) {
      this(to, cost, null);
    }
  }
}
