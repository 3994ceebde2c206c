package dev.graphscout.graph.collect;

import java.util.Arrays;

/** An int for every vertex, for code that may not know how many there are. */
public final class IntColumn {
  private final int absent;
  private int[] values = new int[0];

  public IntColumn(int absent) {
    this.absent = absent;
  }

  /** The next capacity for an array that must hold {@code index}. */
  public static int capacityFor(int index, int length) {
    return Math.max(index + index / 2 + 64, length + length / 2);
  }

  public int get(int index) {
    return index < values.length ? values[index] : absent;
  }

  public void set(int index, int value) {
    if (index >= values.length) {
      int old = values.length;
      values = Arrays.copyOf(values, capacityFor(index, old));
      Arrays.fill(values, old, values.length, absent);
    }
    values[index] = value;
  }
}
