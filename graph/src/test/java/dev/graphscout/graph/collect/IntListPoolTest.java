package dev.graphscout.graph.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class IntListPoolTest {
  private static List<List<Integer>> entries(IntListPool pool, int vertex) {
    List<List<Integer>> entries = new ArrayList<>();
    for (int entry = pool.first(vertex); entry != IntListPool.END; entry = pool.next(entry)) {
      entries.add(List.of(pool.value(entry), pool.tag(entry)));
    }
    return entries;
  }

  @Property(seed = "1", tries = 50)
  void eachVertexKeepsItsOwnEntriesNewestFirst(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    IntListPool pool = new IntListPool();
    Map<Integer, List<List<Integer>>> lists = new HashMap<>();
    for (int step = 0; step < 300; step++) {
      int vertex = 100 * random.nextInt(10);
      List<List<Integer>> list = lists.computeIfAbsent(vertex, v -> new ArrayList<>());
      if (random.nextInt(12) == 0) {
        pool.clear(vertex);
        list.clear();
      } else {
        pool.add(vertex, step, -step);
        list.add(0, List.of(step, -step));
      }
    }
    lists.forEach((vertex, list) -> assertThat(entries(pool, vertex)).isEqualTo(list));
    assertThat(entries(pool, 5000)).isEmpty();
  }

  @Test
  void aClearedEntryIsReused() {
    IntListPool pool = new IntListPool();
    pool.add(0, 1, 2);
    int entry = pool.first(0);
    pool.clear(0);
    pool.add(9, 3, 4);
    assertThat(pool.first(9)).isEqualTo(entry);
    assertThat(entries(pool, 0)).isEmpty();
  }
}
