package dev.graphscout.cli.options;

import dev.graphscout.exploration.robust.Scheme;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The scheme around a strategy. */
public final class Robustness {
  @Option(
      names = "--robust",
      paramLabel = "SCHEME",
      order = 30,
      description =
          "none, basic, modified or guarded. By default an algorithm runs alone, and a prediction"
              + " guarded.")
  @Nullable Scheme scheme;

  @Option(
      names = "--lambda",
      paramLabel = "X",
      order = 31,
      description =
          "NN's share, or auto to choose by the model's card. Default: auto for guarded, else"
              + " 0.25.")
  @Nullable String lambda;

  public Scheme scheme(boolean prediction) {
    return scheme != null ? scheme : prediction ? Scheme.GUARDED : Scheme.NONE;
  }

  public @Nullable Double lambda() {
    return lambda == null ? null : Scheme.parseLambda(lambda);
  }
}
