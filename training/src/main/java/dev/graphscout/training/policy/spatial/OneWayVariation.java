package dev.graphscout.training.policy.spatial;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.core.Topology;
import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.training.policy.network.DirectedParts;
import java.util.BitSet;
import java.util.SplittableRandom;

/** Other traffic rules for a directed map. Cities differ in little as much as in those. */
final class OneWayVariation {
  private static final double MOST_CLOSED = 0.1;
  // The cosine of the sharpest bend at which a street still goes on.
  private static final double STRAIGHT = 0.85;

  private OneWayVariation() {}

  /** Closes a few streets, makes some others one-way, and may turn all traffic round. */
  static SparseGraph of(SparseGraph map, SplittableRandom random) {
    Topology arcs = map.topology();
    double closing = MOST_CLOSED * Math.pow(random.nextDouble(), 2);
    double oneWay = Math.pow(random.nextDouble(), 2);
    BitSet closed = new BitSet();
    BitSet decided = new BitSet();
    for (int arc : Seeds.permutation(arcs.edgeCount(), random)) {
      int back = twin(arcs, arc);
      if (back >= 0 && !decided.get(arc)) {
        boolean chosen = random.nextDouble() < oneWay;
        follow(arcs, arc, decided).stream().filter(a -> chosen).forEach(closed::set);
        follow(arcs, back, decided).stream()
            .filter(a -> chosen && a != back)
            .forEach(a -> closed.set(twin(arcs, a)));
      }
      if (arc > back && random.nextDouble() < closing) {
        closed.set(arc);
        closed.set(back < 0 ? arc : back);
      }
    }
    SparseGraph varied = DirectedParts.without(map, closed);
    return random.nextBoolean() ? varied : varied.reversed().listed();
  }

  /** An arc, and the undecided two-way ones that run straight on from it. They become decided. */
  private static BitSet follow(Topology arcs, int first, BitSet decided) {
    BitSet street = new BitSet();
    for (int arc = first; arc >= 0; ) {
      street.set(arc);
      decided.set(arc);
      decided.set(twin(arcs, arc));
      arc = straightOn(arcs, arc, decided);
    }
    return street;
  }

  private static int straightOn(Topology arcs, int arc, BitSet decided) {
    Coordinates at = arcs.coordinates().orElseThrow();
    int u = arcs.source(arc);
    int v = arcs.target(arc);
    for (int i = 0; i < arcs.degree(v); i++) {
      int w = arcs.neighbor(v, i);
      double dot =
          (at.x()[v] - at.x()[u]) * (at.x()[w] - at.x()[v])
              + (at.y()[v] - at.y()[u]) * (at.y()[w] - at.y()[v]);
      if (dot > STRAIGHT * at.distance(u, v) * at.distance(v, w)
          && !decided.get(arcs.edge(v, i))
          && arcs.edgeBetween(w, v) >= 0) {
        return arcs.edge(v, i);
      }
    }
    return -1;
  }

  private static int twin(Topology arcs, int arc) {
    return arcs.edgeBetween(arcs.target(arc), arcs.source(arc));
  }
}
