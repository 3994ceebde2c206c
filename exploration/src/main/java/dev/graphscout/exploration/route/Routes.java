package dev.graphscout.exploration.route;

import dev.graphscout.graph.core.KnownGraph.Reach;
import java.util.List;

/** The cheapest ways from the position through explored vertices. Ties go to the lower index. */
interface Routes {
  /** The nearest frontier vertex; there must be one. */
  Reach nearest();

  List<Reach> nearest(int count, double radius);

  double distance(int target);

  /** The way to a vertex, without the position. */
  int[] path(int target);
}
