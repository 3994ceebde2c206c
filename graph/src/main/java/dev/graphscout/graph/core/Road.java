package dev.graphscout.graph.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;

/**
 * What a map shows of an edge, in one direction.
 *
 * @param name the street's name, which may be empty
 * @param bends the points between its ends, as {@link Coordinates#point} gives a vertex
 */
@Internal
public record Road(String name, List<Point> bends) {
  /** A straight line without a name. */
  public static final Road PLAIN = new Road("", List.of());

  // Coordinates round degrees to nine decimals.
  private static final double SAME = 1e-8;

  /** The road between two vertices along a line, which may be drawn backwards. */
  public static Road along(String name, List<Point> line, Point from, Point to) {
    List<Point> bends = new ArrayList<>(line);
    if (gap(line, to, from) < gap(line, from, to)) {
      Collections.reverse(bends);
    }
    int first = distance(bends.get(0), from) < SAME ? 1 : 0;
    int last = bends.size() - (distance(bends.get(bends.size() - 1), to) < SAME ? 1 : 0);
    return new Road(name, bends.subList(first, Math.max(first, last)));
  }

  /** Whether a line runs between two places, rather than in another system of coordinates. */
  public static boolean joins(List<Point> line, Point from, Point to) {
    double length =
        IntStream.range(1, line.size())
            .mapToDouble(i -> distance(line.get(i - 1), line.get(i)))
            .sum();
    return Math.min(gap(line, from, to), gap(line, to, from)) < length;
  }

  private static double gap(List<Point> line, Point from, Point to) {
    return distance(line.get(0), from) + distance(line.get(line.size() - 1), to);
  }

  private static double distance(Point a, Point b) {
    return Math.hypot(a.x() - b.x(), a.y() - b.y());
  }

  public Road reversed() {
    List<Point> back = new ArrayList<>(bends);
    Collections.reverse(back);
    return new Road(name, back);
  }
}
