package dev.graphscout.cli.options;

import dev.graphscout.cli.output.Terminal;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.InputException;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.Models;
import dev.graphscout.prediction.provider.Expectations;
import dev.graphscout.prediction.provider.PredictionProvider;
import dev.graphscout.training.evaluate.HindsightSolver;
import java.nio.file.Path;
import java.util.stream.Stream;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What a prediction may see, and how well it must fit. */
public final class PredictionOptions {
  @Option(
      names = "--allow-drift",
      order = 32,
      description = "Use a prediction although vertices or edges have changed.")
  public boolean drift;

  @Option(
      names = "--no-positions",
      order = 33,
      description = "Show the prediction no coordinates, as in the paper.")
  public boolean blind;

  @Mixin Terminal terminal;

  /** The provider as these options let it run. */
  public PredictionProvider restricted(PredictionProvider provider) {
    return blind ? Models.withoutCoordinates(provider) : provider;
  }

  /**
   * Finds a model, and checks it against the kind of graph and against those graphs that are known.
   */
  public PredictionProvider model(String name, boolean directed, Stream<Graph> graphs) {
    PredictionProvider provider = Models.find(name, Path.of(""));
    TreePredictor.requireUndirected(directed && HindsightSolver.isTree(provider));
    graphs.forEach(graph -> checkFit(name, provider, graph));
    Expectations.otherKind(name, provider, directed).ifPresent(terminal::warn);
    return provider;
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
