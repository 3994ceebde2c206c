package dev.graphscout.exploration.route;

import static org.assertj.core.api.Assertions.assertThat;

import dev.graphscout.graph.collect.IntListPool;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class ReachableSetTest {
  private static final int VERTICES = 20;

  @Test
  void detoursThatUseUpTheRanksBetweenTwoVerticesStillHold() {
    IntListPool heads = new IntListPool();
    IntListPool tails = new IntListPool();
    ReachableSet set = new ReachableSet(0, heads, tails, vertex -> true);
    BiConsumer<Integer, Integer> open =
        (tail, head) -> {
          heads.add(tail, head, 0);
          tails.add(head, tail, 0);
          set.added(tail, head);
        };
    BiConsumer<Integer, Integer> close =
        (tail, head) -> {
          heads.remove(tail, head);
          tails.remove(head, tail);
          set.removed(head);
        };
    // The last arc to vertex 1 is replaced with two, again and again.
    open.accept(0, 1);
    for (int last = 0, next = 2; next < 200; last = next++) {
      open.accept(last, next);
      open.accept(next, 1);
      close.accept(last, 1);
      assertThat(set.contains(1)).isTrue();
    }
    close.accept(99, 100);
    assertThat(IntStream.range(1, 200).filter(set::contains).toArray())
        .containsExactly(IntStream.range(2, 100).toArray());
  }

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
