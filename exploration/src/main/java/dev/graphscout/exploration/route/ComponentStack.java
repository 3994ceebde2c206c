package dev.graphscout.exploration.route;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntPredicate;

/**
 * What is within reach in a directed graph. One walk passes all explored vertices, so their
 * strongly connected components are consecutive stretches of its order, and the searcher can reach
 * only the last. An arc that leads back merges components, as in Gabow's path-based search.
 */
final class ComponentStack {
  private static final int NEVER = -1;

  // When a vertex was explored or, until then, when the last arc to it was seen.
  private final IntColumn times = new IntColumn(NEVER);
  // When each component began, and how many unexplored vertices have their times within it.
  private final IntArrayList beginnings = new IntArrayList();
  private final IntArrayList unexplored = new IntArrayList();
  private int now;
  // The vertices of the first component, which have no times of their own.
  private IntPredicate first = vertex -> false;

  /** Forgets all but one component: what is within reach, with so many unexplored vertices. */
  void restart(IntPredicate withinReach, int frontierSize) {
    first = withinReach;
    beginnings.clear();
    unexplored.clear();
    beginnings.push(++now);
    unexplored.push(frontierSize);
  }

  private int time(int vertex) {
    int time = times.get(vertex);
    int begun = beginnings.getInt(0);
    return time >= begun ? time : first.test(vertex) ? begun : NEVER;
  }

  /** Moves an unexplored vertex to the last component. */
  private void sight(int vertex) {
    int time = time(vertex);
    if (time != NEVER) {
      int found = Arrays.binarySearch(beginnings.elements(), 0, beginnings.size(), time);
      unexplored.elements()[found >= 0 ? found : -found - 2]--;
    }
    times.set(vertex, now);
    unexplored.elements()[unexplored.size() - 1]++;
  }

  /** Takes in the step to a vertex that was within reach, and the arcs that leave it. */
  void explore(int vertex, Adjacency world, IntPredicate isExplored) {
    unexplored.elements()[unexplored.size() - 1]--;
    beginnings.push(++now);
    unexplored.push(0);
    times.set(vertex, now);
    for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
      int other = world.neighbor(vertex, i);
      if (!isExplored.test(other)) {
        sight(other);
        continue;
      }
      while (time(other) != NEVER && !isWithinReach(other)) {
        beginnings.popInt();
        unexplored.push(unexplored.popInt() + unexplored.popInt());
      }
    }
  }

  boolean isWithinReach(int vertex) {
    return time(vertex) >= beginnings.topInt();
  }

  /** How many unexplored vertices are within reach. */
  int frontierSize() {
    return unexplored.topInt();
  }
}
