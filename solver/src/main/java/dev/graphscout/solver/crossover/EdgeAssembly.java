package dev.graphscout.solver.crossover;

import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Distances;
import dev.graphscout.solver.metric.NeighbourLists;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Nagata's edge assembly crossover. A child is its first parent with the hops of one {@link
 * AbCycles AB-cycle} exchanged. That may leave subtours, which the cheapest 2-opt moves join again.
 */
public final class EdgeAssembly {
  private static final int CHILDREN = 30;
  private static final int[] NO_JOIN = {};

  private final Distances metric;
  private final NeighbourLists near;
  private final double tolerance;
  private final AbCycles cycles;
  // The child under way, as in a LinkedTour.
  private final int[] links;
  // By link: the vertex that it led to when its length was last asked for, and that length.
  private final int[] measured;
  private final double[] lengths;
  private final int[] members;
  private final boolean[] inside;
  private int[] join = NO_JOIN;
  private double joinCost;

  /**
   * How a child differs from its first parent, and how much shorter it is.
   *
   * @param exchanges cycles whose hops leave and enter the tour in turn
   */
  public record Child(List<int[]> exchanges, double gain) {}

  public EdgeAssembly(int vertices, Distances metric, NeighbourLists near, double tolerance) {
    this.metric = metric;
    this.near = near;
    this.tolerance = tolerance;
    cycles = new AbCycles(vertices);
    links = new int[2 * vertices];
    measured = new int[links.length];
    lengths = new double[links.length];
    members = new int[vertices];
    inside = new boolean[vertices];
    Arrays.fill(measured, -1);
  }

  /** Those of some random children that are shorter than their first parent. */
  public List<Child> children(LinkedTour first, LinkedTour second, SplittableRandom random) {
    List<int[]> all = cycles.of(first, second, random);
    System.arraycopy(first.links(), 0, links, 0, links.length);
    int[] drawn = Seeds.permutation(all.size(), random);
    List<Child> shorter = new ArrayList<>();
    for (int k = 0; k < Math.min(CHILDREN, drawn.length); k++) {
      Child child = child(first, all.get(drawn[k]));
      if (child.gain > tolerance) {
        shorter.add(child);
      }
    }
    return shorter;
  }

  /** The tour of a child. */
  public static LinkedTour tour(LinkedTour first, Child child) {
    int[] links = first.links().clone();
    child.exchanges.forEach(cycle -> relink(links, cycle, 0));
    return LinkedTour.ofLinks(links, first.length() - child.gain);
  }

  private Child child(LinkedTour first, int[] cycle) {
    List<int[]> exchanges = new ArrayList<>(List.of(cycle));
    double gain = exchange(cycle);
    Subtours subtours = new Subtours(first.place(), cycle);
    while (subtours.count() > 1 && findJoin(subtours.inSmallest())) {
      exchanges.add(join);
      gain += exchange(join);
      subtours.join(join[0], join[2]);
    }
    for (int k = exchanges.size() - 1; k >= 0; k--) {
      relink(links, exchanges.get(k), 1);
    }
    return new Child(exchanges, subtours.count() > 1 ? 0 : gain);
  }

  private double exchange(int[] cycle) {
    relink(links, cycle, 0);
    double gain = 0;
    for (int i = 0; i < cycle.length; i += 2) {
      gain += metric.distance(cycle[i], cycle[i + 1]);
      gain -= metric.distance(cycle[i + 1], cycle[(i + 2) % cycle.length]);
    }
    return gain;
  }

  /** Replaces a cycle's hops of one parity with the others. */
  private static void relink(int[] links, int[] cycle, int parity) {
    for (int i = 0; i < cycle.length; i++) {
      int next = cycle[i + 1 == cycle.length ? 0 : i + 1];
      int previous = cycle[(i == 0 ? cycle.length : i) - 1];
      boolean leaves = i % 2 == parity;
      int link = 2 * cycle[i];
      links[links[link] == (leaves ? next : previous) ? link : link + 1] = leaves ? previous : next;
    }
  }

  /**
   * Finds the cheapest 2-opt move between a vertex's subtour and another, if the lists have one.
   */
  private boolean findJoin(int start) {
    int size = 0;
    for (int v = start, last = links[2 * v]; !inside[v]; ) {
      inside[v] = true;
      members[size++] = v;
      int next = links[2 * v] + links[2 * v + 1] - last;
      last = v;
      v = next;
    }
    joinCost = Double.POSITIVE_INFINITY;
    for (int m = 0; m < size; m++) {
      NeighbourLists.Neighbours list = near.of(members[m]);
      int[] others = list.vertices();
      for (int i = 0; i < others.length; i++) {
        if (!inside[others[i]]) {
          tryJoins(members[m], others[i], list.distances()[i]);
        }
      }
    }
    for (int m = 0; m < size; m++) {
      inside[members[m]] = false;
    }
    return Double.isFinite(joinCost);
  }

  /** Tries the four moves that replace hops ab and cd with ac and bd. */
  private void tryJoins(int a, int c, double distance) {
    for (int k = 0; k < 4; k++) {
      int ab = 2 * a + k / 2;
      int cd = 2 * c + k % 2;
      double open = distance - length(ab) - length(cd);
      double cost =
          open < joinCost ? open + metric.distance(links[ab], links[cd], joinCost - open) : open;
      // With a tolerance, the choice does not depend on what this thread's metric has cached.
      if (cost < joinCost - tolerance) {
        joinCost = cost;
        join = new int[] {a, links[ab], links[cd], c};
      }
    }
  }

  private double length(int link) {
    if (measured[link] != links[link]) {
      measured[link] = links[link];
      lengths[link] = metric.distance(link / 2, links[link]);
    }
    return lengths[link];
  }
}
