package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.evaluate.Instances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Instances that are compared together: all the config's graphs, or the test samples of one source.
 *
 * @param shift the share of the test distribution in the costs; each has a dataset of this name
 * @param names what each instance is called
 * @param training what models for these instances learn from: one model from each set
 */
public record Dataset(
    String name,
    @Nullable Double shift,
    List<String> names,
    Instances instances,
    List<TrainingSet> training) {
  /** Separate graphs. */
  public static Dataset of(String name, List<String> names, List<Graph> graphs) {
    return new Dataset(name, null, names, Instances.of(graphs), List.of());
  }

  /** The test samples of one graph. */
  public static Dataset of(String name, CostSamples test) {
    return of(name, null, test, List.of());
  }

  static Dataset of(
      String name, @Nullable Double shift, CostSamples test, List<TrainingSet> training) {
    List<String> names = IntStream.range(0, test.count()).mapToObj(test::name).toList();
    return new Dataset(name, shift, names, Instances.of(test), training);
  }

  static List<Dataset> of(Config config, ConfigContext context, boolean splitDays) {
    List<Dataset> datasets = new ArrayList<>();
    List<NamedGraph> graphs = graphs(config, context);
    if (!graphs.isEmpty()) {
      Map<String, Integer> uses = new HashMap<>();
      List<String> names = new ArrayList<>();
      for (NamedGraph graph : graphs) {
        int use = uses.merge(graph.name(), 1, Integer::sum);
        names.add(use == 1 ? graph.name() : graph.name() + " (" + use + ")");
      }
      datasets.add(of("graphs", names, graphs.stream().map(NamedGraph::graph).toList()));
    }
    for (Config entry : config.list("samples")) {
      List<Dataset> own = SamplesEntry.read(entry, context, splitDays);
      Dataset dataset = own.get(0);
      if (datasets.stream().anyMatch(other -> own.stream().anyMatch(other::sharesNameWith))) {
        throw entry.error(
            "two sets of samples are called "
                + InputException.quote(dataset.name)
                + "; give each its own 'name'");
      }
      datasets.addAll(own);
    }
    return datasets;
  }

  static List<NamedGraph> graphs(Config owner, ConfigContext context) {
    return owner.list("graphs").stream()
        .flatMap(entry -> NamedGraph.of(entry, context).stream())
        .toList();
  }

  /** The name with the shift, which tells it from every other dataset. */
  public String label() {
    return shift == null ? name : name + " at shift " + Figures.exact(shift);
  }

  private boolean sharesNameWith(Dataset other) {
    return name.equalsIgnoreCase(other.name) || label().equalsIgnoreCase(other.label());
  }

  /** What an instance is of. */
  public SampleKey key(int instance) {
    CostSamples samples = instances.samples();
    return samples == null ? SampleKey.of(names.get(instance)) : samples.key(instance);
  }

  /** Whether models learn from several numbers of samples. */
  public boolean hasSizes() {
    return training.stream().anyMatch(set -> set.size() != null);
  }
}
