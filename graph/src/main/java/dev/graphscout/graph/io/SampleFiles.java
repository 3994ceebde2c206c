package dev.graphscout.graph.io;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.io.format.SampleTableReader;
import dev.graphscout.graph.io.write.SampleWriter;
import dev.graphscout.graph.samples.CostSamples;
import java.nio.file.Path;
import java.util.List;

/** Reads cost samples from a wide table, a long table or a folder, and writes wide tables. */
public final class SampleFiles {
  private SampleFiles() {}

  /**
   * Reads samples of a connected graph. A gap takes its edge's mean, with a note.
   *
   * @throws InputException if the input is malformed, ambiguous or disconnected
   */
  public static CostSamples read(Path file, ReadOptions options) {
    return read(List.of(file), options);
  }

  /** Reads the samples of several tables, folders, graphs or journals, in their order. */
  @Internal
  public static CostSamples read(List<Path> files, ReadOptions options) {
    return SampleTableReader.read(files, options.settings());
  }

  /** Writes a wide table. It holds all the samples in memory. */
  public static void write(Path file, CostSamples samples) {
    SampleWriter.write(file, samples);
  }
}
