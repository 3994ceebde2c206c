package dev.graphscout.experiment.plan;

import dev.graphscout.graph.parallel.Seeds;
import dev.graphscout.graph.samples.Reachable;
import dev.graphscout.graph.samples.SampleKey;
import dev.graphscout.prediction.model.CostError;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.outside.OutsideProvider;
import dev.graphscout.training.evaluate.Case;
import dev.graphscout.training.synthetic.NoisyCosts;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Runs that share their preparation: one method on one instance, in each variant and at each error.
 *
 * @param firstRun the number of its first run; the others follow
 * @param errors the wanted errors of a synthetic method, rising; otherwise one NaN
 */
public record Task(
    int firstRun,
    Trial on,
    Kind kind,
    String method,
    @Nullable Source source,
    List<Double> errors,
    List<Variant> variants) {
  /** The method that follows the solver's tour of each instance. */
  public static final String PERFECT_TOUR = "perfect tour";

  /** What a method is. */
  public enum Kind {
    ALGORITHM,
    MODEL,
    GIVEN,
    SYNTHETIC,
    ADVERSARY,
    PERFECT
  }

  /** A case of a dataset, with a seed. */
  public record Trial(Dataset dataset, Case at, long seed) {
    public Reachable world() {
      return dataset.instances().reachable(at);
    }

    public SampleKey key() {
      return dataset.key(at.instance());
    }

    /** The seed of what is drawn for this instance. */
    public long ownSeed() {
      return Seeds.derive(seed, at.instance());
    }

    /** What the instance is called. */
    public String name() {
      return dataset.names().get(at.instance());
    }
  }

  /** Whether the prediction is a tree, whose error is measured against the MST. */
  public boolean isTree() {
    return source == null ? method.endsWith(" tree") : source.isTree();
  }

  /** Whether it is a synthetic prediction of a model's error. */
  public boolean isMatched() {
    return source instanceof Source.Matched;
  }

  /** The source whose model it runs, or whose error it matches. */
  public @Nullable Source model() {
    return source instanceof Source.Matched matched ? matched.model() : source;
  }

  /** Whether it plans on the true costs with noise, whose sigma stands for its error. */
  public boolean isNoisy() {
    return source instanceof Source.Matched matched
        ? matched.byNoise()
        : kind == Kind.SYNTHETIC && method.equals("synthetic " + Synthetic.COSTS);
  }

  /** The noisy costs of such a task. Predicted costs that have no error cannot be matched. */
  public Optional<NoisyCosts> noise(Reachable world) {
    Optional<Double> sigma =
        model() instanceof Source.Predicted predicted
            ? predicted.error(on).map(CostError::relative).map(NoisyCosts::sigmaOf)
            : Optional.of(errors.get(0));
    return sigma.map(own -> new NoisyCosts(world.graph(), own, on.ownSeed()));
  }

  /** What its model learned from, if the experiment trained that on samples. */
  public @Nullable TrainingSet set() {
    return source == null ? null : source.set();
  }

  /** How many samples its model learned from, if the config varies that. */
  public @Nullable Integer trainSize() {
    TrainingSet set = set();
    return set == null ? null : set.size();
  }

  /** The method with its size, under which the repeats are averaged. */
  public String title() {
    return title(method, set());
  }

  /** What the runs of a method are called that learned from such a set. */
  public static String title(String method, @Nullable TrainingSet set) {
    Integer size = set == null ? null : set.size();
    return size == null ? method : method + " from " + size + (size == 1 ? " sample" : " samples");
  }

  /** Whether the method has not seen the true costs, and so can win. */
  public boolean isOnline() {
    return (source instanceof Source.Loaded loaded && loaded.provider() instanceof Model model)
        ? !model.card().synthetic()
        : kind == Kind.ALGORITHM || kind == Kind.MODEL;
  }

  /** The outside program that its runs ask, which need not walk the same way twice. */
  public Optional<OutsideProvider> program() {
    return source instanceof Source.Loaded loaded
            && loaded.provider() instanceof OutsideProvider outside
        ? Optional.of(outside)
        : Optional.empty();
  }

  /** The variant of one of its runs. */
  public Variant variant(int run) {
    return variants.get((run - firstRun) % variants.size());
  }

  public int runs() {
    return errors.size() * variants.size();
  }

  /** Whether every run of this task is among the finished ones. */
  public boolean isDone(BitSet finished) {
    return finished.nextClearBit(firstRun) >= firstRun + runs();
  }
}
