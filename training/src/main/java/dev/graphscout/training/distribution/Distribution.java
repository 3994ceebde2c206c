package dev.graphscout.training.distribution;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/** A distribution of the costs of one graph, as a YAML file describes it. */
public final class Distribution {
  private final Topology topology;
  private final double[] base;
  private final Stage stages;

  private Distribution(Topology topology, double[] base, Stage stages) {
    this.topology = topology;
    this.base = base;
    this.stages = stages;
  }

  /**
   * Reads a description.
   *
   * @param notes receives warnings, and how well a fitted distribution fits
   */
  public static Distribution read(Path file, Consumer<String> notes) {
    return of(Config.read(file), Inputs.in(null), notes);
  }

  @Internal
  public static Distribution of(Config config, Inputs inputs, Consumer<String> notes) {
    config.allow("graph samples costs version");
    if (config.has("graph") == config.has("samples")) {
      throw config.error("a distribution needs either 'graph' or 'samples' as its base");
    }
    CostSamples measured = null;
    SparseGraph graph;
    if (config.has("samples")) {
      Config entry = config.get("samples");
      Path file =
          inputs.file(
              entry.hasKeys() ? entry.allow("file " + NamedGraph.READING).get("file") : entry);
      measured = SampleFiles.read(file, NamedGraph.options(entry, notes));
      graph = measured.topology().withCosts(Samples.means(measured));
    } else {
      List<NamedGraph> graphs = NamedGraph.of(config.get("graph"), inputs, notes);
      if (graphs.size() != 1) {
        throw config
            .get("graph")
            .error("a distribution needs one graph, and this names " + graphs.size());
      }
      graph = config.get("graph").checked(() -> graphs.get(0).graph().listed());
    }
    return new Distribution(
        graph.topology(),
        graph.costs(),
        new Stages(graph, measured, notes).chain(config.get("costs").list()));
  }

  /** Samples that are drawn when asked for. Sample k depends only on the seed and k. */
  public CostSamples draw(int count, long seed) {
    InputException.require(count > 0, "the number of samples must be at least 1, not " + count);
    return Samples.of(
        topology,
        count,
        k -> {
          double[] costs = base.clone();
          stages.apply(costs, Seeds.stream(seed, k));
          for (int edge = 0; edge < costs.length; edge++) {
            // Zero times an overflow is NaN, and stays zero.
            costs[edge] = costs[edge] > 0 ? Math.min(costs[edge], Limits.COST) : 0;
          }
          return costs;
        });
  }
}
