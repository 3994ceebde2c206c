package dev.graphscout.training.evaluate;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.graph.storage.Fingerprint;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.training.distribution.Draws;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Describes what a model is trained on, for its card. */
public final class TrainingData {
  private static final int HASHED_COSTS = 50_000_000;
  private static final int MOST_RECOGNISED = 10_000;

  private TrainingData() {}

  public static Card.Data of(String source, CostSamples samples) {
    Optional<CostSamples> days = Draws.daysOf(samples);
    int affordable =
        samples instanceof Draws ? Math.max(200, affordable(samples)) : MOST_RECOGNISED;
    List<Long> hashes =
        LongStream.concat(
                days.or(() -> Draws.averagedOf(samples)).stream()
                    .flatMapToLong(all -> hashes(all, MOST_RECOGNISED)),
                hashes(samples, Math.min(MOST_RECOGNISED, affordable)))
            .distinct()
            .boxed()
            .toList();
    return new Card.Data(
            source,
            sha256(samples),
            samples.count(),
            days.map(CostSamples::count).orElse(null),
            Samples.filledShare(days.or(() -> Draws.averagedOf(samples)).orElse(samples)),
            hashes,
            days.or(() -> Draws.averagedOf(samples)).orElse(samples).reading().orElse(null))
        .withDirection(samples.topology().isDirected());
  }

  public static Card.Data of(String source, List<Graph> graphs) {
    Fingerprint print = new Fingerprint();
    graphs.forEach(graph -> print.add(Fingerprint.of(graph)));
    return new Card.Data(
            source,
            print.hex(),
            graphs.size(),
            null,
            null,
            graphs.stream().map(ContentHash::of).distinct().toList(),
            null)
        .withDirection(graphs.stream().anyMatch(Graph::isDirected));
  }

  /** Of very many drawn samples, an even spread is hashed. */
  static String sha256(CostSamples samples) {
    Fingerprint print = new Fingerprint().add(Fingerprint.of(samples.graph(0)));
    CostSamples hashed = Samples.spread(samples, affordable(samples));
    IntStream.range(0, hashed.count()).forEach(k -> print.add(hashed.costs(k)));
    return print.hex();
  }

  private static int affordable(CostSamples samples) {
    return Math.max(1, HASHED_COSTS / Math.max(1, samples.topology().edgeCount()));
  }

  private static LongStream hashes(CostSamples samples, int most) {
    return IntStream.range(0, Math.min(most, samples.count()))
        .boxed()
        .flatMapToLong(
            k ->
                samples instanceof Draws
                    ? LongStream.of(ContentHash.ofOpenEdges(samples, k))
                    : LongStream.of(samples.origin(k), ContentHash.ofOpenEdges(samples, k)));
  }
}
