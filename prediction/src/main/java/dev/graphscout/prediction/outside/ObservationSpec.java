package dev.graphscout.prediction.outside;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.policy.spatial.SpatialFeatureExtractor;
import java.util.Arrays;
import java.util.List;

/**
 * What an outside program is shown at each step.
 *
 * @param candidates how many of the nearest frontier vertices
 * @param edges whether the edges that the step revealed
 */
public record ObservationSpec(int candidates, Features features, boolean edges) {
  private static final int MOST_CANDIDATES = 1000;

  /** For a program that keeps its own graph. */
  static final ObservationSpec EDGES_ONLY = new ObservationSpec(0, Features.NONE, true);

  /** The features of a candidate. Outside models depend on their order and their meaning. */
  public enum Features {
    NONE,
    STREETS,
    ONE_WAY,
    GRIDS;

    /** How many there are. */
    public int count() {
      return this == NONE ? 0 : SpatialFeatureExtractor.features(this == GRIDS, this == ONE_WAY);
    }
  }

  /** Checks what a user asks for. */
  public static ObservationSpec of(int candidates, String features, boolean edges) {
    InputException.require(
        candidates >= 1 && candidates <= MOST_CANDIDATES,
        "the number of candidates must lie between 1 and "
            + MOST_CANDIDATES
            + ", not "
            + candidates);
    List<String> names = Arrays.stream(Features.values()).map(Keywords::of).toList();
    InputException.require(
        names.contains(features),
        "the features "
            + InputException.quote(features)
            + " are none of "
            + String.join(", ", names));
    return new ObservationSpec(candidates, Features.values()[names.indexOf(features)], edges);
  }
}
