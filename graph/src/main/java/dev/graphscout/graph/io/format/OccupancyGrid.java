package dev.graphscout.graph.io.format;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.GraphBuilder;
import dev.graphscout.graph.core.GridFrame;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Point;
import dev.graphscout.graph.core.Road;
import dev.graphscout.graph.core.Roads;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.io.read.Places;
import dev.graphscout.graph.io.read.ReadSettings;
import dev.graphscout.graph.text.Figures;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A robot's map.
 *
 * @param free the free pixels, row by row from the top left
 * @param resolution the side of a pixel
 * @param origin the bottom left corner
 */
public record OccupancyGrid(
    int width, int height, BitSet free, double resolution, GridFrame.Pose origin) {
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
  SparseGraph graph(ReadSettings options, Path file) {
    int cell = options.cell;
    return cells(frame(cell), new Window(0, 0, height / cell, width / cell), this::isFree)
        .orElseThrow(
            () ->
                InputException.in(
                    file,
                    "no block of "
                        + cell
                        + " by "
                        + cell
                        + " pixels is free; use a smaller --cell, or check the map's thresholds"));
  }

  /** The same for a grid whose origin is a place in the world, so that it can meet other maps. */
  public Graph placedGraph(ReadSettings options, Path file) {
    return framed(graph(options, file), frame(options.cell), options);
  }

  private GridFrame frame(int cell) {
    return new GridFrame(height, resolution, origin, cell);
  }

  private boolean isFree(long x, long y) {
    return x >= 0 && x < width && y >= 0 && y < height && free.get((int) (y * width + x));
  }

  /** A rectangle of cells, which may reach beyond the image whose frame counts them. */
  private record Window(long top, long left, int rows, int columns) {}

  private interface Pixels {
    boolean isFree(long x, long y);
  }

  private static Optional<SparseGraph> cells(GridFrame frame, Window window, Pixels pixels) {
    int cell = frame.cell();
    GraphBuilder builder = Graph.builder();
    Places places = new Places();
    int[] above = new int[window.columns];
    Arrays.fill(above, -1);
    for (long row = window.top; row < window.top + window.rows; row++) {
      for (int k = 0, left = -1; k < above.length; k++) {
        long column = window.left + k;
        int vertex =
            isFree(pixels, row, column, cell) ? builder.vertex("r" + row + "c" + column) : -1;
        if (vertex >= 0) {
          Point centre = frame.place((column + 0.5) * cell, (row + 0.5) * cell);
          places.set(vertex, centre.x(), centre.y());
          for (int other : new int[] {above[k], left}) {
            if (other >= 0) {
              builder.edge(other, vertex, cell * frame.resolution());
            }
          }
        }
        above[k] = vertex;
        left = vertex;
      }
    }
    return builder.vertexCount() == 0
        ? Optional.empty()
        : Optional.of(builder.build(places.first(builder.vertexCount(), false)));
  }

  private static boolean isFree(Pixels pixels, long row, long column, int cell) {
    for (long y = row * cell; y < (row + 1) * cell; y++) {
      for (long x = column * cell; x < (column + 1) * cell; x++) {
        if (!pixels.isFree(x, y)) {
          return false;
        }
      }
    }
    return true;
  }

  /** Each pixel of the other frame takes the value of the one under its centre. */
  private Optional<SparseGraph> cellsIn(GridFrame other) {
    GridFrame own = frame(1);
    List<Point> corners =
        IntStream.range(0, 4)
            .mapToObj(k -> other.pixel(own.place(width * (k & 1), height * (k >> 1))))
            .toList();
    DoubleSummaryStatistics across = corners.stream().mapToDouble(Point::x).summaryStatistics();
    DoubleSummaryStatistics down = corners.stream().mapToDouble(Point::y).summaryStatistics();
    double wide = across.getMax() - across.getMin();
    double high = down.getMax() - down.getMin();
    InputException.require(
        (wide + 1) * (high + 1) <= 4.0 * Limits.PIXELS,
        "at the other map's resolution, this map has too many pixels; check both 'resolution's");
    int cell = other.cell();
    return cells(
        other,
        new Window(
            (long) Math.floor(down.getMin() / cell),
            (long) Math.floor(across.getMin() / cell),
            (int) (high / cell) + 2,
            (int) (wide / cell) + 2),
        (x, y) -> {
          // Just off the centre, so that rounding cannot decide between two pixels.
          Point pixel = own.pixel(other.place(x + 0.50001, y + 0.50001));
          return isFree((long) Math.floor(pixel.x()), (long) Math.floor(pixel.y()));
        });
  }

  private Graph framed(SparseGraph graph, GridFrame frame, ReadSettings options) {
    Roads roads =
        new Roads() {
          @Override
          public Road between(String from, String to) {
            return Road.PLAIN;
          }

          @Override
          public Optional<GridFrame> frame() {
            return Optional.of(frame);
          }

          @Override
          public Optional<Graph> inFrame(GridFrame other) {
            return other.equals(frame)
                ? Optional.empty()
                : cellsIn(other)
                    .map(cells -> framed(cells, other, options).mapCosts(options::finished))
                    .map(cells -> options.directed ? cells.asDirected() : cells);
          }
        };
    return graph
        .topology()
        .at(graph.coordinates().orElseThrow().with(roads))
        .withCosts(graph.costs());
  }
}
