package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;

/**
 * A robot's map.
 *
 * @param free the free pixels, row by row from the top left
 * @param resolution the side of a pixel
 * @param origin x, y and the rotation in radians of the bottom left corner
 */
public record OccupancyGrid(
    int width, int height, BitSet free, double resolution, double[] origin) {
  /** Refuses a size before anything of that size is made. */
  public static void checkSize(long width, long height) {
    InputException.require(
        width > 0 && height > 0 && width * height <= Limits.PIXELS,
        "a map must have from 1 to "
            + Figures.count(Limits.PIXELS)
            + " pixels, the limit, and this has "
            + width
            + " by "
            + height);
  }

  /**
   * Each whole free block is a vertex, labelled by its row and column, and joins four neighbours.
   */
  public Graph graph(ReadSettings options, Path file) {
    int cell = options.cell;
    GraphBuilder builder = Graph.builder();
    Places places = new Places();
    int[] above = new int[width / cell];
    Arrays.fill(above, -1);
    for (int row = 0; row < height / cell; row++) {
      for (int column = 0, left = -1; column < above.length; column++) {
        int vertex = isFree(row, column, cell) ? builder.vertex("r" + row + "c" + column) : -1;
        if (vertex >= 0) {
          double x = (column + 0.5) * cell * resolution;
          double y = (height - (row + 0.5) * cell) * resolution;
          places.set(
              vertex,
              origin[0] + x * Math.cos(origin[2]) - y * Math.sin(origin[2]),
              origin[1] + x * Math.sin(origin[2]) + y * Math.cos(origin[2]));
          for (int other : new int[] {above[column], left}) {
            if (other >= 0) {
              builder.edge(other, vertex, cell * resolution);
            }
          }
        }
        above[column] = vertex;
        left = vertex;
      }
    }
    if (builder.vertexCount() == 0) {
      throw InputException.in(
          file,
          "no block of "
              + cell
              + " by "
              + cell
              + " pixels is free; use a smaller --cell, or check the map's thresholds");
    }
    return builder.build(places.first(builder.vertexCount(), false));
  }

  private boolean isFree(int row, int column, int cell) {
    for (int y = row * cell; y < (row + 1) * cell; y++) {
      for (int x = column * cell; x < (column + 1) * cell; x++) {
        if (!free.get(y * width + x)) {
          return false;
        }
      }
    }
    return true;
  }
}
