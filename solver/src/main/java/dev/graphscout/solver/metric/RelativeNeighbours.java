package dev.graphscout.solver.metric;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/**
 * A vertex's neighbours in all directions, without the need for coordinates: the nearest vertex,
 * then the nearest that does not lie behind that one, and so on. At the rim of a cluster they
 * include vertices of the next clusters, which the nearest few never do.
 */
public final class RelativeNeighbours {
  private static final int MOST = 8;

  private RelativeNeighbours() {}

  public static int[] of(int vertex, int vertices, Distances metric) {
    int[] left = new int[vertices - 1];
    double[] distances = new double[left.length];
    int nearest = 0;
    int count = 0;
    for (int other = 0; other < vertices; other++) {
      // A twin lies in no direction.
      double distance = metric.distance(vertex, other);
      if (distance > 0) {
        left[count] = other;
        distances[count] = distance;
        nearest = distance < distances[nearest] ? count : nearest;
        count++;
      }
    }
    IntArrayList found = new IntArrayList();
    while (count > 0 && found.size() < MOST) {
      int chosen = left[nearest];
      found.add(chosen);
      int kept = 0;
      nearest = 0;
      for (int i = 0; i < count; i++) {
        if (left[i] != chosen && metric.distance(chosen, left[i]) >= distances[i]) {
          left[kept] = left[i];
          distances[kept] = distances[i];
          nearest = distances[kept] < distances[nearest] ? kept : nearest;
          kept++;
        }
      }
      count = kept;
    }
    return found.toIntArray();
  }
}
