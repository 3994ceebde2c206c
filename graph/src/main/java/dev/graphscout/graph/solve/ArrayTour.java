package dev.graphscout.graph.solve;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A tour in an array, changed by reversals that can be taken back. */
final class ArrayTour {
  private final Distances metric;
  private final int[] order;
  private final int[] place;
  // The length of the hop that leaves each place, or NaN until someone asks.
  private final double[] hops;
  private final IntArrayList journal = new IntArrayList();
  private long work;
  private int pinned = -1;

  ArrayTour(int[] tour, Distances metric) {
    this.metric = metric;
    order = tour.clone();
    place = new int[tour.length];
    hops = new double[tour.length];
    Arrays.fill(hops, Double.NaN);
    for (int i = 0; i < tour.length; i++) {
      place[tour[i]] = i;
    }
  }

  /** Makes the hop between vertex 0 and {@code other} one that no move can afford to remove. */
  void pin(int other) {
    pinned = other;
  }

  int size() {
    return order.length;
  }

  int[] order() {
    return order.clone();
  }

  /** The tour as it stood at the last commit. */
  int[] orderAtCommit() {
    int[] changes = journal.toIntArray();
    rollBack(0);
    int[] before = order();
    for (int i = 0; i < changes.length; i += 2) {
      reverse(changes[i], changes[i + 1]);
    }
    return before;
  }

  long work() {
    return work / 4;
  }

  /** The vertex at a place, which may be up to one lap out of range. */
  int at(int index) {
    return order[wrap(index)];
  }

  int place(int vertex) {
    return place[vertex];
  }

  /** The neighbour of a vertex: the next for direction 1, the previous for -1. */
  int step(int vertex, int direction) {
    return at(place[vertex] + direction);
  }

  /** The distance from a vertex to that neighbour. */
  double hop(int vertex, int direction) {
    if (pinned >= 0
        && vertex + step(vertex, direction) == pinned
        && (vertex == 0 || vertex == pinned)) {
      return Double.NEGATIVE_INFINITY;
    }
    int index = direction > 0 ? place[vertex] : wrap(place[vertex] - 1);
    if (Double.isNaN(hops[index])) {
      hops[index] = metric.distance(order[index], at(index + 1));
    }
    return hops[index];
  }

  /** Whether {@code b} lies on the way from {@code a} to {@code c}, ends included. */
  boolean between(int a, int b, int c, int direction) {
    return wrap((place[b] - place[a]) * direction) <= wrap((place[c] - place[a]) * direction);
  }

  /** Replaces the hops ab and cd, which run the same way, with ac and bd. */
  void exchange(int a, int b, int c, int d) {
    boolean forward = step(a, 1) == b;
    int from = place[forward ? b : a];
    int count = wrap(place[forward ? c : d] - from) + 1;
    if (2 * count <= order.length) {
      reverse(from, count);
    } else {
      reverse(from + count, order.length - count);
    }
  }

  void reverse(int from, int count) {
    if (count > 1) {
      journal.add(wrap(from));
      journal.add(count);
      turn(wrap(from), count);
    }
  }

  /** Keeps the changes so far. */
  void commit() {
    journal.clear();
  }

  /** A point to which {@link #rollBack} can return; that of the last commit is 0. */
  int mark() {
    return journal.size();
  }

  void rollBack(int mark) {
    while (journal.size() > mark) {
      int count = journal.popInt();
      turn(journal.popInt(), count);
    }
  }

  private void turn(int from, int count) {
    work += count;
    int left = from;
    int right = wrap(from + count - 1);
    hops[wrap(left - 1)] = Double.NaN;
    hops[right] = Double.NaN;
    for (int swaps = count / 2; swaps > 0; swaps--) {
      int inner = wrap(right - 1);
      int vertex = order[left];
      order[left] = order[right];
      order[right] = vertex;
      place[order[left]] = left;
      place[vertex] = right;
      double hop = hops[left];
      hops[left] = hops[inner];
      hops[inner] = hop;
      left = wrap(left + 1);
      right = inner;
    }
  }

  private int wrap(int index) {
    return index < 0 ? index + order.length : index >= order.length ? index - order.length : index;
  }
}
