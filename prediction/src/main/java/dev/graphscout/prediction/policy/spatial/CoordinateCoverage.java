package dev.graphscout.prediction.policy.spatial;

import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.graph.core.Point;
import dev.graphscout.prediction.policy.observation.FrontierAdjacency;

/**
 * Counts the recently revealed edges that have no direction, because an end lacks coordinates or
 * both have the same. The geometric features take such a gap for a wall, so many gaps mislead a
 * policy more than having no coordinates does.
 */
public final class CoordinateCoverage {
  // On street networks, coordinates stop paying at about this share of edges without a direction.
  private static final double MOST_LACKING = 0.1;

  // Up to so many more are forgiven, so that one gap near the start decides nothing.
  private static final double FORGIVEN = 3;

  // The counts fade over a few hundred vertices, since coordinates may come and go during a run.
  private static final double FADING = 0.995;

  private final KnownGraph known;
  private double directed;
  private double lacking;
  private int followed;

  public CoordinateCoverage(KnownGraph known) {
    this.known = known;
  }

  /** Takes in the newly explored vertices, and says whether the coordinates are worth using. */
  public boolean suffices() {
    while (followed < known.exploredCount()) {
      count(known.explored(followed++));
    }
    return lacking <= MOST_LACKING * (directed + lacking) + Math.min(FORGIVEN, directed / 2);
  }

  private void count(int vertex) {
    directed *= FADING;
    lacking *= FADING;
    Point here = known.coordinates(vertex).orElse(null);
    int degree = known.degree(vertex);
    if (degree >= FrontierAdjacency.CROWDED) {
      // No feature looks at the edges of a crowded vertex.
      note(here != null);
      return;
    }
    for (int i = 0; i < degree; i++) {
      Point there = known.coordinates(known.neighbor(vertex, i)).orElse(null);
      note(here != null && there != null && (here.x() != there.x() || here.y() != there.y()));
    }
  }

  private void note(boolean hasDirection) {
    directed += hasDirection ? 1 : 0;
    lacking += hasDirection ? 0 : 1;
  }
}
