package dev.graphscout.graph.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicIntegerArray;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void resultsComeInTaskOrder(int threads) {
    assertThat(Parallel.map(threads, 5, i -> "t" + i))
        .containsExactly("t0", "t1", "t2", "t3", "t4");
    assertThat(Parallel.doubles(threads, 4, i -> i / 2.0)).containsExactly(0, 0.5, 1, 1.5);
    assertThat(Parallel.map(threads, 0, i -> i)).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 8})
  void everyTaskRunsOnceOnNoMoreThreadsThanAskedFor(int threads) {
    AtomicIntegerArray runs = new AtomicIntegerArray(1000);
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    Parallel.each(
        threads,
        runs.length(),
        i -> {
          runs.incrementAndGet(i);
          used.add(Thread.currentThread());
        });
    assertThat(IntStream.range(0, runs.length()).map(runs::get)).containsOnly(1);
    assertThat(used).hasSizeBetween(1, threads);
  }

  @Test
  void noTaskStartsAfterAFailure() {
    List<Integer> started = new ArrayList<>();
    RuntimeException failure = new IllegalStateException("task 2");
    assertThatThrownBy(
            () ->
                Parallel.each(
                    1,
                    10,
                    i -> {
                      started.add(i);
                      if (i == 2) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
    assertThat(started).containsExactly(0, 1, 2);
  }

  @Test
  void anInterruptEndsTheTasksOfEveryThread() {
    Thread caller = Thread.currentThread();
    Set<Thread> used = ConcurrentHashMap.newKeySet();
    IntConsumer endless =
        i -> {
          used.add(Thread.currentThread());
          while (true) {
            Parallel.stopIfInterrupted();
            if (used.size() == 3) {
              caller.interrupt();
            }
            Thread.yield();
          }
        };
    assertThatThrownBy(() -> Parallel.each(3, 100, endless))
        .isInstanceOf(CancellationException.class);
    assertThat(Thread.interrupted()).isTrue();
    assertThat(used).hasSize(3).filteredOn(Thread::isAlive).containsExactly(caller);
  }

  @Test
  void aCancelledValueIsComputedAgain() {
    Memo<String, Integer> memo = new Memo<>();
    Supplier<Integer> cancelled =
        () -> {
          throw new CancellationException();
        };
    assertThatThrownBy(() -> memo.get("k", cancelled)).isInstanceOf(CancellationException.class);
    assertThat(memo.get("k", () -> 7)).isEqualTo(7);
  }

  @Test
  void anErrorOnAnyThreadReachesTheCallerUnwrapped() {
    Error failure = new OutOfMemoryError("task 57");
    assertThatThrownBy(
            () ->
                Parallel.each(
                    4,
                    100,
                    i -> {
                      if (i == 57) {
                        throw failure;
                      }
                    }))
        .isSameAs(failure);
  }
}
