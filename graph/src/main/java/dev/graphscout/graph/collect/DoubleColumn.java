package dev.graphscout.graph.collect;

import java.util.Arrays;

/** A double for every vertex, for code that may not know how many there are. */
public final class DoubleColumn {
  private final double absent;
  private double[] values = new double[0];

  public DoubleColumn(double absent) {
    this.absent = absent;
  }

  public double get(int index) {
    return index < values.length ? values[index] : absent;
  }

  public void set(int index, double value) {
    if (index >= values.length) {
      int old = values.length;
      values = Arrays.copyOf(values, IntColumn.capacityFor(index, old));
      Arrays.fill(values, old, values.length, absent);
    }
    values[index] = value;
  }
}
