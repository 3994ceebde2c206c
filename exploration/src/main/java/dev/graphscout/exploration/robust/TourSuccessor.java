package dev.graphscout.exploration.robust;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Ranking;
import java.util.BitSet;

/**
 * Takes a tour up where the searcher stands, however far behind its earliest unexplored vertex
 * lies.
 */
final class TourSuccessor {
  private static final int UNSEEN = -2;

  private final KnownGraph known;
  private final Ranking tour;
  private final IntColumn ranks = new IntColumn(UNSEEN);
  private final IntColumn vertices = new IntColumn(KnownGraph.NONE);
  private final BitSet visited = new BitSet();
  private int followed;

  TourSuccessor(KnownGraph known, Ranking tour) {
    this.known = known;
    this.tour = tour;
  }

  /** The first unexplored vertex after the position in the tour, if it has been seen. */
  int next() {
    for (; followed < known.exploredCount(); followed++) {
      int vertex = known.explored(followed);
      if (rank(vertex) >= 0) {
        visited.set(rank(vertex));
      }
      for (int i = 0, degree = known.degree(vertex); i < degree; i++) {
        rank(known.neighbor(vertex, i));
      }
    }
    int here = rank(known.position());
    return here < 0 ? KnownGraph.NONE : vertices.get(visited.nextClearBit(here));
  }

  private int rank(int vertex) {
    if (ranks.get(vertex) == UNSEEN) {
      int rank = tour.rank(known.label(vertex));
      ranks.set(vertex, rank);
      if (rank >= 0) {
        vertices.set(rank, vertex);
      }
    }
    return ranks.get(vertex);
  }
}
