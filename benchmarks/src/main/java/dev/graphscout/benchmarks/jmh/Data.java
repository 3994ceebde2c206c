package dev.graphscout.benchmarks.jmh;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.GraphFiles;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.TourFiles;
import dev.graphscout.solver.metric.Metric;
import dev.graphscout.solver.tour.Tours;
import java.nio.file.Path;

/** Where the benchmarks find their inputs. */
final class Data {
  private Data() {}

  /** A file of the checkout, in which the benchmarks run. */
  static Path own(String name) {
    return Path.of(name).toAbsolutePath();
  }

  static Path shared(String name) {
    return own("../shared/data").resolve(name).normalize();
  }

  static Graph chisinau() {
    return GraphFiles.read(
        shared("cities/chisinau.graphml"), ReadOptions.defaults().round(ReadOptions.Rounding.UP));
  }

  /** One of the authors' predictions for Chisinau, expanded. */
  static int[] prediction(Graph graph, int number) {
    return Tours.expanded(
        TourFiles.read(shared("cities/chisinau-predictions/" + number + ".txt"), graph.labels()),
        0,
        Metric.of(graph)::path);
  }

  static Path scratch(String name) {
    return own("benchmarks/target/scratch").resolve(name);
  }
}
