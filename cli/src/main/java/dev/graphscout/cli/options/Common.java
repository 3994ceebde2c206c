package dev.graphscout.cli.options;

import dev.graphscout.graph.core.InputException;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.parallel.Seeds;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that every command has. */
public final class Common {
  @Option(names = "--json", order = 90, description = "Print JSON and nothing else.")
  public boolean json;

  @Option(
      names = "--seed",
      paramLabel = "N",
      order = 91,
      description = "Fixes any random numbers (default: 1).")
  public long seed = Seeds.DEFAULT;

  @Option(
      names = "--threads",
      paramLabel = "N",
      order = 92,
      description = "Default: all cores. Results never depend on it.")
  int threads = Parallel.cores();

  public int threads() {
    return checkThreads(threads);
  }

  public static int checkThreads(int threads) {
    InputException.require(
        threads >= 1 && threads <= 4096, "--threads must lie between 1 and 4096, not " + threads);
    return threads;
  }

  /** Refuses unless exactly one of some options, which {@code names} lists, is given. */
  public static void requireOne(String names, @Nullable Object... values) {
    InputException.require(
        Arrays.stream(values).filter(Objects::nonNull).count() == 1,
        "give exactly one of " + names);
  }
}
