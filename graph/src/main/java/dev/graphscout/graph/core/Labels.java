package dev.graphscout.graph.core;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The names of a graph's vertices, in index order. Labels are opaque text and are compared exactly,
 * so {@code 1} and {@code 01} differ. The labels that a graph or a factory method gives never
 * change, so threads may share them.
 */
public final class Labels {
  private String[] names = new String[16];
  // Open addressing over hash and index + 1: no boxing, and a probe seldom touches a string.
  private long[] slots = new long[32];
  private int size;
  private @Nullable Labels unshuffled;

  @Internal
  public Labels() {}

  /**
   * Makes labels of the given names, in expected linear time.
   *
   * @param names the name of vertex 0, of vertex 1 and so on; the list is copied
   * @return the labels
   * @throws InputException if a name appears twice, or there are more than 50 million
   */
  public static Labels of(List<String> names) {
    Labels labels = new Labels();
    for (String name : names) {
      int expected = labels.size;
      if (labels.intern(name) != expected) {
        throw new InputException("the label " + InputException.quote(name) + " appears twice");
      }
    }
    return labels;
  }

  /**
   * Makes labels that are consecutive whole numbers.
   *
   * @param first the number that names vertex 0
   * @param count how many labels to make
   * @return the labels {@code first}, {@code first + 1} and so on, in decimal
   * @throws InputException if {@code count} exceeds 50 million
   */
  public static Labels numbered(int first, int count) {
    Labels labels = new Labels();
    for (int i = 0; i < count; i++) {
      labels.intern(Integer.toString(first + i));
    }
    return labels;
  }

  /**
   * Counts the labels.
   *
   * @return the number of vertices
   */
  public int size() {
    return size;
  }

  /**
   * Gives the label of a vertex, in constant time.
   *
   * @param index from 0 to {@code size() - 1}
   * @return its label
   * @throws IndexOutOfBoundsException if the index is out of range
   */
  public String get(int index) {
    return names[Objects.checkIndex(index, size)];
  }

  /**
   * Finds a vertex by its label, in expected constant time.
   *
   * @param label the name to look for
   * @return its index, or -1 if no vertex has it
   */
  public int indexOf(String label) {
    return (int) slots[slotOf(label)] - 1;
  }

  /** For each of these labels, its index among the others, or -1. */
  @Internal
  public int[] indicesIn(Labels others) {
    return asList().stream().mapToInt(others::indexOf).toArray();
  }

  /**
   * Gives all labels, without copying them.
   *
   * @return an unmodifiable list in index order
   */
  public List<String> asList() {
    return Collections.unmodifiableList(Arrays.asList(names).subList(0, size));
  }

  /** The index of {@code label}, which is added if new. Only for labels that no graph holds yet. */
  @Internal
  public int intern(String label) {
    int slot = slotOf(label);
    if (slots[slot] != 0) {
      return (int) slots[slot] - 1;
    }
    if (size == Limits.VERTICES) {
      throw new InputException("there are more than " + Limits.VERTICES + " vertices, the limit");
    }
    if (size == names.length) {
      names = Arrays.copyOf(names, size + size / 2);
    }
    names[size++] = label;
    slots[slot] = (long) label.hashCode() << 32 | size;
    if (size > slots.length / 4 * 3) {
      rehash();
    }
    return size - 1;
  }

  /** The labels of the given indices, which are all of them in another order. */
  @Internal
  public Labels reordered(int[] order) {
    Labels labels = of(Arrays.stream(order).mapToObj(this::get).toList());
    labels.unshuffled = inFileOrder();
    return labels;
  }

  /** The labels as they stood before any reordering, which is what positions in a file count. */
  @Internal
  public Labels inFileOrder() {
    return unshuffled == null ? this : unshuffled;
  }

  private int slotOf(String label) {
    int hash = label.hashCode();
    int slot = home(hash);
    while (slots[slot] != 0
        && ((int) (slots[slot] >> 32) != hash || !names[(int) slots[slot] - 1].equals(label))) {
      slot = (slot + 1) & (slots.length - 1);
    }
    return slot;
  }

  /** Labels that differ only in their last digit share a cache line. */
  private int home(int hash) {
    int mixed = (hash >>> 3) * 0x9E3779B9;
    return ((mixed ^ (mixed >>> 16)) << 3 | (hash & 7)) & (slots.length - 1);
  }

  private void rehash() {
    long[] old = slots;
    slots = new long[old.length * 2];
    for (long entry : old) {
      if (entry != 0) {
        int slot = home((int) (entry >> 32));
        while (slots[slot] != 0) {
          slot = (slot + 1) & (slots.length - 1);
        }
        slots[slot] = entry;
      }
    }
  }
}
