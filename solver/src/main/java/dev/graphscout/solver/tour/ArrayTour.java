package dev.graphscout.solver.tour;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.solver.metric.Distances;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * A tour in an array, changed by reversals that can be taken back. A tour made by {@link #path} is
 * open instead: its ends keep their places, and it can gain and lose vertices behind the first.
 */
final class ArrayTour {
  private static final int ABSENT = -1;
  // The journal has a reversal's first place, its length, and the four vertices at its cuts.
  private static final int ENTRY = 6;

  private final Distances metric;
  private int[] order;
  private int[] place;

  // The length of the hop that leaves each place, or NaN until someone asks.
  private double[] hops;
  private final IntArrayList journal = new IntArrayList();

  // The tour takes the places from this one to the end of the array.
  private int low;
  private boolean open;
  private long work;
  private int pinned = -1;

  ArrayTour(int[] tour, Distances metric) {
    this.metric = metric;
    order = tour.clone();
    place = new int[Arrays.stream(tour).max().orElse(0) + 1];
    hops = new double[tour.length];
    Arrays.fill(place, ABSENT);
    forgetHops();
    for (int i = 0; i < tour.length; i++) {
      place[tour[i]] = i;
    }
  }

  /** A path between two vertices, with nothing in between yet. */
  static ArrayTour path(int first, int last, Distances metric) {
    ArrayTour path = new ArrayTour(new int[] {first, last}, metric);
    path.open = true;
    return path;
  }

  /** Makes the hop between vertex 0 and {@code other} one that no move can afford to remove. */
  void pin(int other) {
    pinned = other;
  }

  boolean isPinned() {
    return pinned >= 0;
  }

  int size() {
    return order.length - low;
  }

  int[] order() {
    return Arrays.copyOfRange(order, low, order.length);
  }

  /** The tour as it stood at the last commit. */
  int[] orderAtCommit() {
    int[] changes = journal.toIntArray();
    rollBack(0);
    int[] before = order();
    for (int i = 0; i < changes.length; i += ENTRY) {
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

  boolean contains(int vertex) {
    return vertex < place.length && place[vertex] != ABSENT;
  }

  /** The distance from a vertex to that neighbour. */
  double hop(int vertex, int direction) {
    int index = direction > 0 ? place[vertex] : wrap(place[vertex] - 1);
    if ((open && index == order.length - 1)
        || (pinned >= 0
            && vertex + step(vertex, direction) == pinned
            && (vertex == 0 || vertex == pinned))) {
      return Double.NEGATIVE_INFINITY;
    }
    if (Double.isNaN(hops[index])) {
      hops[index] = metric.distance(order[index], at(index + 1));
    }
    return hops[index];
  }

  /** Has every hop measured again when it is next needed. */
  void forgetHops() {
    Arrays.fill(hops, low, hops.length, Double.NaN);
  }

  /** Whether {@code b} lies on the way from {@code a} to {@code c}, ends included. */
  boolean between(int a, int b, int c, int direction) {
    return span((place[b] - place[a]) * direction) <= span((place[c] - place[a]) * direction);
  }

  /** Replaces the hops ab and cd, which run the same way, with ac and bd. */
  void exchange(int a, int b, int c, int d) {
    boolean forward = step(a, 1) == b;
    int from = place[forward ? b : a];
    int count = span(place[forward ? c : d] - from) + 1;
    if (open ? from > low && from + count < order.length : 2 * count <= size()) {
      reverse(from, count);
    } else {
      reverse(from + count, size() - count);
    }
  }

  /** How many steps forward it is from one vertex to another. */
  int ahead(int from, int to) {
    return span(place[to] - place[from]);
  }

  /**
   * Cuts before three vertices, given in the tour's order, and swaps two of the three segments. Any
   * two give the same cycle, so the one stays that is longest, or that holds the ends of a path.
   */
  void swap(int a, int b, int c) {
    int kept = ahead(c, a);
    if (open ? place[c] < place[a] : kept < ahead(a, b) || kept < ahead(b, c)) {
      swap(b, c, a);
      return;
    }
    int from = place[a];
    int first = ahead(a, b);
    int second = ahead(b, c);
    reverse(from, first);
    reverse(from + first, second);
    reverse(from, first + second);
  }

  void reverse(int start, int count) {
    // Turning one vertex forgets its hops, which the next reversal would keep the wrong way round.
    if (count > 1 || metric.isDirected()) {
      int from = wrap(start);
      journal.add(from);
      journal.add(count);
      journal.add(at(from - 1));
      journal.add(at(from));
      journal.add(at(from + count - 1));
      journal.add(at(from + count));
      turn(from, count);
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
      int last = journal.size() - ENTRY;
      turn(journal.getInt(last), journal.getInt(last + 1));
      journal.size(last);
    }
  }

  /** Gives each vertex at which the tour was cut since the last commit, some several times. */
  void forEachCut(IntConsumer action) {
    for (int i = 0; i < journal.size(); i++) {
      if (i % ENTRY >= 2) {
        action.accept(journal.getInt(i));
      }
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

  /** The first vertex of a path. */
  int first() {
    return order[low];
  }

  /** Puts vertices behind the first of a path, and commits. */
  void insert(int[] vertices) {
    int first = first();
    if (low < vertices.length) {
      makeRoom(vertices.length + size() / 2);
    }
    low -= vertices.length;
    put(low, first);
    for (int i = 0; i < vertices.length; i++) {
      put(low + 1 + i, vertices[i]);
    }
    commit();
  }

  /** Takes a vertex out of a path, and commits. The time grows with its place. */
  void remove(int vertex) {
    for (int at = place[vertex]; at > low; at--) {
      order[at] = order[at - 1];
      place[order[at]] = at;
    }
    Arrays.fill(hops, low, place[vertex] + 1, Double.NaN);
    place[vertex] = ABSENT;
    low++;
    commit();
  }

  /** Makes a vertex that is not on a path its first, in place of the old one. */
  void replaceFirst(int vertex) {
    place[first()] = ABSENT;
    put(low, vertex);
  }

  private void put(int index, int vertex) {
    if (vertex >= place.length) {
      int old = place.length;
      place = Arrays.copyOf(place, IntColumn.capacityFor(vertex, old));
      Arrays.fill(place, old, place.length, ABSENT);
    }
    order[index] = vertex;
    place[vertex] = index;
    hops[index] = Double.NaN;
  }

  private void makeRoom(int room) {
    int[] old = order();
    order = new int[room + old.length];
    hops = new double[order.length];
    low = room;
    for (int i = 0; i < old.length; i++) {
      put(low + i, old[i]);
    }
  }

  private int wrap(int index) {
    return index < low ? index + size() : index >= order.length ? index - size() : index;
  }

  /** How many steps forward a difference of places is. */
  private int span(int difference) {
    return difference < 0 ? difference + size() : difference;
  }
}
