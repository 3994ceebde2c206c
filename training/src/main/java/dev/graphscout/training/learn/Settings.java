package dev.graphscout.training.learn;

import dev.graphscout.exploration.search.Explorer;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Labels;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.prediction.model.Card;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * What every learner is told.
 *
 * @param source how the card names the data
 * @param start the label from which runs begin; null for the first vertex
 * @param etaMax a true bound on the error, or NaN to estimate one
 */
@Internal
public record Settings(
    String source,
    @Nullable String start,
    long seed,
    int threads,
    double delta,
    double etaMax,
    Consumer<String> progress) {
  public static Settings defaults() {
    return new Settings(
        "samples", null, Seeds.DEFAULT, Parallel.cores(), 0.05, Double.NaN, line -> {});
  }

  Settings with(@Nullable String label, long newSeed, int newThreads) {
    InputException.require(newThreads > 0, "the number of threads must be at least 1");
    return new Settings(source, label, newSeed, newThreads, delta, etaMax, progress);
  }

  public int startIn(Labels labels) {
    return Explorer.startOf(labels, start);
  }

  /** The card's description of some samples. Of very many drawn ones, an even spread is hashed. */
  public Card.Data describe(CostSamples samples) {
    Fingerprint print = new Fingerprint().add(Fingerprint.of(samples.graph(0)));
    CostSamples hashed =
        Samples.spread(
            samples, Math.max(1, 50_000_000 / Math.max(1, samples.topology().edgeCount())));
    IntStream.range(0, hashed.count()).forEach(k -> print.add(hashed.costs(k)));
    return new Card.Data(source, print.hex(), samples.count());
  }

  public Card.Data describe(List<Graph> graphs) {
    Fingerprint print = new Fingerprint();
    graphs.forEach(graph -> print.add(Fingerprint.of(graph)));
    return new Card.Data(source, print.hex(), graphs.size());
  }
}
