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
  private final IntArrayList beginnings = IntArrayList.of(0);
  private final IntArrayList unexplored = IntArrayList.of(0);
  private int now;

  /** Adds a vertex to the last component, or to those that it leads to. */
  void add(int vertex, boolean explored) {
    if (explored) {
      times.set(vertex, now);
    } else {
      seenAt(vertex, now);
    }
  }

  /** Takes in that just these explored vertices have an arc to an unexplored one. */
  void seenFrom(int vertex, int[] tails) {
    seenAt(vertex, Arrays.stream(tails).map(times::get).max().orElse(NEVER));
  }

  private void seenAt(int vertex, int time) {
    count(times.get(vertex), -1);
    times.set(vertex, time);
    count(time, 1);
  }

  private void count(int time, int more) {
    if (time != NEVER) {
      int found = Arrays.binarySearch(beginnings.elements(), 0, beginnings.size(), time);
      unexplored.elements()[found >= 0 ? found : -found - 2] += more;
    }
  }

  /** Takes in the step to a vertex that was within reach, and the arcs that leave it. */
  void explore(int vertex, Adjacency world, IntPredicate isExplored) {
    unexplored.elements()[unexplored.size() - 1]--;
    beginnings.push(++now);
    unexplored.push(0);
    add(vertex, true);
    for (int i = 0, degree = world.degree(vertex); i < degree; i++) {
      int other = world.neighbor(vertex, i);
      if (!isExplored.test(other)) {
        add(other, false);
        continue;
      }
      while (times.get(other) != NEVER && !isWithinReach(other)) {
        beginnings.popInt();
        unexplored.push(unexplored.popInt() + unexplored.popInt());
      }
    }
  }

  boolean isWithinReach(int vertex) {
    return times.get(vertex) >= beginnings.topInt();
  }

  /** How many unexplored vertices are within reach. */
  int frontierSize() {
    return unexplored.topInt();
  }
}
