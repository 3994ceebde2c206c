package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.evaluate.Testbed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Learns the spanning tree of least weight over the samples: the MST of their summed costs. It is
 * exact, and its memory does not grow with the number of samples.
 */
public final class TreeLearner implements Learner {
  private static final int CHUNK = 256;

  private final Settings settings;

  @Internal
  public TreeLearner(Settings settings) {
    this.settings = settings;
  }

  /** Validates from the first vertex, on all cores. */
  public static TreeLearner defaults() {
    return new TreeLearner(Settings.defaults());
  }

  /** The same learner, validating from this vertex. */
  public TreeLearner start(String label) {
    return new TreeLearner(settings.with(label, settings.seed(), settings.threads()));
  }

  @Override
  public Model learn(CostSamples samples) {
    PacBound pac = PacBound.trees(samples.topology().vertexCount(), settings.delta());
    boolean closures = Closures.occur(samples);
    return PacTraining.learn(
        samples,
        closures,
        settings,
        pac,
        new PacTraining.Minimiser() {
          @Override
          public Model fit(CostSamples some, Card.Data data, boolean rough) {
            SpanningTree tree = minimiser(closures ? PricedClosures.of(some) : some);
            Card card =
                Card.of(
                    "mst",
                    !closures,
                    data,
                    settings.seed(),
                    Map.of(),
                    tree.weight() / some.count());
            return new Model(some.topology().labels(), new TreeParameters(tree.parents()), card);
          }

          @Override
          public double[] errors(Model model, Testbed held) {
            // A tree that lacks an edge has no weight, but following it still has a cost.
            if (closures) {
              return held.errors(model);
            }
            return Parallel.doubles(
                settings.threads(),
                held.instances().count(),
                k -> error(model, held.instances().graph(k), 0));
          }

          @Override
          public double error(Model model, Graph sample, double floor) {
            SpanningTree tree =
                new SpanningTree(((TreeParameters) model.parameters()).parents(), 0);
            return Math.max(0, tree.weightIn(sample) - SpanningTree.minimum(sample).weight());
          }
        });
  }

  /** Sums in chunks of a fixed size and in a fixed order, so that threads change no digit. */
  @Internal
  public SpanningTree minimiser(CostSamples samples) {
    double[] sums = new double[samples.topology().edgeCount()];
    for (long first = 0; first < samples.count(); first += (long) CHUNK * settings.threads()) {
      long base = first;
      List<double[]> parts =
          Parallel.map(
              settings.threads(),
              settings.threads(),
              part -> {
                long from = base + (long) part * CHUNK;
                return Samples.sums(
                    Samples.select(
                        samples,
                        (int) Math.max(0, Math.min(CHUNK, samples.count() - from)),
                        k -> (int) from + k));
              });
      parts.forEach(
          part -> Arrays.setAll(sums, edge -> Math.min(Limits.COST, sums[edge] + part[edge])));
    }
    return SpanningTree.minimum(samples.topology().withCosts(sums));
  }
}
