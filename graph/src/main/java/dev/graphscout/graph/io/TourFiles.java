package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.graph.io.write.TourWriter;
import java.nio.file.Path;

/**
 * Reads and writes tours: TSPLIB's {@code .tour}, or one label or zero-based index on each line.
 */
public final class TourFiles {
  private TourFiles() {}

  /**
   * The tour's vertices, as indices of {@code labels}.
   *
   * @throws InputException unless it names every vertex once; the start may come again at the end
   */
  public static int[] read(Path file, Labels labels) {
    return TourReader.read(file, labels, false);
  }

  /**
   * Writes TSPLIB's form if the name ends in {@code .tour}, and otherwise one label on each line.
   */
  public static void write(Path file, Labels labels, int[] order) {
    TourWriter.write(file, labels, order);
  }
}
