package dev.graphscout.graph.collect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class MinHeapTest {
  private record Entry(double key, int value) {}

  @Property(seed = "1", tries = 100)
  void itAgreesWithAPriorityQueue(@ForAll long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    MinHeap heap = new MinHeap();
    PriorityQueue<Entry> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Entry::key).thenComparingInt(Entry::value));
    for (int step = 0; step < 200 || !queue.isEmpty(); step++) {
      if (queue.isEmpty() || (step < 200 && random.nextInt(3) > 0)) {
        Entry entry = new Entry(random.nextInt(-5, 5), random.nextInt(-20, 20));
        heap.push(entry.key(), entry.value());
        queue.add(entry);
      } else {
        Entry least = queue.remove();
        assertThat(new Entry(heap.topKey(), heap.top())).isEqualTo(least);
        assertThat(heap.pop()).isEqualTo(least.value());
      }
      assertThat(heap.size()).isEqualTo(queue.size());
    }
  }

  @Test
  void aClearedHeapIsEmptyAndCanBeUsedAgain() {
    MinHeap heap = new MinHeap();
    heap.push(1, 7);
    assertThat(heap.isEmpty()).isFalse();
    heap.clear();
    assertThat(heap.isEmpty()).isTrue();
    assertThat(heap.topKey()).isEqualTo(Double.POSITIVE_INFINITY);
    heap.push(2, 8);
    assertThat(heap.pop()).isEqualTo(8);
  }
}
