package dev.graphscout.exploration.live;

import dev.graphscout.graph.core.Point;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What the client sees at the vertex that it has reached.
 *
 * @param vertex the label of the vertex
 * @param rank the vertex's place in the order that breaks ties, or null. Either every vertex is
 *     given one when it is first named, or none is and they rank in order of discovery.
 * @param edges all of its edges, also those to explored vertices; in a directed session, those that
 *     leave it
 * @param coordinates where the vertex lies, or null. The first that are given for a vertex count.
 */
public record Report(
    String vertex, @Nullable Integer rank, List<Edge> edges, @Nullable Point coordinates) {
  /**
   * A report without coordinates.
   *
   * @param vertex the label of the vertex
   * @param rank its place in the order that breaks ties, or null
   * @param edges all of its edges, also those to explored vertices
   */
  public Report(String vertex, @Nullable Integer rank, List<Edge> edges) {
    this(vertex, rank, edges, null);
  }

  /**
   * A report without ranks and coordinates.
   *
   * @param vertex the label of the vertex
   * @param edges all of its edges, also those to explored vertices
   */
  public Report(String vertex, List<Edge> edges) {
    this(vertex, null, edges);
  }

  /**
   * An edge at the vertex.
   *
   * @param to the label of the far end
   * @param cost what walking the edge costs, from 0 to 1e100
   * @param rank the far end's place in the order that breaks ties, or null
   * @param coordinates where the far end lies, or null
   * @param closed true if the edge cannot be used, false if it is open again, and as a rule null
   */
  public record Edge(
      String to,
      double cost,
      @Nullable Integer rank,
      @Nullable Point coordinates,
      @Nullable Boolean closed) {
    /** The cost of a closed edge whose cost is not known. */
    static final double NO_COST = -1;

    /**
     * An edge without coordinates.
     *
     * @param to the label of the far end
     * @param cost what walking the edge costs, from 0 to 1e100
     * @param rank the far end's place in the order that breaks ties, or null
     */
    public Edge(String to, double cost, @Nullable Integer rank) {
      this(to, cost, rank, null, null);
    }

    boolean isClosed() {
      return Objects.requireNonNullElse(closed, false);
    }

    /**
     * An edge without a rank and coordinates.
     *
     * @param to the label of the far end
     * @param cost what walking the edge costs, from 0 to 1e100
     */
    public Edge(String to, double cost) {
      this(to, cost, null);
    }
  }

  /** What decides whether a report repeats another. */
  Report withoutCoordinates() {
    return new Report(
        vertex,
        rank,
        edges.stream()
            .map(edge -> new Edge(edge.to, edge.cost, edge.rank, null, edge.closed))
            .toList());
  }
}
