package dev.graphscout.graph.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class UnionFindTest {
  @Test
  void anUnusedElementIsASetOfItsOwn() {
    UnionFind sets = new UnionFind();
    assertThat(sets.find(1000)).isEqualTo(1000);
    assertThat(sets.size(1000)).isEqualTo(1);
    assertThat(sets.union(1000, 1000)).isFalse();
  }

  @Property(seed = "1", tries = 50)
  void itAgreesWithRecolouring(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    UnionFind sets = new UnionFind();
    int[] colours = IntStream.range(0, 40).toArray();
    for (int step = 0; step < 60; step++) {
      int a = random.nextInt(colours.length);
      int b = random.nextInt(colours.length);
      int kept = colours[a];
      int lost = colours[b];
      assertThat(sets.union(a, b)).isEqualTo(kept != lost);
      Arrays.setAll(colours, v -> colours[v] == lost ? kept : colours[v]);
      int[] members = IntStream.range(0, colours.length).filter(v -> colours[v] == kept).toArray();
      assertThat(sets.size(b)).isEqualTo(members.length);
      assertThat(
              IntStream.range(0, colours.length)
                  .filter(v -> sets.find(v) == sets.find(a))
                  .toArray())
          .isEqualTo(members);
    }
  }
}
