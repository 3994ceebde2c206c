package dev.graphscout.solver.tour;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.solver.metric.Distances;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ArrayTourTest {
  /** Vertex v lies at 2^v on a line, so no two pairs are equally far apart. */
  private static final class Line implements Distances {
    @Override
    public double distance(int u, int v, double limit) {
      return Math.abs((1 << u) - (1 << v));
    }

    @Override
    public int[] nearest(int v, int count) {
      throw new UnsupportedOperationException();
    }

    @Override
    public long work() {
      return 0;
    }
  }

  private static final Distances LINE = new Line();

  private static ArrayTour tour(int... order) {
    return new ArrayTour(order, LINE);
  }

  private static Set<Set<Integer>> hops(ArrayTour tour) {
    return IntStream.range(0, tour.size())
        .mapToObj(i -> Set.of(tour.at(i), tour.at(i + 1)))
        .collect(Collectors.toCollection(HashSet::new));
  }

  @Test
  void stepsAndBetweennessWrapAround() {
    ArrayTour tour = tour(3, 1, 4, 0, 2);
    assertThat(tour.step(2, 1)).isEqualTo(3);
    assertThat(tour.step(3, -1)).isEqualTo(2);
    assertThat(tour.between(0, 3, 1, 1)).isTrue();
    assertThat(tour.between(0, 3, 1, -1)).isFalse();
    assertThat(tour.between(0, 1, 1, -1)).isTrue();
  }

  @Test
  void aReversalMayCrossTheEndOfTheArray() {
    ArrayTour tour = tour(0, 1, 2, 3, 4, 5);
    tour.reverse(4, 3);
    assertThat(tour.order()).containsExactly(4, 1, 2, 3, 0, 5);
  }

  @Property(seed = "1", tries = 100)
  void anExchangeReplacesTwoHopsAndKeepsPlacesAndLengthsRight(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    int n = random.nextInt(4, 14);
    ArrayTour tour = tour(Seeds.permutation(n, random));
    for (int move = 0; move < 10; move++) {
      int direction = random.nextBoolean() ? 1 : -1;
      int a = random.nextInt(n);
      int b = tour.step(a, direction);
      int c = tour.at(tour.place(a) + direction * random.nextInt(2, n - 1));
      int d = tour.step(c, direction);
      Set<Set<Integer>> expected = hops(tour);
      expected.removeAll(List.of(Set.of(a, b), Set.of(c, d)));
      expected.addAll(List.of(Set.of(a, c), Set.of(b, d)));
      tour.exchange(a, b, c, d);
      assertThat(hops(tour)).isEqualTo(expected);
      for (int v = 0; v < n; v++) {
        assertThat(tour.at(tour.place(v))).isEqualTo(v);
        assertThat(tour.hop(v, direction)).isEqualTo(LINE.distance(v, tour.step(v, direction)));
      }
    }
  }

  @Test
  void rollingBackReturnsToAMarkButNotPastACommit() {
    ArrayTour tour = tour(0, 1, 2, 3, 4);
    tour.reverse(0, 2);
    tour.commit();
    tour.reverse(2, 3);
    int mark = tour.mark();
    tour.reverse(1, 3);
    assertThat(tour.orderAtCommit()).containsExactly(1, 0, 2, 3, 4);
    assertThat(tour.order()).containsExactly(1, 3, 4, 0, 2);
    tour.rollBack(mark);
    assertThat(tour.order()).containsExactly(1, 0, 4, 3, 2);
    tour.rollBack(0);
    assertThat(tour.order()).containsExactly(1, 0, 2, 3, 4);
  }

  @Test
  void onlyThePinnedHopIsWorthKeepingAtAnyPrice() {
    ArrayTour tour = tour(0, 1, 2, 3);
    tour.pin(3);
    assertThat(List.of(tour.hop(0, -1), tour.hop(3, 1))).containsOnly(Double.NEGATIVE_INFINITY);
    assertThat(List.of(tour.hop(0, 1), tour.hop(1, 1), tour.hop(3, -1)))
        .containsExactly(1.0, 2.0, 4.0);
  }
}
