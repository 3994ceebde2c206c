package dev.graphscout.cli.options;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Where a walk begins. */
public final class Start {
  @Option(
      names = "--start",
      paramLabel = "LABEL",
      order = 15,
      description = "Where runs begin (default: the first vertex).")
  public @Nullable String label;

  /** The index of the start, or a refusal that names the file which lacks it. */
  public int in(Path file, Labels labels) {
    try {
      return Explorer.startOf(labels, label);
    } catch (InputException e) {
      throw e.in(file);
    }
  }
}
