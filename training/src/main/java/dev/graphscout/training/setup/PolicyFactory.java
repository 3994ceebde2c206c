package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.policy.PolicyLearner;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets up the policy learner. */
@AutoService(LearnerFactory.class)
public final class PolicyFactory implements LearnerFactory {
  @Override
  public String name() {
    return Keywords.of(ModelKind.POLICY);
  }

  @Override
  public Set<String> options() {
    return Set.of("steps", "time", "linear");
  }

  @Override
  public PolicyLearner forSamples(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return new PolicyLearner(settings, config.budget(), config.form(), checkpoint);
  }

  @Override
  public Optional<Function<List<Graph>, Model>> forGraphs(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return Optional.of(forSamples(config, settings, checkpoint)::learn);
  }
}
