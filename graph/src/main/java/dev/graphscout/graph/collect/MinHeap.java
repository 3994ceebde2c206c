package dev.graphscout.graph.collect;

import java.util.Arrays;

/** A binary heap of ints under double keys. Of equal keys, the lower int comes first. */
public final class MinHeap {
  private double[] keys = new double[4];
  private int[] values = new int[4];
  private int size;

  public boolean isEmpty() {
    return size == 0;
  }

  public int size() {
    return size;
  }

  public void clear() {
    size = 0;
  }

  /** The least key, or infinity if the heap is empty. */
  public double topKey() {
    return size == 0 ? Double.POSITIVE_INFINITY : keys[0];
  }

  public int top() {
    return values[0];
  }

  public void push(double key, int value) {
    if (size == keys.length) {
      keys = Arrays.copyOf(keys, size * 2);
      values = Arrays.copyOf(values, size * 2);
    }
    int at = size++;
    while (at > 0) {
      int parent = (at - 1) >> 1;
      if (!before(key, value, keys[parent], values[parent])) {
        break;
      }
      keys[at] = keys[parent];
      values[at] = values[parent];
      at = parent;
    }
    keys[at] = key;
    values[at] = value;
  }

  public int pop() {
    int top = values[0];
    double key = keys[--size];
    int value = values[size];
    int at = 0;
    for (int child = 1; child < size; child = 2 * at + 1) {
      if (child + 1 < size
          && before(keys[child + 1], values[child + 1], keys[child], values[child])) {
        child++;
      }
      if (!before(keys[child], values[child], key, value)) {
        break;
      }
      keys[at] = keys[child];
      values[at] = values[child];
      at = child;
    }
    keys[at] = key;
    values[at] = value;
    return top;
  }

  /** Empties the smaller of two heaps into the larger, and returns that. */
  public static MinHeap merged(MinHeap one, MinHeap other) {
    MinHeap large = one.size >= other.size ? one : other;
    MinHeap small = one.size >= other.size ? other : one;
    while (!small.isEmpty()) {
      large.push(small.topKey(), small.pop());
    }
    return large;
  }

  private static boolean before(double key, int value, double otherKey, int otherValue) {
    return key < otherKey || (key == otherKey && value < otherValue);
  }
}
