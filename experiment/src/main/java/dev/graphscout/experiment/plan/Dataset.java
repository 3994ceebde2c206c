package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.io.ReadOptions;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.Inputs;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.Instances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Instances that are compared together: all the config's graphs, or the test samples of one source.
 *
 * @param names what each instance is called
 * @param training what models for these instances learn from
 */
public record Dataset(
    String name, List<String> names, Instances instances, @Nullable CostSamples training) {
  static List<Dataset> of(Config config, Inputs inputs, Consumer<String> notes) {
    List<Dataset> datasets = new ArrayList<>();
    List<NamedGraph> graphs = graphs(config, inputs, notes);
    if (!graphs.isEmpty()) {
      Map<String, Integer> uses = new HashMap<>();
      List<String> names = new ArrayList<>();
      for (NamedGraph graph : graphs) {
        int use = uses.merge(graph.name(), 1, Integer::sum);
        names.add(use == 1 ? graph.name() : graph.name() + " (" + use + ")");
      }
      datasets.add(
          new Dataset(
              "graphs",
              names,
              Instances.of(graphs.stream().map(NamedGraph::graph).toList()),
              null));
    }
    for (Config entry : config.list("samples")) {
      Dataset dataset =
          ofSamples(
              entry.allow("name train test distribution seed " + NamedGraph.READING),
              inputs,
              notes);
      if (datasets.stream().anyMatch(other -> other.name.equalsIgnoreCase(dataset.name))) {
        throw entry.error(
            "two sets of samples are called "
                + InputException.quote(dataset.name)
                + "; give each its own 'name'");
      }
      datasets.add(dataset);
    }
    return datasets;
  }

  static List<NamedGraph> graphs(Config owner, Inputs inputs, Consumer<String> notes) {
    return owner.list("graphs").stream()
        .flatMap(entry -> NamedGraph.of(entry, inputs, notes).stream())
        .toList();
  }

  private static Dataset ofSamples(Config entry, Inputs inputs, Consumer<String> notes) {
    CostSamples test;
    CostSamples training;
    if (entry.has("distribution")) {
      Distribution distribution =
          Distribution.of(inputs.inlineOrFile(entry.get("distribution")), inputs, notes);
      int seed = entry.integer("seed", 0, Integer.MAX_VALUE, (int) Seeds.DEFAULT);
      test = distribution.draw(entry.get("test").integer(1, 1_000_000), Seeds.derive(seed, -2));
      training =
          entry
              .find("train")
              .map(count -> distribution.draw(count.integer(1, Integer.MAX_VALUE), seed))
              .orElse(null);
    } else {
      ReadOptions options = NamedGraph.options(entry, notes);
      test = SampleFiles.read(inputs.file(entry.get("test")), options);
      training =
          entry
              .find("train")
              .map(file -> SampleFiles.read(inputs.file(file), options))
              .orElse(null);
    }
    List<String> names = IntStream.range(0, test.count()).mapToObj(test::name).toList();
    return new Dataset(Source.nameIn(entry, "samples"), names, Instances.of(test), training);
  }
}
