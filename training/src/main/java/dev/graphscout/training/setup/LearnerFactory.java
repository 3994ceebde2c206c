package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of model is learned. An implementation is found through its {@link AutoService}
 * annotation, because the modules that run models may not know the learners.
 */
public interface LearnerFactory {
  /** The name by which commands and configs choose it. */
  String name();

  /** The options that this kind takes, as commands and configs name them. */
  Set<String> options();

  /**
   * The learner for samples of one graph.
   *
   * @param checkpoint where a long training may keep its progress
   */
  Learner forSamples(LearnerConfig config, Settings settings, @Nullable Path checkpoint);

  /** The learner for unseen graphs, if this kind has one. */
  default Optional<Function<List<Graph>, Model>> forGraphs(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return Optional.empty();
  }

  /** Refuses samples on which training is bound to fail, before any work is done. */
  default void check(LearnerConfig config, CostSamples samples) {}

  /** The PAC bound of this kind's hypotheses, if they are finitely many. */
  default Optional<PacBound> bound(int vertices, double delta) {
    return Optional.empty();
  }

  /** The factory of a name. */
  static LearnerFactory of(String name) {
    return ServiceLoader.load(LearnerFactory.class, LearnerFactory.class.getClassLoader()).stream()
        .map(ServiceLoader.Provider::get)
        .filter(factory -> factory.name().equals(name))
        .findFirst()
        .orElseThrow(() -> new IllegalStateException("no learner is known for " + name));
  }
}
