package dev.graphscout.graph.kit;

import dev.graphscout.graph.storage.OutputFile;
import java.nio.file.Path;
import java.util.function.Consumer;

/** Feeds a reader the mutations of a file, without waiting for the disk. */
public final class Fuzz {
  private Fuzz() {}

  /**
   * As {@link Kit#fuzz}, but each mutation gets a new file: ext4 flushes one that is overwritten.
   */
  public static void run(
      Path folder, String name, String valid, int rounds, Consumer<Path> reader) {
    Kit.fuzz(
        folder,
        name,
        valid,
        rounds,
        file -> {
          try {
            reader.accept(file);
          } finally {
            OutputFile.delete(file);
          }
        });
  }
}
