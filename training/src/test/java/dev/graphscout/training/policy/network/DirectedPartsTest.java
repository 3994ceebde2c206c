package dev.graphscout.training.policy.network;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.core.Components;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.graph.kit.Kit;
import java.util.BitSet;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DirectedPartsTest {
  /** A one-way loop a, b, c, d, with a shortcut from b back to a, and a dead end at a. */
  private static final SparseGraph LOOP =
      Graph.directedBuilder()
          .edge("a", "b", 1)
          .edge("b", "c", 1)
          .edge("c", "d", 9)
          .edge("d", "a", 1)
          .edge("b", "a", 2)
          .edge("a", "end", 3)
          .edge("end", "a", 3)
          .build()
          .listed();

  @Test
  void aPartGrowsByWholeRoundTrips() {
    assertThat(DirectedParts.around(LOOP, 0, 3).labels().asList()).containsExactly("a", "b", "end");
    assertThat(DirectedParts.around(LOOP, 0, 4).vertexCount()).isEqualTo(5);
  }

  @Test
  void anArcStaysOpenIfItIsTheOnlyWayBack() {
    BitSet closed = new BitSet();
    closed.set(LOOP.topology().edgeBetween(1, 0));
    closed.set(LOOP.topology().edgeBetween(4, 0));
    Graph rest = DirectedParts.without(LOOP, closed);
    assertThat(rest.edgeTo(1, 0)).isEqualTo(-1);
    assertThat(rest.costBetween(4, 0)).isEqualTo(3);
  }

  @Property(tries = 60, seed = "1")
  void partsStayStronglyConnected(@ForAll long seed) {
    SparseGraph whole = Kit.directedGraph(seed, 40).listed();
    SplittableRandom random = new SplittableRandom(seed);
    int size = 1 + random.nextInt(whole.vertexCount());
    SparseGraph part = DirectedParts.around(whole, random.nextInt(whole.vertexCount()), size);
    BitSet closed = BitSet.valueOf(random.longs(30).toArray());
    assertThat(part.vertexCount()).isGreaterThanOrEqualTo(size);
    assertThat(new Components(DirectedParts.without(part, closed).topology()).count()).isOne();
  }
}
