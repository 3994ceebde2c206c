package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.learn.Learner;
import dev.graphscout.training.learn.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets up the learner that tries the other kinds. */
@AutoService(LearnerFactory.class)
public final class AutoFactory implements LearnerFactory {
  static final String NAME = "auto";

  @Override
  public String name() {
    return NAME;
  }

  @Override
  public Set<String> options() {
    return Set.of("time");
  }

  @Override
  public Learner forSamples(LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return samples ->
        new KindSelection(config, settings.progress())
            .best(List.of(ModelKind.values()), kind -> kind.train(samples, settings, null));
  }

  @Override
  public Optional<Function<List<Graph>, Model>> forGraphs(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return Optional.of(
        graphs ->
            new KindSelection(config, settings.progress())
                .best(
                    graphs.stream().allMatch(Graph::isComplete)
                        ? List.of(ModelKind.FORECAST, ModelKind.POLICY)
                        : List.of(ModelKind.POLICY),
                    kind -> kind.train(graphs, settings, null)));
  }
}
