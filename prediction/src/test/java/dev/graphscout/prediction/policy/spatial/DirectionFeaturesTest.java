package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.graphscout.graph.core.Coordinates;
import dev.graphscout.graph.core.ForwardingKnownGraph;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.SparseGraph;
import dev.graphscout.prediction.kit.PlainKnownGraph;
import dev.graphscout.prediction.policy.observation.FeatureRow;
import dev.graphscout.prediction.policy.observation.UnderlyingGraph;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A one-way square a, b, c, d of side 4. A street leads straight on from b, and one from d. */
class DirectionFeaturesTest {
  private static final int A = 0;
  private static final int B = 1;
  private static final int D = 3;
  private static final int PASSED = 4;
  private static final int AHEAD = 5;

  private UnderlyingGraph layout;
  private PlaneGraph arcs;

  @BeforeEach
  void walkRoundTheSquare() {
    SparseGraph square =
        Graph.directedBuilder()
            .edge("a", "b", 4)
            .edge("b", "c", 4)
            .edge("c", "d", 4)
            .edge("d", "a", 4)
            .edge("b", "passed", 2)
            .edge("d", "ahead", 1)
            .build()
            .listed();
    Coordinates places =
        new Coordinates(new double[] {0, 4, 4, 0, 6, -1}, new double[] {0, 0, 4, 4, 0, 4});
    PlainKnownGraph known =
        new PlainKnownGraph(square.topology().at(places).withCosts(square.costs()), "a");
    layout =
        new UnderlyingGraph(
            new ForwardingKnownGraph(known) {
              @Override
              public boolean isDirected() {
                return true;
              }
            });
    Projection plane = new Projection(layout);
    arcs = new PlaneGraph(layout, plane);
    for (int v = A; v <= D; v++) {
      if (v != A) {
        known.explore(v);
      }
      plane.place(v);
      for (int i = 0; i < layout.degree(v); i++) {
        plane.place(layout.neighbor(v, i));
      }
      arcs.add(v);
    }
  }

  @Test
  void theLayoutListsAnArcAtBothEndsOnceItIsRevealed() {
    assertThat(IntStream.range(0, layout.degree(A)).map(i -> layout.neighbor(A, i)))
        .containsExactly(B, D);
    assertThat(IntStream.range(0, layout.degree(B)).mapToDouble(i -> layout.cost(B, i)))
        .containsExactly(4.0, 2.0, 4.0);
    assertThat(layout.edgeTo(A, D)).isEqualTo(-1);
  }

  @Test
  void theLastArcClosesTheFace() {
    float[] features = new float[FaceFeatures.WHOLE];
    new FaceFeatures(arcs, new Projection(layout))
        .whole(arcs.arc(B, PASSED), 1, new FeatureRow(features, 0, 1));
    assertThat(features).containsExactly(1, 0, 0, 0, 0, 0);
    assertThat(arcs.isStub(arcs.arc(A, D))).isFalse();
    assertThat(arcs.current(0)).isEqualTo(arcs.arc(A, B)).isNotZero();
  }

  @Test
  void eachSideTellsWhichWayItsStreetsLead() {
    float[] expected = new float[OneWayFeatures.COUNT];
    FeatureRow row = new FeatureRow(expected, 0, 1);
    // The street straight behind only leads in.
    row.nearness(2 * Math.PI).flag(false).flag(true).flag(false).flag(false);
    // To the left the face runs with the traffic, and to the right against it.
    row.flag(false).flag(true).flag(false).flag(false).flag(true).flag(false).flag(true);
    row.number(10 / 2.0).number(0).flag(false);
    row.flag(true).flag(false).flag(false).flag(true).flag(false).flag(true).flag(false);
    row.number(0).number(10 / 2.0).flag(false);
    float[] found = new float[expected.length];
    new OneWayFeatures(layout, arcs).describe(arcs.arc(B, PASSED), 0, new FeatureRow(found, 0, 1));
    assertThat(found).containsExactly(expected, within(1e-6f));
  }

  @Test
  void theWaysToAndFromACandidateFollowTheArcs() {
    float[] expected = new float[ReturnFeatures.COUNT];
    FeatureRow row = new FeatureRow(expected, 0, 1);
    row.plain(1).plain(1).plain(1).flag(false).nearness(0);
    // At b, one street leads in, one leads out, and one is the candidate's.
    row.flag(false).flag(false).flag(true).flag(false).flag(false).flag(true).flag(false);
    row.number(1 - 1 - 1).skip(4);
    // Backward: b at 2, a at 6, d at 10 and c at 14. Only d forks, and a and c lack a street.
    row.nearness(10 / 2.0).plain(0).nearness(6 / 2.0).nearness(14 / 2.0);
    row.number(1 / 2.0).number(2 / 2.0).plain(2 * 4 / 5.0).cost(14 / 4.0).flag(true);
    row.nearness(10 / 2.0).nearness(10 / 2.0);
    // Forward: b at 2, the position at 10, the other candidate at 11, and a at 14.
    row.nearness(11 / 2.0).plain(0).number(1 / 2.0).cost(14 / 4.0).nearness(10 / 2.0);
    row.nearness(11 / 2.0).nearness(11 / 2.0);
    ReturnFeatures returns = new ReturnFeatures(layout);
    returns.catchUp();
    float[] found = new float[expected.length];
    returns.describe(PASSED, new int[] {AHEAD, PASSED}, new FeatureRow(found, 0, 1));
    assertThat(found).containsExactly(expected, within(1e-6f));
  }
}
