package dev.graphscout.training.config;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.io.SampleFiles;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Shuffle;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

/**
 * What every entry of one config is read with.
 *
 * @param seed what graphs are shuffled by
 * @param shuffleAll whether an entry is shuffled without saying so itself
 * @param directAll the same for keeping its directions
 */
public record ConfigContext(
    Inputs inputs, Consumer<String> notes, long seed, boolean shuffleAll, boolean directAll) {
  /** The context of a file that has no seed of its own. */
  public static ConfigContext of(Inputs inputs, Consumer<String> notes) {
    return new ConfigContext(inputs, notes, Seeds.DEFAULT, false, false);
  }

  /** A graph of an entry, shuffled if that is asked for. */
  Graph arranged(Config entry, Graph graph) {
    return shuffles(entry) ? Shuffle.of(graph, seed) : graph;
  }

  private CostSamples arranged(Config entry, CostSamples samples) {
    return shuffles(entry) ? Shuffle.of(samples, seed) : samples;
  }

  /** The samples of a file, a glob or a list of them, read with the options of an entry. */
  public CostSamples samples(Config entry, Config file) {
    return arranged(entry, SampleFiles.read(files(file), NamedGraph.options(entry, this)));
  }

  private List<Path> files(Config file) {
    if (file.list().isEmpty()) {
      throw file.error("this must name a file of samples");
    }
    return file.list().stream().flatMap(each -> inputs.files(each).stream()).toList();
  }

  /**
   * The samples of a value that names files, or holds {@code file} and the options to read it with.
   */
  public CostSamples samples(Config value) {
    return samples(value, fileIn(value));
  }

  /** The predicted costs of such a value. */
  public List<CostSamples> predictions(Config value) {
    return SampleFiles.readPredictions(files(fileIn(value)), NamedGraph.options(value, this))
        .stream()
        .map(samples -> arranged(value, samples))
        .toList();
  }

  private static Config fileIn(Config value) {
    return value.hasKeys() ? value.allow("file " + NamedGraph.READING).get("file") : value;
  }

  /** The context of what an entry holds or names. */
  public ConfigContext within(Config entry) {
    return new ConfigContext(inputs, notes, seed, shuffles(entry), directs(entry));
  }

  boolean directs(Config entry) {
    return entry.has("directed") ? entry.flag("directed") : directAll;
  }

  private boolean shuffles(Config entry) {
    return entry.has("shuffle") ? entry.flag("shuffle") : shuffleAll;
  }
}
