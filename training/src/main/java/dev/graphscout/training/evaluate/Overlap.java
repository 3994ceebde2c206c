package dev.graphscout.training.evaluate;

import dev.graphscout.graph.samples.ContentHash;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds test instances that a model was trained on, by their content. */
public final class Overlap {
  private Overlap() {}

  /**
   * How many of the instances a model has seen. A card of version 1 lists no hashes, and then only
   * its training samples, or else the hash of the whole file, can tell.
   *
   * @param training the samples that it was trained on, if they are known
   */
  public static int of(Card.Data data, @Nullable CostSamples training, Instances instances) {
    CostSamples samples = instances.samples();
    List<Long> hashes =
        data.hashes() == null && training != null
            ? TrainingData.of(data.source(), training).hashes()
            : data.hashes();
    if (hashes == null) {
      return samples != null
              && samples.count() == data.samples()
              && TrainingData.sha256(Shuffle.undone(samples)).equals(data.sha256())
          ? samples.count()
          : 0;
    }
    Set<Long> seen = new HashSet<>(hashes);
    long[] origins = instances.origins();
    return (int)
        IntStream.range(0, origins.length)
            .filter(
                k ->
                    seen.contains(origins[k])
                        || (samples != null && seen.contains(ContentHash.ofOpenEdges(samples, k))))
            .count();
  }

  /** What that means, as a sentence. */
  public static String warning(String model, int shared, Instances instances) {
    return model
        + " was trained on "
        + Figures.count(shared)
        + " of the "
        + Figures.count(instances.count())
        + (instances.samples() == null ? " test graphs" : " test samples")
        + ", so its figures flatter it; test on other data, or draw it with another seed.";
  }
}
