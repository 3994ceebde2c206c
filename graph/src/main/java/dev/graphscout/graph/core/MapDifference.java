package dev.graphscout.graph.core;

/**
 * How a world differs from a map of it. Vertices are matched by their labels.
 *
 * @param closedEdges the map's edges that the world lacks, also those of vertices that are gone
 * @param changedShare the closed and the new edges ÷ the map's edges
 */
@Internal
public record MapDifference(
    long closedEdges, long newEdges, int goneVertices, int newVertices, double changedShare) {
  public static MapDifference of(Graph map, Graph world) {
    int[] inWorld = map.labels().indicesIn(world.labels());
    int vertices = 0;
    long edges = 0;
    for (int u = 0; u < inWorld.length; u++) {
      vertices += inWorld[u] < 0 ? 0 : 1;
      int own = inWorld[u] < 0 ? 0 : map.ownDegree(u);
      for (int i = 0; i < own; i++) {
        edges += world.edgeTo(inWorld[u], inWorld[map.neighbor(u, i)]) < 0 ? 0 : 1;
      }
    }
    long closed = map.edgeCount() - edges;
    long added = world.edgeCount() - edges;
    return new MapDifference(
        closed,
        added,
        map.vertexCount() - vertices,
        world.vertexCount() - vertices,
        (double) (closed + added) / Math.max(1, map.edgeCount()));
  }
}
