package dev.graphscout.graph.collect;

/** Disjoint sets over all non-negative ints; it grows as they are used. */
public final class UnionFind {
  // A root holds minus its size.
  private final IntColumn parent = new IntColumn(-1);

  public int find(int element) {
    int root = element;
    while (parent.get(root) >= 0) {
      root = parent.get(root);
    }
    for (int at = element; at != root; ) {
      int next = parent.get(at);
      parent.set(at, root);
      at = next;
    }
    return root;
  }

  /** Joins two sets, and says whether they were apart. */
  public boolean union(int a, int b) {
    int rootA = find(a);
    int rootB = find(b);
    if (rootA == rootB) {
      return false;
    }
    int large = parent.get(rootA) <= parent.get(rootB) ? rootA : rootB;
    int small = rootA + rootB - large;
    parent.set(large, parent.get(large) + parent.get(small));
    parent.set(small, large);
    return true;
  }

  /** The size of the set that holds {@code element}. */
  public int size(int element) {
    return -parent.get(find(element));
  }
}
