package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.exploration.robust.Scheme;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.provider.PredictionProvider;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The scheme around a strategy, and what its prediction may see. */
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

  @Option(
      names = "--allow-drift",
      order = 32,
      description = "Use a prediction although vertices or edges have changed.")
  public boolean drift;

  @Option(
      names = "--no-positions",
      order = 33,
      description = "Show the prediction no coordinates, as in the paper's model.")
  public boolean blind;

  @Mixin Terminal terminal;

  /** The provider as these options let it run. */
  public PredictionProvider restricted(PredictionProvider provider) {
    return blind ? Models.withoutCoordinates(provider) : provider;
  }

  public Scheme scheme(boolean prediction) {
    return scheme != null ? scheme : prediction ? Scheme.GUARDED : Scheme.NONE;
  }

  public @Nullable Double lambda() {
    return lambda == null ? null : Scheme.parseLambda(lambda);
  }

  /** Refuses a model that was made for another graph, unless drift is allowed. */
  public void checkFit(String name, PredictionProvider provider, Graph graph) {
    try {
      if (!drift && provider instanceof Model model) {
        model.checkFit(graph).ifPresent(warning -> terminal.warn(name + ": " + warning));
      }
    } catch (InputException e) {
      throw e.in(Path.of(name));
    }
  }
}
