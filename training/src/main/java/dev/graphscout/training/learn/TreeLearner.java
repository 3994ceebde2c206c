package dev.graphscout.training.learn;

import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.core.Internal;
import dev.graphscout.graph.core.Limits;
import dev.graphscout.graph.core.Ratios;
import dev.graphscout.graph.parallel.Deadline;
import dev.graphscout.graph.parallel.Parallel;
import dev.graphscout.graph.samples.Closures;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.samples.Samples;
import dev.graphscout.prediction.fixed.TreeParameters;
import dev.graphscout.prediction.fixed.TreePredictor;
import dev.graphscout.prediction.model.Card;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.solver.tree.PricedClosures;
import dev.graphscout.solver.tree.SpanningTree;
import dev.graphscout.training.evaluate.Testbed;
import java.util.Arrays;
import java.util.List;
import java.util.Map;

/**
 * Learns the spanning tree of least weight over the samples: the minimum spanning tree of their
 * summed costs. The model walks it depth first.
 *
 * <pre>{@code
 * Model tree = TreeLearner.defaults().learn(CostSamples.read(Path.of("train.csv")));
 * }</pre>
 *
 * <p>Where no edge closes, the learner is exact, and the PAC guarantee holds. Let a tree's error be
 * its weight above a sample's minimum spanning tree, and let it never exceed η. With ⌈2 ln(2nⁿ⁻²/δ)
 * η²/ε²⌉ independent samples of n vertices, the expected error is then within ε of the best tree's
 * with probability 1 − δ. An edge that is sometimes closed is priced higher, and no guarantee
 * holds.
 *
 * <p>A tree is walked there and back, so directed samples are refused. A learner is immutable and
 * thread-safe.
 *
 * @see <a href="https://arxiv.org/abs/2112.05422">Eberle, Lindermayr, Megow, Nölke and Schlöter,
 *     Robustification of Online Graph Exploration Methods, AAAI 2022</a>
 */
public final class TreeLearner implements Learner {
  private static final int CHUNK = 256;

  private final Settings settings;

  @Internal
  public TreeLearner(Settings settings) {
    this.settings = settings;
  }

  /**
   * Gives the default learner.
   *
   * @return a learner that validates from the first vertex, and uses all cores
   */
  public static TreeLearner defaults() {
    return new TreeLearner(Settings.defaults());
  }

  /**
   * Chooses where the validation's runs begin. The tree does not depend on it.
   *
   * @param label a vertex of the samples, which {@link #learn} checks
   * @return a learner that differs from this one only in its start
   */
  public TreeLearner start(String label) {
    return new TreeLearner(settings.with(label, settings.seed(), settings.threads()));
  }

  @Override
  public Model learn(CostSamples samples) {
    return learn(samples, Deadline.after(null));
  }

  /** The same, but what follows the first fit is given up if the time does not suffice for it. */
  @Internal
  public Model learn(CostSamples samples, Deadline deadline) {
    TreePredictor.requireUndirected(samples.topology().isDirected());
    PacBound pac = PacBound.trees(samples.topology().vertexCount(), settings.delta());
    boolean closures = Closures.occur(samples);
    PacTraining.Minimiser minimiser =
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
          public boolean needsHindsight() {
            return false;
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
            double least = SpanningTree.minimum(sample).weight();
            return Math.max(0, Ratios.withoutNoise(tree.weightIn(sample) - least, least));
          }
        };
    return new PacTraining(samples, settings, minimiser).learn(closures, deadline, pac);
  }

  /** Sums in chunks of a fixed size and in a fixed order, so that threads change no digit. */
  SpanningTree minimiser(CostSamples samples) {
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
