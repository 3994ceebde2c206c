package dev.graphscout.exploration.robust;

import dev.graphscout.graph.collect.IntColumn;
import dev.graphscout.graph.core.KnownGraph;
import dev.graphscout.prediction.provider.Ranking;
import java.util.BitSet;

/** Takes a tour up where the searcher stands, however far behind its target lies. */
final class TourSuccessor {
  private final KnownGraph known;
  private final Ranking tour;
  private final BitSet ranked = new BitSet();
  private final IntColumn byRank = new IntColumn(KnownGraph.NONE);
  private int followed;

  TourSuccessor(KnownGraph known, Ranking tour) {
    this.known = known;
    this.tour = tour;
  }

  /** The vertex that comes after the position in the tour, if it has been seen. */
  int next() {
    for (; followed < known.exploredCount(); followed++) {
      int vertex = known.explored(followed);
      for (int i = 0, degree = known.degree(vertex); i < degree; i++) {
        note(known.neighbor(vertex, i));
      }
    }
    int here = tour.rank(known.label(known.position()));
    return here < 0 ? KnownGraph.NONE : byRank.get(here + 1);
  }

  private void note(int vertex) {
    int rank = ranked.get(vertex) ? -1 : tour.rank(known.label(vertex));
    ranked.set(vertex);
    if (rank >= 0) {
      byRank.set(rank, vertex);
    }
  }
}
