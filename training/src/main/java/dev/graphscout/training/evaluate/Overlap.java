package dev.graphscout.training.evaluate;

import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Shuffle;
import dev.graphscout.graph.text.Figures;
import dev.graphscout.prediction.model.Card;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;

/** Finds test instances that a model was trained on, by their content. */
public final class Overlap {
  private Overlap() {}

  /** How many of the instances the model with this card has seen. */
  public static int of(Card card, Instances instances) {
    return of(card.data(), instances);
  }

  public static int of(Card.Data data, Instances instances) {
    CostSamples samples = instances.samples();
    if (data.hashes() == null) {
      // An older card can only tell whether the whole file is the same.
      return samples != null
              && samples.count() == data.samples()
              && TrainingData.sha256(Shuffle.undone(samples)).equals(data.sha256())
          ? samples.count()
          : 0;
    }
    Set<Long> seen = new HashSet<>(data.hashes());
    return (int) Arrays.stream(instances.origins()).filter(seen::contains).count();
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
