package dev.graphscout.graph.search;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.collect.MinHeap;
import dev.graphscout.graph.core.Adjacency;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.Arrays;

/**
 * The state of one Dijkstra search; the caller supplies the edges. It is made to be reused:
 * starting again costs only as much as the last search touched.
 */
public final class Dijkstra {
  private final MinHeap heap = new MinHeap();
  private double[] distances = new double[0];
  private int[] vias = new int[0];
  private int[] touched = new int[64];
  private int touchedCount;

  /** Forgets the last search. */
  public void clear() {
    for (int i = 0; i < touchedCount; i++) {
      distances[touched[i]] = Double.POSITIVE_INFINITY;
    }
    touchedCount = 0;
    heap.clear();
  }

  /** Begins a search at {@code source}. */
  public void start(int source) {
    clear();
    offer(source, 0, -1);
  }

  /** Records a way to {@code vertex} if it is the cheapest so far, and says whether it was. */
  public boolean offer(int vertex, double distance, int via) {
    if (vertex >= distances.length) {
      grow(vertex);
    }
    double old = distances[vertex];
    if (distance >= old) {
      return false;
    }
    if (old == Double.POSITIVE_INFINITY) {
      if (touchedCount == touched.length) {
        touched = Arrays.copyOf(touched, touchedCount * 2);
      }
      touched[touchedCount++] = vertex;
    }
    distances[vertex] = distance;
    vias[vertex] = via;
    heap.push(distance, vertex);
    return true;
  }

  /** Offers every neighbour of a settled vertex that lies within {@code radius}. */
  public void relax(Adjacency graph, int vertex, double radius) {
    double here = distances[vertex];
    for (int i = 0, degree = graph.degree(vertex); i < degree; i++) {
      double there = here + graph.cost(vertex, i);
      if (there <= radius) {
        offer(graph.neighbor(vertex, i), there, vertex);
      }
    }
  }

  /** Settles everything that can be reached. */
  public void finish(Adjacency graph) {
    for (int v; (v = poll()) >= 0; ) {
      relax(graph, v, Double.POSITIVE_INFINITY);
    }
  }

  /** The distance of the next vertex to settle, or infinity if there is none. */
  public double radius() {
    while (!heap.isEmpty() && heap.topKey() > distances[heap.top()]) {
      heap.pop();
    }
    return heap.topKey();
  }

  /** Settles the nearest vertex, or returns -1. */
  public int poll() {
    return radius() == Double.POSITIVE_INFINITY ? -1 : heap.pop();
  }

  /** The vertex that {@link #poll} would settle, after a finite {@link #radius}. */
  public int peek() {
    return heap.top();
  }

  /** The best distance so far, or infinity. */
  public double distance(int vertex) {
    return vertex < distances.length ? distances[vertex] : Double.POSITIVE_INFINITY;
  }

  /** What was offered with the best distance: as a rule the previous vertex, -1 at the source. */
  public int via(int vertex) {
    return vias[vertex];
  }

  /** The way to a vertex that was reached, without the source. */
  public int[] pathTo(int vertex) {
    IntArrayList path = new IntArrayList();
    for (int at = vertex; vias[at] >= 0; at = vias[at]) {
      path.add(at);
    }
    return IntArrays.reverse(path.toIntArray());
  }

  public int[] reachedVertices() {
    return Arrays.copyOf(touched, touchedCount);
  }

  /** How many vertices this search has reached. */
  public int reached() {
    return touchedCount;
  }

  private void grow(int vertex) {
    int old = distances.length;
    distances = Arrays.copyOf(distances, IntColumn.capacityFor(vertex, old));
    vias = Arrays.copyOf(vias, distances.length);
    Arrays.fill(distances, old, distances.length, Double.POSITIVE_INFINITY);
  }
}
