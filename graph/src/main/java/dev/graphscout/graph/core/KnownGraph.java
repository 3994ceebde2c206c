package dev.graphscout.graph.core;

import java.util.List;

/**
 * What one run has revealed so far, and nothing else. The view is read-only, follows the run as it
 * moves, and is not thread-safe.
 *
 * <p>A vertex is <em>explored</em> once the searcher has stood on it and seen the edges that leave
 * it. The <em>frontier</em> holds the unexplored neighbours of explored vertices, apart from any
 * that are out of reach. Closed edges can cause that. In a directed graph it is common, and lasts
 * until an arc that leads back has been revealed. A <em>boundary edge</em> joins an explored vertex
 * to the frontier. A <em>distance</em> is the cost of the cheapest path from the position whose
 * inner vertices are all explored. Ties go to the lower index.
 *
 * <p>The methods of {@link Adjacency} answer for explored vertices only, except that {@link #label}
 * and {@link #coordinates} answer for every vertex that has been seen. Any other vertex gets an
 * {@link IllegalArgumentException}, whether it exists or not.
 *
 * <p>This picks the cheapest step to an unexplored neighbour, or else the nearest frontier vertex:
 *
 * <pre>{@code
 * int next = known.cheapestBoundary(known.position());
 * return next != KnownGraph.NONE ? next : known.nearest();
 * }</pre>
 */
public interface KnownGraph extends Adjacency {
  /** Stands for "no vertex". */
  int NONE = -1;

  /**
   * Counts the explored vertices.
   *
   * @return at least 1, because the start is explored
   */
  int exploredCount();

  /**
   * Gives the explored vertices in the order of their first visits. A caller that remembers the
   * last {@link #exploredCount} can so catch up on what is new.
   *
   * @param k from 0, for the start, to {@code exploredCount() - 1}
   * @return the vertex that was explored {@code k}-th
   * @throws IndexOutOfBoundsException if {@code k} is out of range
   */
  int explored(int k);

  /**
   * Tells whether the edges of a vertex have been revealed.
   *
   * @param vertex any number
   * @return true if it is an explored vertex
   */
  boolean isExplored(int vertex);

  /**
   * Tells whether a vertex may be explored next.
   *
   * @param vertex any number
   * @return true if it is a vertex on the frontier
   */
  boolean isFrontier(int vertex);

  /**
   * Tells whether a known way leads from the position to a vertex.
   *
   * @param vertex any number
   * @return true if it is on the frontier, or explored and not cut off
   */
  default boolean isWithinReach(int vertex) {
    return isFrontier(vertex) || isExplored(vertex);
  }

  /**
   * Counts the vertices on the frontier.
   *
   * @return 0 once all that can be reached is explored
   */
  int frontierSize();

  /**
   * Finds the cheapest boundary edge at a vertex.
   *
   * @param vertex an explored vertex
   * @return the edge's far end, which may be out of reach if the vertex is; or {@link #NONE} if
   *     there is no such edge
   * @throws IllegalArgumentException if the vertex is not explored
   */
  int cheapestBoundary(int vertex);

  /**
   * Finds the frontier vertex at the least distance, which is where nearest neighbour would go.
   * This may take a shortest-path search of the explored part.
   *
   * @return that vertex, or {@link #NONE} if the frontier is empty
   */
  int nearest();

  /**
   * Finds the nearest frontier vertices, by a shortest-path search of the explored part.
   *
   * @param count the most vertices to give
   * @param radius the greatest distance, in the unit of the costs; infinity for no limit
   * @return the vertices with their distances, nearest first; empty if there are none, or if {@code
   *     count} is not positive
   */
  List<Reach> nearest(int count, double radius);

  /**
   * Gives what it costs to walk from the position to a vertex. This may take a shortest-path search
   * of the explored part.
   *
   * @param vertex a frontier vertex, or the start
   * @return its distance, in the unit of the costs; infinity if the start is out of reach
   * @throws IllegalArgumentException if the vertex is neither
   */
  double distance(int vertex);

  /**
   * Tells where the run began.
   *
   * @return the vertex that was explored first
   */
  default int start() {
    return explored(0);
  }

  /**
   * Tells where the searcher stands.
   *
   * @return an explored vertex; as a rule, the one that was explored last
   */
  default int position() {
    return explored(exploredCount() - 1);
  }

  /**
   * A frontier vertex and its distance.
   *
   * @param vertex the vertex's index
   * @param distance its distance from the position when it was found, in the unit of the costs
   */
  record Reach(int vertex, double distance) {}
}
