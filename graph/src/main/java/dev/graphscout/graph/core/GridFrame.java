package dev.graphscout.graph.core;

import java.util.Optional;

/**
 * Where the cells of a robot's map lie in the world. Their labels count from the top left, so two
 * maps agree on them only if they have one frame.
 *
 * @param height in pixels
 * @param resolution the side of a pixel
 * @param origin the bottom left corner
 * @param cell the side of a cell, in pixels
 */
@Internal
public record GridFrame(int height, double resolution, Pose origin, int cell) {
  /** A place, and a rotation in radians. */
  public record Pose(double x, double y, double rotation) {}

  /** The frame of a graph that was read from a robot's map. */
  public static Optional<GridFrame> of(Graph graph) {
    return graph.coordinates().flatMap(points -> points.roads().frame());
  }

  /** The place that is so many pixels right of and below the top left corner. */
  public Point place(double right, double down) {
    double x = right * resolution;
    double y = (height - down) * resolution;
    double cos = Math.cos(origin.rotation);
    double sin = Math.sin(origin.rotation);
    return new Point(origin.x + x * cos - y * sin, origin.y + x * sin + y * cos, false);
  }

  /** The inverse of {@link #place}. */
  public Point pixel(Point place) {
    double x = place.x() - origin.x;
    double y = place.y() - origin.y;
    double cos = Math.cos(origin.rotation);
    double sin = Math.sin(origin.rotation);
    return new Point(
        (x * cos + y * sin) / resolution, height - (y * cos - x * sin) / resolution, false);
  }

  /** A robot's map cut into the cells of this frame, if it has another one. */
  public Optional<Graph> recut(Graph map) {
    return map.coordinates().flatMap(points -> points.roads().inFrame(this));
  }

  /** A connected map whose labels mean the same places as the world's. */
  public static Graph aligned(Graph map, Graph world) {
    return of(world).flatMap(frame -> frame.recut(map)).map(GridFrame::largestPart).orElse(map);
  }

  private static Graph largestPart(Graph graph) {
    SparseGraph listed = graph.listed();
    Subgraph part = new Components(listed.topology()).largest();
    return part.topology().withCosts(part.select(listed.costs()));
  }
}
