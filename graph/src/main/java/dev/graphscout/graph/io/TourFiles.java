package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.format.TourReader;
import dev.graphscout.graph.io.write.TourWriter;
import java.nio.file.Path;

/**
 * Reads and writes tours, which are orders in which to visit all vertices. A file is in TSPLIB's
 * {@code .tour} form, or has one vertex on each line.
 *
 * <pre>{@code
 * int[] order = TourFiles.read(Path.of("best.tour"), graph.labels());
 * TourFiles.write(Path.of("best.txt"), graph.labels(), order);
 * }</pre>
 *
 * <p>Several threads may call these methods at once.
 */
public final class TourFiles {
  private TourFiles() {}

  /**
   * Reads a tour of a graph. Its entries are labels. If not all of them are, they may be positions
   * among the labels: from 1 in TSPLIB's form, and otherwise from 0. The first entry may come again
   * at the end.
   *
   * @param file the file to read, whose content tells its form
   * @param labels the labels of the graph
   * @return each index of {@code labels} once, in the order of the tour
   * @throws InputException if the file is missing, unreadable or malformed, or does not name every
   *     vertex exactly once
   */
  public static int[] read(Path file, Labels labels) {
    return TourReader.read(file, labels, false);
  }

  /**
   * Writes a tour so that it reads back with the same labels. Missing folders are made, and a
   * regular file is replaced whole or not at all.
   *
   * @param file the file to write: in TSPLIB's form if its name ends in {@code .tour}, and
   *     otherwise with one label on each line; a further {@code .gz} compresses it
   * @param labels the labels of the graph
   * @param order each index of {@code labels} once, which is not checked
   * @throws InputException if the path is a folder or is not writable, or a plain list cannot hold
   *     a label, such as one that is empty, padded or broken over lines
   * @throws java.io.UncheckedIOException if writing fails
   */
  public static void write(Path file, Labels labels, int[] order) {
    TourWriter.write(file, labels, order);
  }
}
