package dev.graphscout.prediction.policy.spatial;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class QuadtreeTest {
  @Property(tries = 50, seed = "1")
  void itFindsWhatAScanFinds(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] at = random.doubles(600, -1, 1).map(x -> 1000 * x * x * x).toArray();
    Quadtree tree = new Quadtree();
    IntStream.range(0, 300).forEach(k -> tree.add(at[2 * k], at[2 * k + 1], k));
    double radius = random.nextDouble(1, 500);
    List<Integer> near =
        IntStream.range(0, 300)
            .filter(k -> Math.hypot(at[2 * k] - at[0], at[2 * k + 1] - at[1]) < radius)
            .boxed()
            .toList();
    List<Integer> found = new ArrayList<>();
    assertThat(tree.within(at[0], at[1], radius, near.size(), (tag, dx, dy) -> found.add(tag)))
        .isTrue();
    assertThat(found).containsExactlyInAnyOrderElementsOf(near);
    assertThat(tree.within(at[0], at[1], radius, near.size() - 1, (tag, dx, dy) -> {})).isFalse();
  }
}
