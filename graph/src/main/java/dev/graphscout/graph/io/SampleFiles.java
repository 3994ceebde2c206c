package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.io.format.SampleTableReader;
import dev.graphscout.graph.io.write.SampleWriter;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.file.Path;
import java.util.List;

/**
 * Reads and writes samples of a graph's costs. They may come in three forms:
 *
 * <ul>
 *   <li>a wide table, with one row for each edge and one column for each sample;
 *   <li>a long table, with one row for each edge in each sample;
 *   <li>a folder with one graph for each sample, in the natural order of the files' names.
 * </ul>
 *
 * <pre>{@code
 * ReadOptions options = ReadOptions.defaults().sample(List.of("date")).weight("minutes");
 * CostSamples days = SampleFiles.read(Path.of("times.csv"), options);
 * SampleFiles.write(Path.of("wide.csv"), days);
 * }</pre>
 *
 * <p>Several threads may call these methods at once.
 */
public final class SampleFiles {
  private SampleFiles() {}

  /**
   * Reads samples into memory, where each takes O(E) space. Unless {@link ReadOptions#gaps} says
   * otherwise, a cost that is missing takes the mean of its edge's open costs, with a note.
   *
   * @param file a table or a folder
   * @param options what the input leaves open, and who is told of what was filled in
   * @return the samples; their topology is connected, though closed edges may cut a sample apart
   * @throws InputException if the input is missing, unreadable, malformed or ambiguous, or its
   *     graph is disconnected and {@link ReadOptions#largestComponent} is off
   */
  public static CostSamples read(Path file, ReadOptions options) {
    return read(List.of(file), options);
  }

  /** Reads the samples of several tables, folders, graphs or journals, in their order. */
  @Internal
  public static CostSamples read(List<Path> files, ReadOptions options) {
    return SampleTableReader.read(files, options.settings());
  }

  /** Reads predicted costs. Each file is read by itself, since it may be of another graph. */
  @Internal
  public static List<CostSamples> readPredictions(List<Path> files, ReadOptions options) {
    return SampleTableReader.readPredictions(files, options.settings());
  }

  /**
   * Writes a wide table as CSV: the columns {@code source} and {@code target}, and one for each
   * sample under its name. Directed samples have a row for each arc. A closed edge is written as
   * {@code closed}. All samples are held in memory meanwhile. Missing folders are made, and a
   * regular file is replaced whole or not at all.
   *
   * @param file the file to write; a name that ends in {@code .gz} compresses it
   * @param samples the samples to write
   * @throws InputException if the path is a folder or is not writable
   * @throws java.io.UncheckedIOException if writing fails
   */
  public static void write(Path file, CostSamples samples) {
    SampleWriter.write(file, samples);
  }
}
