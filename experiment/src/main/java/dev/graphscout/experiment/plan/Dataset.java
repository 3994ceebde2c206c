package dev.graphscout.experiment.plan;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.graph.samples.Split;
import dev.graphscout.training.config.Config;
import dev.graphscout.training.config.ConfigContext;
import dev.graphscout.training.config.NamedGraph;
import dev.graphscout.training.distribution.Distribution;
import dev.graphscout.training.evaluate.Instances;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
              context,
              splitDays);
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

  static List<NamedGraph> graphs(Config owner, ConfigContext context) {
    return owner.list("graphs").stream()
        .flatMap(entry -> NamedGraph.of(entry, context).stream())
        .toList();
  }

  private static Dataset ofSamples(Config entry, ConfigContext context, boolean splitDays) {
    CostSamples test;
    CostSamples training;
    if (entry.has("distribution")) {
      Distribution whole =
          Distribution.of(
              context.inputs().inlineOrFile(entry.get("distribution")), context.within(entry));
      int seed = entry.integer("seed", 0, Integer.MAX_VALUE, (int) Seeds.DEFAULT);
      int tests = entry.get("test").integer(1, 1_000_000);
      // Days that the models learn from must not come back in the test.
      Optional<Split> days =
          whole
              .days()
              .filter(all -> splitDays)
              .map(
                  all ->
                      entry.has("train") && all.count() > 1 ? Split.of(all) : new Split(all, all));
      long testSeed = Seeds.derive(seed, -2);
      test =
          days.map(parts -> whole.replay(parts.held(), tests, testSeed))
              .orElseGet(() -> whole.draw(tests, testSeed));
      training =
          entry
              .find("train")
              .map(
                  count ->
                      days.map(parts -> whole.over(parts.training()))
                          .orElse(whole)
                          .draw(count.integer(1, Integer.MAX_VALUE), seed))
              .orElse(null);
    } else {
      test = context.samples(entry, entry.get("test"));
      training = entry.find("train").map(file -> context.samples(entry, file)).orElse(null);
    }
    return of(Source.nameIn(entry, "samples"), test, training);
  }

  /** What an instance is of. */
  public SampleKey key(int instance) {
    CostSamples samples = instances.samples();
    return samples == null ? SampleKey.of(names.get(instance)) : samples.key(instance);
  }

  /** The test samples of one graph. */
  public static Dataset of(String name, CostSamples test, @Nullable CostSamples training) {
    List<String> names = IntStream.range(0, test.count()).mapToObj(test::name).toList();
    return new Dataset(name, names, Instances.of(test), training);
  }
}
