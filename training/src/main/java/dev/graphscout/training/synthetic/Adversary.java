package dev.graphscout.training.synthetic;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.fixed.SimpleProvider;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;

/** Predictions that are bad on purpose. Each step searches all that has been explored. */
public enum Adversary {
  /** Names the frontier vertex at the greatest distance. */
  FARTHEST,
  /** Names a frontier vertex at random. */
  RANDOM;

  public PredictionProvider provider(long seed) {
    return new SimpleProvider(
        Keywords.of(this),
        known -> {
          SplittableRandom random = Seeds.stream(seed, known.start());
          return () ->
              choose(known.nearest(known.frontierSize(), Double.POSITIVE_INFINITY), random);
        });
  }

  private int choose(List<KnownGraph.Reach> frontier, SplittableRandom random) {
    if (this == RANDOM) {
      return frontier.get(random.nextInt(frontier.size())).vertex();
    }
    return Collections.max(
            frontier,
            Comparator.comparingDouble(KnownGraph.Reach::distance)
                .thenComparingInt(reach -> -reach.vertex()))
        .vertex();
  }
}
