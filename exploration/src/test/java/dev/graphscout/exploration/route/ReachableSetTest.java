package dev.graphscout.exploration.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.collect.IntListPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class ReachableSetTest {
  private static final int VERTICES = 20;

  @Property(seed = "1", tries = 100)
  void agreesWithAPlainSearchAsArcsComeAndGo(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IntListPool heads = new IntListPool();
    IntListPool tails = new IntListPool();
    ReachableSet set = new ReachableSet(0, heads, tails, vertex -> vertex % 2 == 0);
    for (int step = 0; step < 200; step++) {
      int tail = random.nextInt(VERTICES);
      int head = (tail + random.nextInt(1, 5)) % VERTICES;
      if (heads.remove(tail, head)) {
        tails.remove(head, tail);
        set.removed(head);
      } else {
        heads.add(tail, head, 0);
        tails.add(head, tail, 0);
        set.added(tail, head);
      }
      List<Integer> reached = new ArrayList<>(List.of(0));
      for (int k = 0; k < reached.size(); k++) {
        Arrays.stream(heads.values(reached.get(k)))
            .filter(vertex -> !reached.contains(vertex))
            .forEach(reached::add);
      }
      assertThat(IntStream.range(0, VERTICES).filter(set::contains).boxed().toList())
          .containsExactlyInAnyOrderElementsOf(reached);
      assertThat(set.frontierSize()).isEqualTo(reached.stream().filter(v -> v % 2 == 1).count());
    }
  }
}
