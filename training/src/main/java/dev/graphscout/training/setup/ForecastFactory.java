package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.core.Graph;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.Model;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.forecast.ForecastLearner;
import dev.graphscout.training.learn.Settings;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Sets up the forecast learner. */
@AutoService(LearnerFactory.class)
public final class ForecastFactory implements LearnerFactory {
  @Override
  public String name() {
    return Keywords.of(ModelKind.FORECAST);
  }

  @Override
  public Set<String> options() {
    return Set.of();
  }

  @Override
  public ForecastLearner forSamples(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return new ForecastLearner(settings);
  }

  @Override
  public Optional<Function<List<Graph>, Model>> forGraphs(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return Optional.of(forSamples(config, settings, checkpoint)::learn);
  }
}
