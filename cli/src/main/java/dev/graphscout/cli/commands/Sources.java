package dev.graphscout.cli.commands;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Checks that several commands make on what they read. */
final class Sources {
  private Sources() {}

  /** The index of the start, or a refusal that names the file which lacks it. */
  static int start(Path file, Labels labels, @Nullable String label) {
    try {
      return Explorer.startOf(labels, label);
    } catch (InputException e) {
      throw e.in(file);
    }
  }
}
