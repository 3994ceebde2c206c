package dev.graphscout.cli.commands;

import dev.graphscout.cli.options.Reading;
import dev.graphscout.experiment.plan.Dataset;
import dev.graphscout.experiment.report.WalkMap;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.write.Overwrites;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.distribution.Distribution;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Checks that several commands make on what they read. */
final class Sources {
  private Sources() {}

  /** What some files are called together. */
  static String name(List<Path> files) {
    return files.get(0).getFileName()
        + (files.size() > 1 ? " and " + (files.size() - 1) + " more" : "");
  }

  /** Reads separate graphs, or the samples of one. */
  static Dataset dataset(List<Path> files, boolean graphs, Reading reading) {
    return graphs
        ? Dataset.of(
            name(files), files.stream().map(NamedGraph::stem).toList(), reading.graphs(files))
        : Dataset.of(name(files), reading.samples(files));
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
