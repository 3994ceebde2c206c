package dev.graphscout.graph.core;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/**
 * Numbers the distinct edges of a raw list, in order of first appearance.
 *
 * @param edgeOf the number of each raw edge, or -1 for a loop
 */
@Internal
public record EdgeNumbers(int[] edgeOf, int[] sources, int[] targets, int loops) {
  /** Numbers the first {@code count} pairs, in linear time. */
  public static EdgeNumbers of(int vertices, int[] from, int[] to, int count, boolean directed) {
    int[] head = new int[vertices];
    Arrays.fill(head, -1);
    int[] next = new int[count];
    for (int i = count - 1; i >= 0; i--) {
      int low = directed ? from[i] : Math.min(from[i], to[i]);
      next[i] = head[low];
      head[low] = i;
    }
    int[] edgeOf = new int[count];
    int[] seenFrom = new int[vertices];
    int[] earliest = new int[vertices];
    for (int low = 0; low < vertices; low++) {
      for (int i = head[low]; i >= 0; i = next[i]) {
        int high = from[i] + to[i] - low;
        if (seenFrom[high] != low + 1) {
          seenFrom[high] = low + 1;
          earliest[high] = i;
        }
        edgeOf[i] = earliest[high];
      }
    }
    IntArrayList sources = new IntArrayList();
    IntArrayList targets = new IntArrayList();
    int loops = 0;
    for (int i = 0; i < count; i++) {
      if (from[i] == to[i]) {
        edgeOf[i] = -1;
        loops++;
      } else if (edgeOf[i] == i) {
        edgeOf[i] = sources.size();
        sources.add(from[i]);
        targets.add(to[i]);
      } else {
        edgeOf[i] = edgeOf[edgeOf[i]];
      }
    }
    return new EdgeNumbers(edgeOf, sources.toIntArray(), targets.toIntArray(), loops);
  }
}
