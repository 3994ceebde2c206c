package dev.graphscout.prediction.policy.spatial;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Tagged points in the plane, which are added one by one and found by their distance. */
final class Quadtree {
  private static final int BUCKET = 24;
  private static final double FINEST = 1e-12;

  private Node root = new Node(0, 0, 1e-30);

  /** Takes a point, by its offset from the centre of the search. */
  interface Visitor {
    void visit(int tag, double dx, double dy);
  }

  private static final class Node {
    final double x;
    final double y;
    double half;
    Node @Nullable [] children;
    double[] points = {};
    int[] tags = {};
    int size;

    Node(double x, double y, double half) {
      this.x = x;
      this.y = y;
      this.half = half;
    }

    int quadrant(double px, double py) {
      return (px < x ? 0 : 1) + (py < y ? 0 : 2);
    }

    Node[] split() {
      Node[] parts = new Node[4];
      Arrays.setAll(
          parts,
          k -> new Node(x + (k % 2 - 0.5) * half, y + (k < 2 ? -0.5 : 0.5) * half, half / 2));
      for (int i = 0; i < size; i++) {
        parts[quadrant(points[2 * i], points[2 * i + 1])].keep(
            points[2 * i], points[2 * i + 1], tags[i]);
      }
      children = parts;
      points = new double[0];
      tags = new int[0];
      size = 0;
      return parts;
    }

    void keep(double px, double py, int tag) {
      if (size == tags.length) {
        tags = Arrays.copyOf(tags, size + BUCKET / 3);
        points = Arrays.copyOf(points, 2 * tags.length);
      }
      points[2 * size] = px;
      points[2 * size + 1] = py;
      tags[size++] = tag;
    }
  }

  /** Adds a point, unless a whole bucket of others lies at the very same place. */
  void add(double x, double y, int tag) {
    while (Math.max(Math.abs(x - root.x), Math.abs(y - root.y)) > root.half) {
      growTowards(x, y);
    }
    Node node = root;
    while (node.children != null || (node.size == BUCKET && node.half > FINEST * root.half)) {
      node = (node.children != null ? node.children : node.split())[node.quadrant(x, y)];
    }
    if (node.size < BUCKET) {
      node.keep(x, y, tag);
    }
  }

  private void growTowards(double x, double y) {
    Node old = root;
    if (old.children == null) {
      old.half *= 2;
      return;
    }
    root =
        new Node(
            old.x + Math.copySign(old.half, x - old.x),
            old.y + Math.copySign(old.half, y - old.y),
            2 * old.half);
    root.split()[root.quadrant(old.x, old.y)] = old;
  }

  /**
   * Visits the points within a radius. If there are more than {@code most}, it stops and says no.
   */
  boolean within(double x, double y, double radius, int most, Visitor visitor) {
    return search(root, x, y, radius * radius, most, visitor) >= 0;
  }

  private static int search(
      Node node, double x, double y, double square, int most, Visitor visitor) {
    double outX = Math.max(0, Math.abs(x - node.x) - node.half);
    double outY = Math.max(0, Math.abs(y - node.y) - node.half);
    int left = most;
    if (outX * outX + outY * outY > square) {
      return left;
    }
    Node[] children = node.children;
    for (int k = 0; children != null && k < children.length && left >= 0; k++) {
      left = search(children[k], x, y, square, left, visitor);
    }
    for (int i = 0; i < node.size; i++) {
      double dx = node.points[2 * i] - x;
      double dy = node.points[2 * i + 1] - y;
      if (dx * dx + dy * dy < square) {
        visitor.visit(node.tags[i], dx, dy);
        left--;
      }
    }
    return left;
  }
}
