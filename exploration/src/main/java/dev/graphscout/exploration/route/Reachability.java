package dev.graphscout.exploration.route;

import dev.graphscout.prediction.provider.Disturbance;

/** Which known vertices the searcher can reach, where that need not be all of them. */
interface Reachability {
  /**
   * Takes in that a vertex was explored and is the position. Says whether that has opened a way
   * back to ground that a change had put out of reach.
   */
  boolean explore(int vertex);

  /** Takes in what has changed in the world, and an explored vertex as the position. */
  void change(int position, Disturbance disturbance);

  boolean contains(int vertex);

  int frontierSize();
}
