package dev.graphscout.graph.parallel;

import it.unimi.dsi.fastutil.HashCommon;
import java.util.SplittableRandom;

/** Independent random streams, so that no result depends on the order of the work. */
public final class Seeds {
  public static final long DEFAULT = 1;

  private Seeds() {}

  /** A seed that depends only on {@code seed} and {@code k}. */
  public static long derive(long seed, long k) {
    return HashCommon.murmurHash3(HashCommon.murmurHash3(seed + 0x9E3779B97F4A7C15L) + k);
  }

  /** Stream number {@code k} of a seed. */
  public static SplittableRandom stream(long seed, long k) {
    return new SplittableRandom(derive(seed, k));
  }

  /** The numbers below {@code count} in random order. */
  public static int[] permutation(int count, SplittableRandom random) {
    int[] order = new int[count];
    for (int i = 0; i < count; i++) {
      int j = random.nextInt(i + 1);
      order[i] = order[j];
      order[j] = i;
    }
    return order;
  }
}
