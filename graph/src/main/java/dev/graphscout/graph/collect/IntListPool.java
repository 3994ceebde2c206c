package dev.graphscout.graph.collect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.Arrays;

/** A list of int entries for every vertex, all in one pool that reuses what is cleared. */
public final class IntListPool {
  /** Ends every list. */
  public static final int END = -1;

  private final IntColumn heads = new IntColumn(END);
  // Three ints for each entry: the next entry, a value and a tag.
  private int[] pool = new int[96];
  private int used;
  private int free = END;

  /** Puts an entry at the front of a vertex's list. */
  public void add(int vertex, int value, int tag) {
    int entry = free;
    if (entry == END) {
      entry = used;
      used += 3;
      pool = used > pool.length ? Arrays.copyOf(pool, pool.length * 2) : pool;
    } else {
      free = pool[entry];
    }
    pool[entry] = heads.get(vertex);
    pool[entry + 1] = value;
    pool[entry + 2] = tag;
    heads.set(vertex, entry);
  }

  public int first(int vertex) {
    return heads.get(vertex);
  }

  public int next(int entry) {
    return pool[entry];
  }

  public int value(int entry) {
    return pool[entry + 1];
  }

  public int tag(int entry) {
    return pool[entry + 2];
  }

  public boolean contains(int vertex, int value) {
    int entry = first(vertex);
    while (entry != END && value(entry) != value) {
      entry = next(entry);
    }
    return entry != END;
  }

  /** A copy of a vertex's values, the latest first. */
  public int[] values(int vertex) {
    IntArrayList values = new IntArrayList();
    for (int entry = first(vertex); entry != END; entry = next(entry)) {
      values.add(value(entry));
    }
    return values.toIntArray();
  }

  /** Removes one entry with a value, and says whether there was one. */
  public boolean remove(int vertex, int value) {
    for (int entry = first(vertex), before = END; entry != END; entry = next(entry)) {
      if (value(entry) == value) {
        if (before == END) {
          heads.set(vertex, next(entry));
        } else {
          pool[before] = next(entry);
        }
        pool[entry] = free;
        free = entry;
        return true;
      }
      before = entry;
    }
    return false;
  }

  public void clear(int vertex) {
    for (int entry = heads.get(vertex); entry != END; entry = heads.get(vertex)) {
      heads.set(vertex, pool[entry]);
      pool[entry] = free;
      free = entry;
    }
  }
}
