package dev.graphscout.exploration.route;

import it.unimi.dsi.fastutil.ints.IntArrayList;

/** Records what each shortcut stands for. A piece of a way is one edge, or a shortcut's number. */
final class Shortcuts {
  static final int EDGE = -1;

  private final boolean withPaths;
  // For each shortcut: the vertex bypassed, and the pieces before and after it.
  private final IntArrayList parts = new IntArrayList();

  Shortcuts(boolean withPaths) {
    this.withPaths = withPaths;
  }

  /** The piece that two make, which meet at a vertex. */
  int join(int before, int vertex, int after) {
    if (!withPaths) {
      return EDGE;
    }
    parts.add(vertex);
    parts.add(before);
    parts.add(after);
    return parts.size() - 3;
  }

  /** Appends the vertices of a piece that ends at {@code to}, without its first. */
  void unpack(int piece, int to, IntArrayList path) {
    if (!withPaths) {
      throw new IllegalStateException("paths were not asked for");
    }
    for (IntArrayList stack = IntArrayList.of(to, piece); !stack.isEmpty(); ) {
      int next = stack.popInt();
      if (next == EDGE) {
        path.add(stack.popInt());
      } else {
        stack.push(parts.getInt(next + 2));
        stack.push(parts.getInt(next));
        stack.push(parts.getInt(next + 1));
      }
    }
  }
}
