package dev.graphscout.solver.crossover;

import java.util.Optional;

/**
 * An undirected tour that never changes.
 *
 * @param links each vertex's two neighbours, side by side
 * @param place each vertex's place, counted from vertex 0
 */
public record LinkedTour(int[] links, int[] place, double length) {
  public static LinkedTour ofOrder(int[] order, double length) {
    int[] links = new int[2 * order.length];
    for (int i = 0, last = order[order.length - 1]; i < order.length; last = order[i++]) {
      links[2 * order[i]] = last;
      links[2 * last + 1] = order[i];
    }
    return ofLinks(links, length);
  }

  static LinkedTour ofLinks(int[] links, double length) {
    int[] place = new int[links.length / 2];
    for (int i = 0, v = 0, last = links[0]; i < place.length; i++) {
      place[v] = i;
      int next = links[2 * v] + links[2 * v + 1] - last;
      last = v;
      v = next;
    }
    return new LinkedTour(links, place, length);
  }

  public int[] order() {
    int[] order = new int[place.length];
    for (int v = 0; v < order.length; v++) {
      order[place[v]] = v;
    }
    return order;
  }

  /** This tour, or the other if that is shorter. */
  public LinkedTour or(Optional<LinkedTour> other) {
    return other.filter(tour -> tour.length < length).orElse(this);
  }

  public boolean joins(int u, int v) {
    return links[2 * u] == v || links[2 * u + 1] == v;
  }
}
