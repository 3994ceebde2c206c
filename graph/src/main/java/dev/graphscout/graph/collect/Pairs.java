package dev.graphscout.graph.collect;

/** Two numbers of at least 0 as one key. */
public final class Pairs {
  private Pairs() {}

  public static long ordered(int first, int second) {
    return (long) first << 32 | second;
  }

  /** The same key for both directions of an edge. */
  public static long unordered(int u, int v) {
    return ordered(Math.min(u, v), Math.max(u, v));
  }

  /** The key of an arc, or of an undirected edge. */
  public static long of(int from, int to, boolean directed) {
    return directed ? ordered(from, to) : unordered(from, to);
  }

  public static int first(long key) {
    return (int) (key >> 32);
  }

  public static int second(long key) {
    return (int) key;
  }
}
