package dev.graphscout.graph.core;

import java.util.List;

/**
 * What one run has revealed so far, and nothing else. The view is read-only, follows the run as it
 * moves, and is not thread-safe.
 *
 * <p>The methods of {@link Adjacency} answer for explored vertices only, except that {@link #label}
 * and {@link #coordinates} also answer for frontier vertices. Any other vertex gets an {@link
 * IllegalArgumentException}, whether it exists or not. A <em>distance</em> is the cost of the
 * cheapest path from the position whose inner vertices are all explored. Ties go to the lower
 * index.
 */
public interface KnownGraph extends Adjacency {
  /** Stands for "no vertex". */
  int NONE = -1;

  /** How many vertices have been explored, the start included. */
  int exploredCount();

  /** The vertex explored {@code k}-th, from 0. Lets a reader catch up on what is new. */
  int explored(int k);

  /** Whether the edges of {@code vertex} have been revealed. */
  boolean isExplored(int vertex);

  /** Whether {@code vertex} is known and unexplored. */
  boolean isFrontier(int vertex);

  /** How many vertices are on the frontier. */
  int frontierSize();

  /** The far end of the cheapest boundary edge at an explored vertex, or {@link #NONE}. */
  int cheapestBoundary(int vertex);

  /** The frontier vertex at the least distance, or {@link #NONE} if the frontier is empty. */
  int nearest();

  /** Up to {@code count} frontier vertices no farther than {@code radius}, nearest first. */
  List<Reach> nearest(int count, double radius);

  /** The distance to a frontier vertex or to the start. */
  double distance(int vertex);

  /** Where the run began. */
  default int start() {
    return explored(0);
  }

  /** Where the searcher stands. As a rule, that is the vertex explored last. */
  default int position() {
    return explored(exploredCount() - 1);
  }

  /** A frontier vertex and its distance. */
  record Reach(int vertex, double distance) {}
}
