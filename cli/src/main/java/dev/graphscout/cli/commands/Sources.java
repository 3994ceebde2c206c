package dev.graphscout.cli.commands;

import dev.graphscout.experiment.report.WalkMap;
import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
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

  /** Reads a distribution, and refuses outputs that would replace it or a file that it names. */
  static Distribution distribution(Path file, ConfigContext context, List<Path> outputs) {
    Distribution distribution = Distribution.of(Config.read(file), context);
    Overwrites.check(
        outputs,
        Stream.concat(Stream.of(file), context.inputs().found().stream().flatMap(List::stream))
            .toList());
    return distribution;
  }

  /** Refuses a graph on which no walk can be drawn. */
  static void requireMap(Path file, Graph graph) {
    if (!WalkMap.fits(graph)) {
      throw InputException.in(
          file,
          "--report needs a graph with coordinates and at most "
              + Figures.count(WalkMap.MOST_VERTICES)
              + " vertices; --walk works for any");
    }
  }
}
