package dev.graphscout.graph.parallel;

import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;

/** Computes each value once. Threads that need it wait for it, and the others go on. */
public final class Memo<K, V> {
  private final Map<K, FutureTask<V>> tasks = new ConcurrentHashMap<>();

  /**
   * The value of a key. If its computation failed, every caller gets that failure. Only an
   * interrupt or an error, such as a lack of memory, lets a later caller try again.
   */
  public V get(K key, Supplier<V> computation) {
    FutureTask<V> task = tasks.computeIfAbsent(key, absent -> new FutureTask<>(computation::get));
    task.run();
    try {
      return task.get();
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error || e.getCause() instanceof CancellationException) {
        tasks.remove(key, task);
      }
      throw Parallel.unchecked(e.getCause());
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("interrupted");
    }
  }
}
