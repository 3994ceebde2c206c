package dev.graphscout.training.policy.network;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;

/**
 * Computes a batch's gradient in shards, on one copy of the network for each thread. The shards are
 * fixed and are added up in order, so the number of threads changes no bit of the result.
 */
final class ShardedGradients implements AutoCloseable {
  // A pass through DL4J takes 2 ms whatever its size, so smaller shards would waste the threads.
  private static final int FEWEST_SHARDS = 8;
  private static final int LARGEST_SHARD = 64;
  // ND4J frees native memory only after a collection, which a small heap seldom needs.
  private static final int STEPS_PER_COLLECTION = 12;

  private final GraphNet net;
  private final int size;
  // ND4J keeps state for each thread that it meets, so the threads last as long as the training.
  private final ExecutorService pool;

  @SuppressWarnings("ThreadLocalUsage") // The copies end with the pool's threads.
  private final ThreadLocal<GraphNet> copies;

  ShardedGradients(GraphNet net, Episodes.Design design, int threads) {
    this.net = net;
    size = Math.min(LARGEST_SHARD, design.batch() / FEWEST_SHARDS);
    pool = Executors.newFixedThreadPool(Math.min(threads, design.batch() / size));
    copies = ThreadLocal.withInitial(() -> new GraphNet(design, 0));
  }

  /** One step of Adam. */
  void learn(List<? extends Example> batch, boolean imitating, int step, double rate) {
    float[] weights = net.weights();

    List<CompletableFuture<float[]>> shards = new ArrayList<>();
    for (int from = 0; from < batch.size(); from += size) {
      List<? extends Example> shard = batch.subList(from, Math.min(batch.size(), from + size));
      shards.add(CompletableFuture.supplyAsync(() -> gradient(shard, imitating, weights), pool));
    }
    float[] sum = new float[weights.length];
    for (CompletableFuture<float[]> shard : shards) {
      float[] part = resultOf(shard);
      for (int i = 0; i < sum.length; i++) {
        sum[i] += part[i];
      }
    }
    net.descend(sum, batch.size(), step, rate);
    if (step % STEPS_PER_COLLECTION == 0) {
      System.gc();
    }
  }

  private float[] gradient(List<? extends Example> shard, boolean imitating, float[] weights) {
    GraphNet copy = copies.get();
    copy.setWeights(weights);
    return copy.gradient(
        shard.stream().map(Example::observation).toList(),
        (k, outputs) -> shard.get(k).gradient(outputs, imitating));
  }

  private static float[] resultOf(CompletableFuture<float[]> shard) {
    try {
      return shard.join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException failure ? failure : e;
    }
  }

  @Override
  public void close() {
    pool.shutdownNow();
  }
}
