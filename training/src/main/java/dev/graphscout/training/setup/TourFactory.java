package dev.graphscout.training.setup;

import com.google.auto.service.AutoService;
import dev.graphscout.graph.samples.CostSamples;
import dev.graphscout.graph.text.Keywords;
import dev.graphscout.prediction.model.ModelKind;
import dev.graphscout.training.learn.PacBound;
import dev.graphscout.training.learn.Settings;
import dev.graphscout.training.learn.TourLearner;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Sets up the tour learner. */
@AutoService(LearnerFactory.class)
public final class TourFactory implements LearnerFactory {
  @Override
  public String name() {
    return Keywords.of(ModelKind.TOUR);
  }

  @Override
  public Set<String> options() {
    return Set.of("method", "epsilon", "eta-max");
  }

  @Override
  public TourLearner forSamples(
      LearnerConfig config, Settings settings, @Nullable Path checkpoint) {
    return new TourLearner(settings, config.method());
  }

  @Override
  public void check(LearnerConfig config, CostSamples samples) {
    forSamples(config, Settings.defaults(), null)
        .methodFor(samples.topology().vertexCount(), samples.count());
  }

  @Override
  public Optional<PacBound> bound(int vertices, double delta) {
    return Optional.of(PacBound.tours(vertices, delta));
  }
}
